/** Keeps each link clear of what it has no business in, wherever the nodes are. Only links that must are routed. */
import {
  boxAround,
  centredBox,
  grow,
  holds,
  intersects,
  placeBox,
  sizeOf,
  type Box,
  type Point,
} from '../../../geometry/box.js';
import { LabelPlacer, routeAround, type RouteRequest } from '../../../geometry/routing/index.js';
import type { Spline } from '../../../geometry/spline.js';
import { distance, step } from '../../../geometry/vector.js';
import type { LinkShape } from '../../../model/data.js';
import { equal } from '../../../support/plain.js';
import { eachInSteps, type Steps } from '../../../support/slices.js';
import type { LinkPath, SceneLink } from '../../items.js';
import { directRoute } from '../../link-geometry.js';
import type { Scene } from '../../scene.js';
import type { Theme } from '../../theme.js';
import { targetOf, type Group } from './groups.js';
import { linkLabelSize } from './labels.js';
import type { Obstacles } from './obstacles.js';
import { AT_ANCHOR, pathOf, stretched } from './paths.js';
import { portsOf } from './ports.js';
import { isStoredAsDirect } from './storage.js';

/** With more links than this in the way of something, they are all direct. */
export const MAX_REROUTED = 3000;
/** Pixels by which a path may miss a body whose size has changed a little. */
const SLACK = 4;
/** A direct link that is nearer to a card than this seems to touch it. */
const CLEARANCE = 5;
/** While nodes move, a routed link needs this much to become direct again, or it would flicker between the two. */
const CLEARANCE_TO_RETURN = 10;

export interface RerouteOptions {
  shape: LinkShape;
  /** False for orthogonal links that need not go round anything. */
  avoids: boolean;
  /** Direct links keep clear of the nodes that they pass, and of each other's labels. */
  isRoomy: boolean;
  /** Labels have room of their own, and a direct link's must be clear too. */
  clearsLabels: boolean;
  /** The layout's paths are known to be clear. */
  trustsLayout: boolean;
  /** Nothing but positions has changed since the last time. */
  onlyMoved: boolean;
}

export class Rerouter {
  /** All links have been looked at, and nothing but the boxes of nodes can have changed since. */
  isCurrent = false;
  /** The obstacles and the links as they were last seen. */
  private boxes = new Map<Group, Box>();
  private readonly spans = new WeakMap<SceneLink, Box>();
  /** Paths that have been stretched during a drag, and are searched for anew after it. */
  private readonly provisional = new WeakSet<LinkPath>();
  private readonly directLabels = new WeakMap<SceneLink, Box>();

  constructor(
    private readonly scene: Scene,
    private readonly theme: Theme,
  ) {}

  /** Returns whether any link may have another path. */
  *update(obstacles: Obstacles, options: RerouteOptions): Steps<boolean> {
    const { index, of } = obstacles;
    const boxes = new Map([...of].map(([item, at]) => [item, index.obstacles[at].box]));
    const moved = [...boxes.keys()].filter((item) => !equal(boxes.get(item), this.boxes.get(item)));
    if (this.isCurrent && moved.length === 0) return false;
    this.isCurrent = false;
    const areas = (options.onlyMoved ? moved : [])
      .flatMap((item) => [boxes.get(item)!, this.boxes.get(item) ?? boxes.get(item)!])
      .map((box) => grow(box, 150));
    const isAffected = (link: SceneLink): boolean =>
      !options.onlyMoved ||
      moved.length > 50 ||
      areas.some((area) => intersects(area, this.spans.get(link) ?? area));

    const links = this.scene.links.filter(
      ({ source, target, style }) => of.has(source) && of.has(target) && !style.hidden,
    );
    const blocked: SceneLink[] = [];
    const paths = new Map<SceneLink, LinkPath | undefined>();
    const affected = new Set(links.filter(isAffected));
    const labels = new LabelPlacer(index);
    const labelBoxes = [...obstacles.labels];
    const keepLabel = (link: SceneLink): void => {
      const box = this.directLabels.get(link);
      if (!box) return;
      labels.addLabel(box);
      labelBoxes.push(box);
    };
    for (const link of links) if (!affected.has(link)) keepLabel(link);
    yield* eachInSteps([...affected], (link) => {
      this.directLabels.delete(link);
      const path = this.clearPath(link, obstacles, labels, options);
      keepLabel(link);
      if (path === 'none') blocked.push(link);
      paths.set(link, path === 'none' ? undefined : path);
    });
    if (blocked.length > 0 && blocked.length <= MAX_REROUTED) {
      const kept = links.flatMap((link) =>
        (paths.has(link) ? paths.get(link) : link.path)
          ? { link, path: (paths.get(link) ?? link.path)! }
          : [],
      );
      yield* this.route(blocked, kept, { ...obstacles, labels: labelBoxes }, options, paths);
    }
    for (const [link, path] of paths) link.path = path;
    for (const link of blocked) if (link.path) this.spans.set(link, link.path.box);
    this.boxes = boxes;
    this.isCurrent = !options.onlyMoved;
    return true;
  }

