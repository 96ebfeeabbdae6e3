/** Decides when the layout runs and in what way, and carries positions between it and the scene. */
import { clamp, sizeOf, type Point } from '../geometry/box.js';
import { isCircle } from '../geometry/outline.js';
import { prepareLayout } from '../layout/input.js';
import { LayoutRunner } from '../layout/runner.js';
import { sameForces } from '../layout/same-forces.js';
import type { Force, LayoutInput, LayoutSettings, StartMode } from '../layout/types.js';
import type { Report } from '../model/problems.js';
import { isBreak, runAtOnce, type Steps } from '../model/slices.js';
import type { SceneLink, SceneNode } from '../render/items.js';
import { blockOf, outsideLabel } from '../render/label-spots.js';
import { prefersReducedMotion } from '../render/motion.js';
import type { Scene, SceneChange } from '../render/scene.js';
import type { Theme } from '../render/theme.js';
import { createWorker } from './create-worker.js';

/** All that has happened since the layout was last brought up to date. */
export interface LayoutCause extends SceneChange {
  /** A force attribute or a `<graph-force>` has changed. */
  settings: boolean;
  /** Why bodies may have new sizes that call for room. A new label is no such cause. */
  resized?: 'data' | 'settings' | 'measured';
  /** The page has asked for a run. */
  asked?: 'fresh' | 'reheat';
}

export interface LayoutControllerHost {
  scene: Scene;
  theme: Theme;
  report: Report;
  /** Nodes have new places to head for. `drag` means that the reader's hand is the cause. */
  moved(mode: StartMode | 'drag', progress: number): void;
  settled(): void;
}

/** Past this many links, their labels are too small to read at the fitted zoom, and get no room. */
const MOST_MEASURED_LINKS = 2000;
const FEW_NODES = 10;

/** Whether the data places every node, and not all on one spot. */
function isArranged(nodes: readonly SceneNode[]): boolean {
  const isGiven = ({ item }: SceneNode): boolean =>
    (item.fx ?? item.x) !== undefined && (item.fy ?? item.y) !== undefined;
  const apart =
    nodes.length === 1 || nodes.some(({ toX, toY }) => toX !== nodes[0].toX || toY !== nodes[0].toY);
  return nodes.every(isGiven) && apart;
}

function sameBodies(a: LayoutInput, b: LayoutInput): boolean {
  const near = (side: 'halfWidth' | 'halfHeight'): boolean =>
    a[side].every((size, i) => Math.abs(size - b[side][i]) < 0.25);
  return near('halfWidth') && near('halfHeight');
}

export class LayoutController {
  /** The graph stands as its data placed it, and no simulation touches it. */
  private asGiven = false;
  /** Nothing has happened to the picture since it was laid out from nothing. */
  private pristine = false;
  private paused = false;
  private mode: StartMode | 'drag' = 'hold';
  /** The run that was cut short when the element was removed. */
  private interrupted?: StartMode;
  private settings?: LayoutSettings;
  private input?: LayoutInput;
  /** In the order of the input, which is kept for as long as the same items are there. */
  private nodes: SceneNode[] = [];
  private links: SceneLink[] = [];
  private indices = new Map<SceneNode, number>();
  private readonly held = new Set<SceneNode>();
  private readonly runner: LayoutRunner;

  constructor(private readonly host: LayoutControllerHost) {
    this.runner = new LayoutRunner({
      createWorker,
      report: host.report,
      onPositions: (x, y, progress) => this.receive(x, y, progress),
      onSettle: () => host.settled(),
    });
  }

  /** Whether a result is on its way. A paused layout has none coming, and nor has one that a hand keeps warm. */
  get busy(): boolean {
    return this.running && this.held.size === 0 && !(this.paused && this.nodes.every((node) => node.placed));
  }

  get bounded(): boolean {
    return !!this.input?.bounded;
  }

  /** Brings the layout up to date with the scene. Returns the kind of run that it has started, if any. */
  *sync(settings: LayoutSettings, cause: LayoutCause, report: Report): Steps<StartMode | undefined> {
    const { scene } = this.host;
    this.settings = settings;
    const renewed = cause.structure || cause.asked === 'fresh';
    if (renewed) {
      // The run under way counts nodes in the old order.
      if (this.running) this.stop();
      [this.nodes, this.links] = [scene.nodes, scene.links];
      this.indices = new Map(this.nodes.map((node, index) => [node, index]));
    }
    const input = yield* this.prepare(report);
    const mode = this.chooseMode(input, cause);
    this.input = input;
    this.interrupted = undefined;
    if (mode) this.start(input, mode);
    return mode;
  }

  hold(node: SceneNode, at: Point): void {
    const { x, y } = this.keptInside(node, at);
    const wasIdle = this.held.size === 0 && !this.running;
    this.held.add(node);
    this.pristine = false;
    node.moveTo(x, y);
    this.host.scene.geometry++;
    if (this.followsHand && this.indices.has(node)) {
      if (wasIdle) this.start(runAtOnce(this.prepare(() => {})), 'hold');
      this.mode = 'drag';
      this.runner.drag(this.indices.get(node)!, x, y);
    }
    this.host.moved('drag', 1);
  }

  /** A node that was pinned before stays pinned, at its new place. */
  drop(nodes: readonly SceneNode[], sticky: boolean): void {
    this.held.clear();
    for (const node of nodes) {
      const pinned = sticky || (node.fx !== undefined && node.fy !== undefined);
      if (pinned || node.fx !== undefined) node.fx = node.x;
      if (pinned || node.fy !== undefined) node.fy = node.y;
      if (this.mode === 'drag' && this.indices.has(node)) this.runner.drop(this.indices.get(node)!, pinned);
    }
    // The dragged nodes may have left the graph while they were held.
    if (this.mode === 'drag' && nodes.length === 0) this.runner.stop();
    if (!this.running) this.host.settled();
  }

