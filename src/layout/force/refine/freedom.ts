/** Where each node may be moved to, without undoing what the author or the forces have asked for. */
import { clamp, grow, intersects, type Box } from '../../../geometry/box.js';
import { ALONG_X, ALONG_Y, OUTWARD } from '../../common/axis-locks.js';
import { edgesOf } from '../../common/free-space.js';
import { allNodes, type LayoutState } from '../../common/layout-state.js';
import { boxOf } from '../../common/transform.js';
import { clusterBoxes, type ClusterBox } from './cluster-boxes.js';

/** The picture may fill a frame of this shape, since that costs no zoom in a usual view. */
const ASPECT = 1.5;
/** The frame grows until it has this many times the picture's area, but by no more than so many link lengths. */
const ROOM = 1.5;
const MOST_GROWTH = 0.6;

export class Freedom {
  /** For each node, the box that its body stays in. */
  private readonly frames: Box[] = [];
  private readonly clusters: ClusterBox[];

  /** With `isLocal`, the nodes that move are new among others, and may go beyond the edge of the picture. */
  constructor(
    private readonly state: LayoutState,
    isLocal: boolean,
  ) {
    const { input, components, isPacked, defaults } = state;
    const parts = isPacked && !isLocal ? components : [allNodes(input)];
    for (const part of parts) {
      const box = boxOf(state, part);
      const least = Math.max(box.halfWidth, box.halfHeight * ASPECT);
      const roomy = Math.sqrt(ROOM * ASPECT * box.halfWidth * box.halfHeight);
      const half = clamp(roomy, least, least + MOST_GROWTH * defaults.length);
      // Parts that are packed side by side have no room to spare.
      const frame =
        part.length > input.count / 2
          ? edgesOf({ ...box, halfWidth: half, halfHeight: half / ASPECT })
          : edgesOf(boxOf(state, part, defaults.gap / 2));
      for (const node of part) this.frames[node] = isLocal ? grow(frame, defaults.length) : frame;
    }
    this.clusters = clusterBoxes(state);
    for (const { nodes } of this.clusters) {
      const frame = edgesOf(boxOf(state, nodes));
      for (const node of nodes) this.frames[node] = frame;
    }
  }

  canMove(node: number): boolean {
    return this.isFree(node, ALONG_X) || this.isFree(node, ALONG_Y);
  }

  /** Puts a node as near to a position as it may go. Returns false if it has entered a cluster that is not its own. */
  move(node: number, toX: number, toY: number): boolean {
    const { x, y, bounds, input } = this.state;
    const { left, top, right, bottom } = this.frames[node];
    const halfWidth = input.halfWidth[node];
    const halfHeight = input.halfHeight[node];
    if (this.isFree(node, ALONG_X))
      x[node] = bounds.clamp(0, node, clamp(toX, left + halfWidth, right - halfWidth));
    if (this.isFree(node, ALONG_Y))
      y[node] = bounds.clamp(1, node, clamp(toY, top + halfHeight, bottom - halfHeight));
    if (this.clusters.length === 0) return true;
    const body = edgesOf({ x: x[node], y: y[node], halfWidth, halfHeight });
    return !this.clusters.some(
      ({ nodes, box }) => input.cluster[nodes[0]] !== input.cluster[node] && intersects(box, body),
    );
  }

  private isFree(node: number, axis: number): boolean {
    const { fx, fy, axisLocks } = this.state;
    return Number.isNaN((axis === ALONG_X ? fx : fy)[node]) && !(axisLocks[node] & (axis | OUTWARD));
  }
}