  /** The layout's path, else none if the direct way is clear, else the present one. */
  private clearPath(
    link: SceneLink,
    obstacles: Obstacles,
    labels: LabelPlacer,
    options: RerouteOptions,
  ): LinkPath | undefined | 'none' {
    const { index } = obstacles;
    const [from, to] = [targetOf(link.source), targetOf(link.target)];
    const isClear = (spline: Spline, label: Point | undefined, clearance?: number): boolean => {
      const box = options.clearsLabels && this.labelBox(link, label);
      const covers = box && coversNode(box, obstacles);
      return (
        !options.avoids ||
        !(
          covers ||
          index.blocks(spline, endOf(link, 'source', obstacles), endOf(link, 'target', obstacles), clearance)
        )
      );
    };
    const usable = (path: LinkPath | undefined, isTrusted = false): LinkPath | undefined => {
      // Both ends may have moved alike, as in a container that is dragged.
      if (!path || distance(step(from, path.from, -1), step(to, path.to, -1)) > 0.01) return undefined;
      const now = stretched(path, from, to);
      return meetsEnds(link, now.spline, obstacles) && (isTrusted || isClear(now.spline, now.label))
        ? now
        : undefined;
    };
    const taken = (path: LinkPath): LinkPath => {
      this.spans.set(link, path.box);
      return path;
    };

    const laidOut =
      link.style.curvature === undefined ? usable(link.laidOut, options.trustsLayout) : undefined;
    if (laidOut) return taken(laidOut);
    // A direct link knows nothing of compass points and clusters.
    const isPlain = Object.values(link.ends ?? {}).every(({ side, cluster }) => !side && !cluster);
    if (options.shape !== 'orthogonal' && isPlain) {
      const { curve, middle } = directRoute(link);
      this.spans.set(link, boxAround([...curve, from, to]));
      const at = link.source === link.target ? undefined : middle;
      const isRoomy = options.isRoomy && !isStoredAsDirect(link);
      const clearance = options.onlyMoved && link.path ? CLEARANCE_TO_RETURN : CLEARANCE;
      if (!isRoomy && isClear(curve, at)) return undefined;
      if (isRoomy && isClear(curve, undefined, clearance)) {
        const label = options.clearsLabels ? this.movedLabel(link, curve, at, obstacles, labels) : undefined;
        return label && taken(pathOf({ spline: curve, label }, link));
      }
    }
    if (link.path && options.onlyMoved && options.isRoomy && options.shape !== 'orthogonal') {
      // A new search in each frame of a drag would flip between ways that are about as good.
      const now = stretched(link.path, from, to);
      if (!meetsEnds(link, now.spline, obstacles) || !isClear(now.spline, now.label)) return 'none';
      if (now !== link.path) this.provisional.add(now);
      return taken(now);
    }
    const path = link.path && !this.provisional.has(link.path) && usable(link.path);
    return path ? taken(path) : 'none';
  }

  /** Finds room for the label of a direct link. Undefined if there is room at its `middle`. */
  private movedLabel(
    link: SceneLink,
    curve: Spline,
    middle: Point | undefined,
    obstacles: Obstacles,
    labels: LabelPlacer,
  ): Point | undefined {
    const box = this.labelBox(link, middle);
    if (!box) return undefined;
    const isFree = !coversNode(box, obstacles) && !labels.isOnLabel(box);
    const moved = isFree ? undefined : labels.place(curve, sizeOf(box), false);
    this.directLabels.set(link, this.labelBox(link, moved) ?? box);
    return moved;
  }

  private labelBox(link: SceneLink, at: Point | undefined): Box | undefined {
    const size = at && linkLabelSize(link, this.theme);
    return size && placeBox(centredBox(size.width, size.height), at.x, at.y);
  }

  private *route(
    links: SceneLink[],
    kept: { link: SceneLink; path: LinkPath }[],
    all: Obstacles,
    { shape, avoids }: RerouteOptions,
    paths: Map<SceneLink, LinkPath | undefined>,
  ): Steps {
    const {
      index: { obstacles },
      labels,
    } = all;
    // The nodes may move on while the search is under way.
    const ends = links.map(({ source, target }) => ({ from: targetOf(source), to: targetOf(target) }));
    const requests = links.map((link, i): RouteRequest => ({
      source: endOf(link, 'source', all),
      target: endOf(link, 'target', all),
      sourcePorts: portsOf(link, 'source', ends[i].from),
      targetPorts: portsOf(link, 'target', ends[i].to),
      label: linkLabelSize(link, this.theme),
    }));
    const fixed = kept.map(({ link, path }) => ({
      spline: path.spline,
      label: this.labelBox(link, path.label),
    }));
    const routes = avoids ? yield* routeAround([...obstacles], requests, { shape, kept: fixed, labels }) : [];
    for (const request of avoids ? [] : requests) {
      const pair = [...new Set([request.source, request.target])];
      const alone = pair.map((at) => ({ ...obstacles[at], parent: pair.indexOf(obstacles[at].parent) }));
      routes.push(
        ...(yield* routeAround(alone, [{ ...request, source: 0, target: pair.length - 1 }], {
          shape,
        })),
      );
    }
    links.forEach((link, i) => paths.set(link, routes[i] && { ...pathOf(routes[i], link), ...ends[i] }));
  }
}

function coversNode(label: Box, { index }: Obstacles): boolean {
  return [...index.within(grow(label, -1))].some((at) => !index.obstacles[at].isGroup);
}

/** The obstacle that a link ends on: its node, or the box of a cluster around that. */
function endOf(link: SceneLink, end: 'source' | 'target', { of }: Obstacles): number {
  return of.get(link.ends?.[end].cluster ?? link[end]) ?? of.get(link[end])!;
}

/** Whether a path still ends on its nodes, and at a port where they have any. */
function meetsEnds(link: SceneLink, spline: Spline, obstacles: Obstacles): boolean {
  return (['source', 'target'] as const).every((end) => {
    const point = spline.at(end === 'source' ? 0 : -1)!;
    const ports = portsOf(link, end, targetOf(link[end]));
    if (ports) return ports.some((port) => distance(port, point) < AT_ANCHOR);
    const { box, isGroup } = obstacles.index.obstacles[endOf(link, end, obstacles)];
    return holds(grow(box, isGroup ? 1 : SLACK), point) && !(isGroup && holds(grow(box, -1), point));
  });
}
