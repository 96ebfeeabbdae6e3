/** Hides the children of folded branches and containers. */
import type { LayoutName, StoredLayout } from '../../../model/data.js';
import { ownId } from '../../../model/identity.js';
import { groupBy } from '../../../support/group-by.js';
import { equal } from '../../../support/plain.js';
import { quote, warning, type Report } from '../../../support/problems.js';
import { mergedLink } from '../../merged-link.js';
import { SceneLink, type ItemSet, type SceneNode } from '../../items.js';
import type { Scene } from '../../scene.js';
import { EVERYTHING } from '../../update/changes.js';
import type { Feature, PassInput, Updates } from '../../update/step.js';
import { resolverFor } from '../../update/style.js';
import { layeredBranches, treeBranches, type Branches } from './branches.js';

/** The node that is drawn for one that may lie in folded containers. */
function standIn(node: SceneNode): SceneNode {
  return node.lineage.findLast(({ isCollapsed }) => isCollapsed) ?? node;
}

function branchesIn(layout: LayoutName | undefined, present: ItemSet): Branches {
  if (layout === 'layered') return layeredBranches(present);
  return treeBranches(layout === 'tree' || layout === 'radial' ? present : { nodes: [], links: [] });
}

export default class Folds implements Feature {
  /** What the filters leave, with all that is folded away. */
  present: ItemSet = { nodes: [], links: [] };
  isInward = false;
  /** For each node, one of those through which it is reached, and an open one if there is any. */
  private above = new Map<SceneNode, SceneNode | undefined>();
  /** The children that folded branches hide, under each node. */
  private hidden = new Map<SceneNode, SceneNode[]>();
  /** By id, the states of deleted nodes, which an undo brings back. */
  private readonly deleted = new Map<string, boolean | undefined>();
  private merged = new Map<string, { link: SceneLink; parts: SceneLink[] }>();
  private adopted?: StoredLayout;
  private known = new WeakSet<SceneNode>();
  private depth?: number;

  constructor(private readonly scene: Scene) {
    this.depth = scene.settings.openDepth;
  }

  *filter({ scene, report }: PassInput): Updates {
    // One link can decide whether a whole branch is hidden.
    yield EVERYTHING;
    scene.afterUserFilters = this.narrow(scene.afterUserFilters, report);
    ({ nodes: scene.nodes, links: scene.links } = scene.afterUserFilters);
  }

  /** Merged links take their arrows from the styles of their parts, which are worked out by now. */
  *style(input: PassInput): Updates {
    const resolver = resolverFor(input);
    for (const { link, parts } of this.merged.values()) {
      link.item = mergedLink(link.source, link.target, parts, standIn);
      yield resolver.styleLink(link);
    }
  }

  remove(): void {
    for (const node of this.scene.all.nodes) [node.childCount, node.isCollapsed] = [0, false];
  }

  /** Returns what is left to be drawn. */
  private narrow(present: ItemSet, report: Report): ItemSet {
    const { children, isInward } = branchesIn(this.scene.settings.layout, present);
    this.present = present;
    this.isInward = isInward;
    this.adopt(report);
    const inside = groupBy(present.nodes, ({ parent }) => parent);
    const inBranches = new Set([...children.values()].flat());
    // What no link leads to hangs from its container.
    const under = (node?: SceneNode): SceneNode[] => [
      ...(children.get(node!) ?? []),
      ...(inside.get(node) ?? []).filter((child) => !inBranches.has(child)),
    ];
    const roots = under(undefined);
    const levels = new Map(roots.map((node) => [node, 0]));
    const above = (this.above = new Map<SceneNode, SceneNode | undefined>());
    for (const [node, level] of levels)
      for (const child of under(node).filter((each) => !levels.has(each))) {
        levels.set(child, level + 1);
        above.set(child, node);
      }
    // A container that is linked to from inside it may be reached from nowhere else.
    const unreached = present.nodes.filter((node) => !levels.has(node));
    for (const node of unreached) levels.set(node, 0);

    for (const node of this.scene.all.nodes) [node.childCount, node.isCollapsed] = [0, false];
    for (const node of present.nodes) {
      const holds = node.children.length > 0;
      const count = (node.childCount = (holds ? inside : children).get(node)?.length ?? 0);
      if (holds || children.size > 0)
        node.folded ??= count > 0 && (holds ? node.depth : levels.get(node)!) >= (this.depth ?? Infinity);
      node.isCollapsed = count > 0 && !!node.folded;
    }
    const kept = new Set([...roots, ...unreached]);
    for (const node of kept)
      for (const child of node.isCollapsed && node.children.length === 0 ? [] : under(node))
        if (!kept.has(child)) {
          kept.add(child);
          above.set(child, node);
        }
    for (const { parent } of kept) if (parent) kept.add(parent);
    this.hidden = new Map([...children].map(([node, all]) => [node, all.filter((each) => !kept.has(each))]));
    const nodes = present.nodes.filter((node) => kept.has(node) && standIn(node) === node);
    const links = this.mergeLinks(
      present.links.filter(({ source, target }) => kept.has(source) && kept.has(target)),
    );
    return nodes.length === present.nodes.length ? present : { nodes, links };
  }

