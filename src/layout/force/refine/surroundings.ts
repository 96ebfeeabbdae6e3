/** All that one node and its links can meet while it moves within some reach, so that a position is quick to judge. */
import { CLEARANCE, type Drawing } from './drawing.js';

export class Surroundings {
  /** How many pairs of things have been compared. */
  work = 0;
  private node = 0;
  /**
   * Lists, one after another: the boxes and the links near the node, and then the same two for each of its links.
   * `ends` says where each stops.
   */
  private readonly items: number[] = [];
  private readonly ends: number[] = [];
  /** What is near any of its links. */
  private readonly nodes: Int32Array;
  private readonly links: Int32Array;
  private nodeCount = 0;
  private linkCount = 0;
  /** How far a label reaches from its link, or the room around a box from that. */
  private readonly margin: number;

  constructor(private readonly drawing: Drawing) {
    this.nodes = new Int32Array(drawing.x.length);
    this.links = new Int32Array(drawing.source.length);
    const most = (values: Float64Array): number => values.reduce((a, b) => (b > a ? b : a), 0);
    this.margin = Math.max(CLEARANCE + most(drawing.labelWidth) / 2, most(drawing.room));
  }

  gather(node: number, reach: number): void {
    const { x, y, halfWidth, halfHeight, source, target, room, linksAt } = this.drawing;
    this.node = node;
    const size = reach + Math.hypot(halfWidth[node], halfHeight[node]) + room[node];
    let [left, top, right, bottom] = [x[node] - size, y[node] - size, x[node] + size, y[node] + size];
    for (const link of linksAt[node]) {
      const other = source[link] + target[link] - node;
      left = Math.min(left, x[other]);
      right = Math.max(right, x[other]);
      top = Math.min(top, y[other]);
      bottom = Math.max(bottom, y[other]);
    }
    this.narrow(left - this.margin, top - this.margin, right + this.margin, bottom + this.margin);
    this.ends.length = 0;
    this.addLists(node, size + this.margin, size + this.margin);
    for (const link of linksAt[node])
      this.addLists(source[link] + target[link] - node, reach + this.margin, reach);
  }

  /** The cost of the faults that the node has a part in. It stops counting at `limit`. */
  cost(limit = Infinity): number {
    const { drawing, node, items, ends } = this;
    const { x, y, source, target } = drawing;
    const own = drawing.linksAt[node];
    let cost = 0;
    let at = 0;
    for (; at < ends[0] && cost < limit; at++) cost += drawing.crowding(node, items[at]);
    for (let i = 0; i < own.length && cost < limit; i++) cost += drawing.stretch(own[i]);
    for (; at < ends[1] && cost < limit; at++) cost += drawing.passing(items[at], node);
    for (let i = 0; i < own.length && cost < limit; i++) {
      const link = own[i];
      for (const end = ends[2 * i + 2]; at < end; at++) cost += drawing.passing(link, items[at]);
      const ax = x[source[link]];
      const ay = y[source[link]];
      const dx = x[target[link]] - ax;
      const dy = y[target[link]] - ay;
      for (const end = ends[2 * i + 3]; at < end; at++) {
        const px = x[source[items[at]]] - ax;
        const py = y[source[items[at]]] - ay;
        const qx = x[target[items[at]]] - ax;
        const qy = y[target[items[at]]] - ay;
        const sideP = dx * py - dy * px;
        const sideQ = dx * qy - dy * qx;
        const sideA = px * qy - py * qx;
        if (sideP * sideQ < 0 && sideA * (sideA + sideP - sideQ) < 0) cost++;
      }
    }
    this.work += at + own.length;
    return cost;
  }

  /** Keeps the boxes and the links that reach into an area, but for the node's own. */
  private narrow(left: number, top: number, right: number, bottom: number): void {
    const { node, nodes, links } = this;
    const { x, y, halfWidth, halfHeight, source, target } = this.drawing;
    let count = 0;
    for (let i = 0; i < x.length; i++) {
      const isBeside = x[i] + halfWidth[i] < left || x[i] - halfWidth[i] > right;
      if (!isBeside && y[i] + halfHeight[i] >= top && y[i] - halfHeight[i] <= bottom && i !== node)
        nodes[count++] = i;
    }
    this.nodeCount = count;
    count = 0;
    for (let i = 0; i < source.length; i++) {
      const a = source[i];
      const b = target[i];
      if ((x[a] < left && x[b] < left) || (x[a] > right && x[b] > right)) continue;
      if ((y[a] < top && y[b] < top) || (y[a] > bottom && y[b] > bottom)) continue;
      if (a !== node && b !== node && a !== b) links[count++] = i;
    }
    this.linkCount = count;
    this.work += (x.length + source.length) / 4;
  }

  /** Lists the boxes and the links that come within some distance of the line from the node to `other`. */
  private addLists(other: number, boxReach: number, linkReach: number): void {
    const { node, nodes, links, items, ends } = this;
    const { x, y, halfWidth, halfHeight, source, target } = this.drawing;
    const half = Math.sqrt((x[other] - x[node]) ** 2 + (y[other] - y[node]) ** 2) / 2;
    const cos = half ? (x[other] - x[node]) / half / 2 : 1;
    const sin = half ? (y[other] - y[node]) / half / 2 : 0;
    // Measured along the line from its middle, and across it.
    const middle = x[node] * cos + y[node] * sin + half;
    const level = y[node] * cos - x[node] * sin;
    let at = ends.at(-1) ?? 0;
    for (let i = 0; i < this.nodeCount; i++) {
      const box = nodes[i];
      const along = Math.abs(x[box] * cos + y[box] * sin - middle) - half;
      const across = Math.abs(y[box] * cos - x[box] * sin - level);
      if (
        box !== other &&
        along < boxReach + halfWidth[box] * Math.abs(cos) + halfHeight[box] * Math.abs(sin) &&
        across < boxReach + halfWidth[box] * Math.abs(sin) + halfHeight[box] * Math.abs(cos)
      )
        items[at++] = box;
    }
    ends.push(at);
    for (let i = 0; i < this.linkCount; i++) {
      const a = source[links[i]];
      const b = target[links[i]];
      const acrossA = y[a] * cos - x[a] * sin - level;
      const acrossB = y[b] * cos - x[b] * sin - level;
      if (Math.min(acrossA, acrossB) > linkReach || Math.max(acrossA, acrossB) < -linkReach) continue;
      const alongA = x[a] * cos + y[a] * sin - middle;
      const alongB = x[b] * cos + y[b] * sin - middle;
      if (Math.min(alongA, alongB) > half + linkReach || Math.max(alongA, alongB) < -half - linkReach)
        continue;
      if (a !== other && b !== other) items[at++] = links[i];
    }
    ends.push(at);
    this.work += (this.nodeCount + this.linkCount) / 2;
  }
}
