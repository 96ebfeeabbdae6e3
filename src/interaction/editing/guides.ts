/** Lines that show where a dragged node lines up with another, and that draw it the last few pixels. */
import { intersects, placeBox, union, type Box, type Point } from '../../geometry/box.js';
import { visibleBox } from '../../geometry/view.js';
import { createSvg, named } from '../../render/dom.js';
import type { SceneNode } from '../../scene/items.js';
import type { Camera } from '../camera.js';
import type { Pointing } from '../pointing.js';

/** Screen pixels: within which a node is drawn into line, and by which a guide passes its nodes. */
const REACH = 4;
const OVERHANG = 8;
/** Among more nodes than this, a node is in line with some other wherever it is. */
const MAX_NODES = 300;

/** The middle and the two edges of a box, along an axis. */
function linesOf({ left, top, right, bottom }: Box, axis: keyof Point): number[] {
  return axis === 'x' ? [(left + right) / 2, left, right] : [(top + bottom) / 2, top, bottom];
}

export class Guides {
  private readonly others: Box[];
  private readonly path = createSvg('path', named('guide'));

  constructor(
    private readonly pointing: Pointing,
    private readonly camera: Camera,
    carried: ReadonlySet<SceneNode>,
  ) {
    const view = visibleBox(camera.view, camera.size);
    const others = pointing.scene.nodes
      .filter((node) => !carried.has(node) && !node.invisible)
      .map((node) => this.boxOf(node, node))
      .filter((box) => intersects(box, view));
    this.others = others.length > MAX_NODES ? [] : others;
  }

  /** The place near `at` where a node is in line with another, or else `at`. */
  align(node: SceneNode, at: Point): Point {
    const box = this.boxOf(node, at);
    const [x, y] = (['x', 'y'] as const).map(
      (axis) => at[axis] + (this.nearest(box, axis, REACH / this.camera.view.zoom)?.way ?? 0),
    );
    return { x, y };
  }

  show(node: SceneNode, at: Point): void {
    const box = this.boxOf(node, at);
    const more = OVERHANG / this.camera.view.zoom;
    const lines = (['x', 'y'] as const).map((axis) => {
      const found = this.nearest(box, axis, more / 100);
      if (!found) return '';
      const { left, top, right, bottom } = this.others
        .filter((other) => Math.abs(linesOf(other, axis)[found.line] - found.at) < more / 100)
        .reduce(union, box);
      return axis === 'x'
        ? `M${found.at},${top - more}V${bottom + more}`
        : `M${left - more},${found.at}H${right + more}`;
    });
    this.path.setAttribute('d', lines.join(''));
    if (lines.some(Boolean)) this.pointing.renderer.tools.append(this.path);
    else this.hide();
  }

  hide(): void {
    this.path.remove();
  }

  private boxOf({ geometry: shape, style }: SceneNode, { x, y }: Point): Box {
    return placeBox(shape.outline.box, x, y, style.scale * this.pointing.scene.itemScale);
  }

  /** Middles go with middles and edges with the same edges. A middle wins, so that nodes of like size end up centred. */
  private nearest(
    box: Box,
    axis: keyof Point,
    reach: number,
  ): { line: number; at: number; way: number } | undefined {
    for (const [line, own] of linesOf(box, axis).entries()) {
      const [way] = this.others
        .map((other) => linesOf(other, axis)[line] - own)
        .filter((each) => Math.abs(each) <= reach)
        .sort((a, b) => Math.abs(a) - Math.abs(b));
      if (way !== undefined) return { line, at: own + way, way };
    }
    return undefined;
  }
}
