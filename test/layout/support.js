/** Small graphs, and the measures that the layout tests assert on. */
import { FORCE_PART } from '../../src/layout/force/tags/registry.js';
import { prepareLayout } from '../../src/layout/input/prepare.js';
import { LayoutRunner } from '../../src/layout/run/runner.js';
import { normalize } from '../../src/model/normalize.js';
import { runAtOnce } from '../../src/support/slices.js';
import { seededRandom } from '../bench/graphs.js';

await FORCE_PART.require();

export const range = (count) => [...Array(count).keys()];
export const CARD = () => ({ width: 200, height: 40 });

/** Nodes are circles of radius 7, unless `fieldsOf` gives them a size. */
export function graphOf(count, pairs = [], fieldsOf = () => ({})) {
  return {
    nodes: range(count).map((i) => ({ id: `n${i}`, radius: 7, ...fieldsOf(i) })),
    links: pairs.map(([a, b, fields]) => ({ source: `n${a}`, target: `n${b}`, ...fields })),
  };
}

export function treePairs(count, seed = 1) {
  const random = seededRandom(seed);
  return range(count - 1).map((i) => [Math.floor(random() * (i + 1)), i + 1]);
}

export function gridPairs(columns, rows) {
  return range(columns * rows).flatMap((i) => [
    ...((i + 1) % columns ? [[i, i + 1]] : []),
    ...(i + columns < columns * rows ? [[i, i + columns]] : []),
  ]);
}

export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
export const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** The free room between two bodies, which is negative where they overlap. */
export function gapBetween(a, b) {
  const radii = (a.width ? 0 : a.radius) + (b.width ? 0 : b.radius);
  const dx = Math.abs(a.x - b.x) - ((a.width ?? 0) + (b.width ?? 0)) / 2;
  const dy = Math.abs(a.y - b.y) - ((a.height ?? 0) + (b.height ?? 0)) / 2;
  return (dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy)) - radii;
}

export function smallestGap(nodes) {
  let smallest = Infinity;
  nodes.forEach((a, i) => {
    for (let j = 0; j < i; j++) smallest = Math.min(smallest, gapBetween(a, nodes[j]));
  });
  return smallest;
}

export function extentOf(nodes) {
  const edge = (pick, axis, size, side) =>
    pick(...nodes.map((node) => node[axis] + side * (node[size] / 2 || node.radius)));
  const [left, right] = [edge(Math.min, 'x', 'width', -1), edge(Math.max, 'x', 'width', 1)];
  const [top, bottom] = [edge(Math.min, 'y', 'height', -1), edge(Math.max, 'y', 'height', 1)];
  return { left, right, top, bottom, width: right - left, height: bottom - top };
}

/** The two nodes of each link. */
export function endsOf({ nodes, links }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  return links.map(({ source, target }) => [byId.get(source), byId.get(target)]);
}

export function crossings(graph) {
  const side = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const cross = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
  const ends = endsOf(graph);
  return ends.flatMap((link, i) => ends.slice(0, i).filter((other) => cross(link, other))).length;
}

function toSettings(values) {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      {
        where: `attribute ${name}`,
        ...(typeof value === 'function' ? { evaluate: (item) => value(item.data) } : { constant: value }),
      },
    ]),
  );
}

/** What the element would prepare. `at` lists the current positions of the first nodes. */
export function inputOf(
  data,
  { forces = [], view = { width: 900, height: 500 }, at = [], ...params } = {},
  report = refuse,
) {
  const graph = normalize(data, refuse);
  const nodes = graph.nodes.map((node, i) => ({
    node,
    x: at[i]?.x ?? NaN,
    y: at[i]?.y ?? NaN,
    fx: node.fx,
    fy: node.fy,
    width: node.width ?? 2 * (node.radius ?? 7),
    height: node.height ?? 2 * (node.radius ?? 7),
    round: node.width === undefined,
    cluster: node.cluster,
  }));
  const links = graph.links.map((link) => ({
    link,
    source: link.source.index,
    target: link.target.index,
    labelWidth: 0,
  }));
  const settings = {
    params: toSettings(params),
    forces: forces.map(({ type, ...rest }) => ({ type, where: `force ${type}`, params: toSettings(rest) })),
    view,
  };
  return runAtOnce(prepareLayout(nodes, links, settings, report));
}

function refuse(problem) {
  throw new Error(problem.message);
}

/** A runner, with a record of what it tells its host. */
export class Harness {
  frames = [];
  problems = [];
  settles = 0;
  #waiting = [];

  constructor(createWorker) {
    const notify = () => (this.#waiting = this.#waiting.filter((check) => !check()));
    this.runner = new LayoutRunner({
      onPositions: (x, y, progress) => {
        this.frames.push({ x, y, progress });
        notify();
      },
      onSettle: () => {
        this.settles++;
        notify();
      },
      report: (problem) => this.problems.push(problem),
      createWorker,
    });
  }

  /** The last positions, on copies of the nodes. */
  get nodes() {
    const { x, y } = this.frames.at(-1);
    return this.data.nodes.map((node, i) => ({ ...node, x: x[i], y: y[i] }));
  }

  /** Resolves with the nodes at the first frame or settling after which the condition holds. */
  until(condition) {
    return new Promise((resolve) => this.#waiting.push(() => condition() && (resolve(this.nodes), true)));
  }

  settled() {
    const before = this.settles;
    return this.until(() => this.settles > before);
  }

  run(data, options, mode = 'fresh') {
    this.data = data;
    this.runner.start(inputOf(data, options), mode);
    return this.settled();
  }

  /** Holds a node at a point for some frames, each a little further. */
  async hold(index, x, y, frames = 6) {
    for (let frame = 1; frame <= frames; frame++) {
      const nudge = (frames - frame) / 100;
      this.runner.drag(index, x + nudge, y);
      await this.until(() => true);
    }
    return this.nodes;
  }

  drop(index, keepPinned = false) {
    this.runner.drop(index, keepPinned);
    return this.settled();
  }
}