  pause(): void {
    this.paused = true;
    this.runner.pause();
    // A run that starts in a pause still places the nodes that have no place, so that there is something to see.
    if (this.running && !this.nodes.every((node) => node.placed))
      this.runner.start(this.input!, this.mode as StartMode);
  }

  resume(): void {
    this.paused = false;
    this.runner.resume();
    if (this.running && this.mode === 'hold') this.mode = 'reheat';
  }

  setForce(name: string, force: Force | null): void {
    this.runner.setForce(name, force);
  }

  /** Ends the run. The next `sync` takes it up again. */
  stop(): void {
    if (this.running && this.mode !== 'drag' && this.mode !== 'hold') this.interrupted = this.mode;
    this.runner.stop();
  }

  private get running(): boolean {
    return this.runner.running;
  }

  private get followsHand(): boolean {
    return !this.asGiven && !this.paused && !prefersReducedMotion() && this.host.scene.ready;
  }

  private *prepare(report: Report): Steps<LayoutInput> {
    const nodes = this.nodes.map(({ item, toX, toY, fx, fy, largest: { outline }, look: { scale } }) => {
      const { width, height } = sizeOf(outline.box);
      const round = isCircle(outline);
      return {
        node: item,
        x: toX,
        y: toY,
        fx,
        fy,
        width: width * scale,
        height: height * scale,
        round,
        cluster: item.cluster,
      };
    });
    const links = [];
    for (const link of this.links) {
      if (isBreak(links.length)) yield;
      const label =
        this.links.length <= MOST_MEASURED_LINKS &&
        link.look.labelVisibility === 'always' &&
        outsideLabel(link);
      const labelWidth = label ? blockOf(link, label, this.host.theme).width : 0;
      links.push({
        link: link.item,
        source: this.indices.get(link.source)!,
        target: this.indices.get(link.target)!,
        labelWidth,
      });
    }
    return yield* prepareLayout(nodes, links, this.settings!, report);
  }

  private chooseMode(input: LayoutInput, cause: LayoutCause): StartMode | undefined {
    const before = this.input;
    const arranged = (cause.fresh || cause.moved || cause.structure) && isArranged(this.nodes);
    if (cause.fresh || (arranged && cause.moved)) this.asGiven = arranged;
    if (cause.asked === 'fresh' || (cause.fresh && (!arranged || cause.asked))) return this.release('fresh');
    if (cause.fresh || !before) return 'hold';

    const forcesDiffer = cause.structure || !sameForces(before, input);
    if (cause.settings && forcesDiffer) {
      const anew =
        before.layout !== input.layout || before.seed !== input.seed || this.interrupted === 'fresh';
      return this.release(anew ? 'fresh' : 'reheat');
    }
    if (cause.asked) return this.release(cause.asked);
    if (arranged && (cause.moved || !this.interrupted)) return 'hold';
    if (this.interrupted && this.interrupted !== 'local') return this.interrupted;
    // Where most nodes are new, the old ones are no frame to hang them on.
    const unplaced = this.nodes.filter((node) => !node.placed).length;
    if (unplaced > Math.max(FEW_NODES, this.nodes.length / 2)) return this.release('fresh');
    if (cause.structure || this.interrupted) return this.asGiven && unplaced === 0 ? 'hold' : 'local';
    if (this.asGiven) return cause.moved ? 'hold' : undefined;
    if (cause.resized && !sameBodies(before, input)) {
      // A picture that was laid out with guessed sizes becomes the one that the true sizes would have given.
      return this.pristine && cause.resized !== 'data' ? 'fresh' : 'reheat';
    }
    if (forcesDiffer) return 'reheat';
    if (!cause.moved) return undefined;
    return this.running && this.mode !== 'drag' && this.mode !== 'hold' ? 'reheat' : 'hold';
  }

  private release(mode: StartMode): StartMode {
    this.asGiven = false;
    return mode;
  }

  private start(input: LayoutInput, mode: StartMode): void {
    this.mode = mode;
    this.pristine = mode === 'fresh';
    this.runner.start(input, mode);
    // A hand that held a node before this run still holds it.
    for (const node of this.held) {
      if (!this.indices.has(node) || !this.followsHand) continue;
      this.runner.drag(this.indices.get(node)!, node.x, node.y);
      this.mode = 'drag';
    }
  }

  private receive(x: Float64Array, y: Float64Array, progress: number): void {
    // Held positions are the scene's own, which a hand may have changed since.
    if (this.mode === 'hold') return;
    if (progress >= 1 || !prefersReducedMotion() || this.paused) {
      this.nodes.forEach((node, index) => {
        if (this.held.has(node)) return;
        if (node.placed) [node.toX, node.toY] = [x[index], y[index]];
        else node.moveTo(x[index], y[index]);
      });
      this.host.scene.geometry++;
    }
    this.host.moved(this.mode, progress);
  }

  private keptInside({ largest, look }: SceneNode, at: Point): Point {
    if (!this.input?.bounded) return at;
    const { view } = this.input;
    const { right, bottom } = largest.outline.box;
    const [x, y] = [
      Math.max(0, view.width / 2 - right * look.scale),
      Math.max(0, view.height / 2 - bottom * look.scale),
    ];
    return { x: clamp(at.x, -x, x), y: clamp(at.y, -y, y) };
  }
}
