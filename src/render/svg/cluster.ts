/** The SVG of an open cluster. */
import { round } from '../../geometry/box.js';
import { hullPath } from '../../geometry/hull.js';
import { createSvg, named, setAttributes, setChildren } from '../dom.js';
import { createLabel } from './text.js';
import { drawingFor, nameGroup, pathTransform, statesIn, Written } from './shared.js';
import type { SceneCluster } from '../../scene/items.js';
import { outsideLabel } from '../../scene/labels/sides.js';
import type { PlacedLabel } from '../../scene/labels/candidates.js';
import type { DrawContext } from '../draw-context.js';

export class ClusterView {
  readonly element: SVGGElement;
  private readonly written = new Written();
  private readonly hull = createSvg('path', named('cluster-hull'));
  private label?: SVGTextElement;

  constructor(private readonly cluster: SceneCluster) {
    this.element = createSvg('g', { 'data-id': cluster.id }, this.hull);
  }

  update(frame: DrawContext, placed: PlacedLabel | undefined): void {
    const { cluster, element, written } = this;
    const { item, color, drawing, block } = cluster;
    const label = outsideLabel(cluster);
    const changes = [
      written.changed('drawing', drawing),
      written.changed('item', item),
      written.changed('style', `${color} ${block?.lines} ${frame.theme.version} ${frame.scene.isDiagram}`),
    ];
    if (changes.includes(true)) {
      setAttributes(element, { color, opacity: item.opacity, 'data-templated': drawing && '' });
      const { style } = this.hull;
      style.cssText = '';
      style.stroke = item.borderColor ?? '';
      if (!drawing && frame.scene.isDiagram) {
        // The tints of boxes inside each other would add up to a muddy colour.
        if (item.parent !== undefined && frame.scene.features.routing?.hasBoxes)
          Object.assign(style, {
            fill: `color-mix(in srgb, ${color} 10%, ${frame.theme.values.background})`,
            fillOpacity: 0.85,
          });
        Object.assign(style, frame.scene.features.shapes?.hullPaint(cluster));
      }
      this.label = label && createLabel('cluster-label', label, block ?? { lines: [label.text] });
      // The hull stays, unseen under a template, since a touch that began on it ends if it leaves the document.
      setChildren(
        element,
        [this.hull, drawingFor(frame, cluster), this.label].filter((part) => part !== undefined),
      );
      written.changed('label', 'new');
    }
    const states = statesIn(frame, cluster);
    if (written.changed('names', `${item.type}${states}`)) nameGroup(element, cluster, states);
    const hull = frame.scene.features.clusters!.drawnHull(cluster);
    if (written.changed('hull', hull)) this.hull.setAttribute('d', hullPath(hull));

    if (written.changed('unit', frame.scene.pathUnit))
      setAttributes(element, { transform: pathTransform(frame) });

    const zoom = frame.zoom * frame.scene.pathUnit;
    const transform =
      placed &&
      `translate(${round(placed.x / zoom)},${round(placed.y / zoom)}) scale(${((placed.scale ?? 1) / zoom).toPrecision(4)})`;
    if (this.label && written.changed('label', transform))
      setAttributes(this.label, { transform, display: placed ? undefined : 'none' });
  }
}
