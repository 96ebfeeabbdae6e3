/** The edits that a user can make, whether by pointer or by keyboard. */
import { boxAround, cornersOf, placeBox, type Point, type Size } from '../../geometry/box.js';
import type { Fields } from '../../model/data.js';
import { isRecord } from '../../support/value-checks.js';
import { contentBox } from '../../scene/content-box.js';
import type { SceneItem, SceneLink, SceneNode } from '../../scene/items.js';
import type { Scene } from '../../scene/scene.js';
import { snapTo } from '../drag-nodes.js';
import type { Commands } from './types.js';
import { queryFlat } from '../../render/dom.js';

export type End = 'source' | 'target';

/** An edit that needs a node to end on. */
export interface Aim {
  accepts(node: SceneNode): boolean;
  finish(node: SceneNode, anchor?: string): boolean;
}

const MIN_SIDE = 16;

export class Operations {
  constructor(
    private readonly scene: Scene,
    readonly commands: Commands,
    private readonly isSticky: () => boolean,
    readonly grid: () => number,
  ) {}

  /** What a key acts on. The item that the keyboard is on wins over a selection elsewhere, as the last one heard of. */
  get chosen(): SceneItem[] {
    const { selected, focused } = this.scene.states;
    return focused && !selected.has(focused as SceneNode) ? [focused] : [...selected];
  }

  linkFrom(source: SceneNode, sourceAnchor?: string): Aim {
    return {
      accepts: (target) =>
        target !== source && !target.collapsedCluster && this.commands.mayLink(source, target),
      finish: (target, targetAnchor) =>
        this.commands.add(
          { links: [{ source: source.id, target: target.id, sourceAnchor, targetAnchor }] },
          'link',
        ),
    };
  }

  reconnect({ id, item }: SceneLink, end: End): Aim {
    const own = this.scene.linkById.get(id)!;
    return {
      accepts: (node) => {
        const [source, target] = end === 'source' ? [node, own.target] : [own.source, node];
        return !node.collapsedCluster && this.commands.mayLink(source, target, item.data);
      },
      finish: (node, anchor) =>
        this.commands.change({ links: [{ id, [end]: node.id, [`${end}Anchor`]: anchor }] }, 'reconnect'),
    };
  }

  /** Whether nodes may be put into a container, or with none, be at the top level. They may always stay. */
  fitInto(container: SceneNode | undefined, nodes: readonly SceneNode[]): boolean {
    if (container && (!container.size || container.lineage.some((above) => nodes.includes(above))))
      return false;
    return nodes.every((node) => node.parent === container || this.commands.mayContain(container, node));
  }

  /** Finds them room by themselves. */
  putInto(container: SceneNode | undefined, nodes: readonly SceneNode[]): boolean {
    return this.commands.change({ nodes: nodes.map(({ id }) => ({ id, parent: container?.id })) }, 'move');
  }

  /** With `into`, they also change their container. */
  move(places: Map<SceneNode, Point>, into?: { container?: SceneNode }): boolean {
    const nodes = [...places].map(([node, { x, y }]): Fields => {
      const pins = {
        ...((this.isSticky() || node.fx !== undefined) && { fx: x }),
        ...((this.isSticky() || node.fy !== undefined) && { fy: y }),
      };
      return {
        id: node.id,
        x,
        y,
        ...pins,
        ...(into && node.parent !== into.container && { parent: into.container?.id }),
      };
    });
    return this.commands.change({ nodes }, 'move');
  }

  canResize({ size, drawing, style, isCollapsed }: SceneNode): boolean {
    if (size && isCollapsed) return false;
    return drawing ? queryFlat(drawing, '.resize-button').length > 0 : !!size || style.shape === 'box';
  }

  /** The size nearest to a wanted one that a node may have, with its top left corner where it is. */
  allowedSize(node: SceneNode, wanted: Size): Size {
    const { left, top, right, bottom } = placeBox(node.geometry.outline.box, node.targetX, node.targetY);
    const held = boxAround(
      node.children.flatMap((child) =>
        cornersOf(
          placeBox(child.layoutGeometry.outline.box, child.targetX, child.targetY, child.style.scale),
        ),
      ),
    );
    const room = contentBox(node);
    const least = node.leastSize ?? { width: MIN_SIDE, height: MIN_SIDE };
    const grid = this.grid() / node.style.scale;
    const side = (length: number, ...limits: number[]): number =>
      grid
        ? Math.max(snapTo(grid, length), Math.ceil(Math.max(...limits) / grid) * grid)
        : Math.round(Math.max(length, ...limits));
    return {
      width: side(wanted.width, least.width, held.right - left + right - room.right),
      height: side(wanted.height, least.height, held.bottom - top + bottom - room.bottom),
    };
  }

  resize(node: SceneNode, wanted: Size): boolean {
    const size = this.allowedSize(node, wanted);
    const { left, top } = node.geometry.outline.box;
    const { scale } = node.style;
    const [x, y] = [
      node.targetX + (left + size.width / 2) * scale,
      node.targetY + (top + size.height / 2) * scale,
    ];
    const pins = { ...(node.fx !== undefined && { fx: x }), ...(node.fy !== undefined && { fy: y }) };
    return this.commands.change({ nodes: [{ id: node.id, ...size, x, y, ...pins }] }, 'resize');
  }

  /** Writes the field that the label comes from. */
  rename({ kind, id, item: { data } }: SceneNode | SceneLink, text: string, field?: string): boolean {
    const byName = kind === 'node' && data.label === undefined && data.name !== undefined;
    const fields =
      field || byName
        ? { [field ?? 'name']: text }
        : { label: isRecord(data.label) ? { ...data.label, text } : text };
    return this.commands.change({ [`${kind}s`]: [{ id, ...fields }] }, 'rename');
  }

  /** The graph's own nodes among some items. A folded one stands for all that it hides. */
  nodesOf(items: readonly SceneItem[]): SceneNode[] {
    const nodes = items.filter((item) => item.kind === 'node').filter((node) => this.scene.owns(node));
    return this.scene.features.folding?.withHidden(nodes) ?? nodes;
  }

  delete(items: readonly SceneItem[]): boolean {
    const nodes = this.nodesOf(items);
    const links = items.filter((item) => item.kind === 'link' && this.scene.owns(item));
    const isMade = this.commands.delete({
      nodes: nodes.map(({ id }) => id),
      links: links.map(({ id }) => id),
    });
    if (isMade) this.scene.features.folding?.keepForUndo(nodes);
    return isMade;
  }

  /** Dims the nodes that an edit may not end on. Without a test, ends that. */
  bar(accepts?: (node: SceneNode) => boolean): void {
    const { states, nodes } = this.scene;
    states.invalidTargets = accepts && new Set(nodes.filter((node) => !accepts(node)));
    states.target = undefined;
  }
}