  /** The folded nodes that hide one. */
  hiding(node: SceneNode): SceneNode[] {
    const way = new Set([node]);
    for (const each of way) for (const next of [this.above.get(each), each.parent]) if (next) way.add(next);
    const containers = new Set(node.lineage);
    return [...way]
      .slice(1)
      .filter((each) => each.folded && (each.children.length === 0 || containers.has(each)));
  }

  /** Some nodes with what is inside them, and with the hidden branches that hang from nothing else. */
  withHidden(nodes: readonly SceneNode[]): SceneNode[] {
    const parentsLeft = new Map<SceneNode, number>();
    for (const child of [...this.hidden.values()].flat())
      parentsLeft.set(child, (parentsLeft.get(child) ?? 0) + 1);
    const taken = new Set(nodes);
    for (const node of taken) {
      for (const child of node.children) taken.add(child);
      for (const child of this.hidden.get(node) ?? []) {
        parentsLeft.set(child, parentsLeft.get(child)! - 1);
        if (parentsLeft.get(child) === 0) taken.add(child);
      }
    }
    return [...taken];
  }

  get keepsDeletedFolds(): boolean {
    return [...this.deleted.values()].includes(true);
  }

  keepForUndo(nodes: readonly SceneNode[]): void {
    for (const { id, folded, childCount } of nodes) if (childCount > 0) this.deleted.set(id, folded);
  }

  /**
   * A new `open-depth` discards all folds. The data's `layout.folded` replaces them if the data is in the stored
   * format, or if that list differs from the last one.
   */
  private adopt(report: Report): void {
    const { graph, all, settings } = this.scene;
    if (this.depth !== settings.openDepth) for (const node of all.nodes) node.folded = undefined;
    this.depth = settings.openDepth;
    const isFresh = !all.nodes.some((node) => this.known.has(node));
    this.known = new WeakSet(all.nodes);
    if (isFresh) this.deleted.clear();
    for (const [id, folded] of this.deleted) {
      const node = this.scene.nodeById.get(id);
      if (!node) continue;
      node.folded ??= folded;
      this.deleted.delete(id);
    }
    const [before, list] = [this.adopted, graph.layout?.folded];
    this.adopted = graph.layout;
    if (list === undefined) return;
    if (!Array.isArray(list)) {
      const message = `layout.folded must be a list of ids, but it is ${quote(list)}. It is ignored.`;
      return report(warning('invalid-value', message, 'layout.folded'));
    }
    const ids = new Set(list.map(ownId));
    const isNewList = before !== graph.layout && (isFresh || graph.stored || !equal(list, before?.folded));
    if (isNewList) for (const node of all.nodes) node.folded = ids.has(node.id);
  }

  /** All links between a folded container and one other thing become one. */
  private mergeLinks(links: SceneLink[]): SceneLink[] {
    const isWhole = ({ source, target }: SceneLink): boolean =>
      standIn(source) === source && standIn(target) === target;
    const endsOf = ({ source, target }: SceneLink): SceneNode[] => [source, target].map(standIn);
    const crossing = links.filter((link) => !isWhole(link) && new Set(endsOf(link)).size > 1);
    const before = this.merged;
    this.merged = new Map();
    for (const [key, parts] of groupBy(crossing, (link) =>
      JSON.stringify(
        endsOf(link)
          .map(({ id }) => id)
          .sort(),
      ),
    )) {
      const [source, target] = endsOf(parts[0]);
      const item = mergedLink(source, target, parts, standIn);
      const old = before.get(key)?.link;
      const isSame = old?.id === item.id && old.source === source && old.target === target;
      this.merged.set(key, { link: isSame ? old : new SceneLink(item, source, target), parts });
    }
    return [...links.filter(isWhole), ...[...this.merged.values()].map(({ link }) => link)];
  }
}

declare module '../../scene.js' {
  interface ActiveFeatures {
    folding?: Folds;
  }
}
