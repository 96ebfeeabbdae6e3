/** Mermaid's shapes, by all of their names, as the nearest built-in ones. */
import type { Fields } from '../../model/data.js';

/** Neither black nor white, so that it shows on any page. */
const INK = '#6b7280';

const SHAPES: [names: string, fields: Fields][] = [
  [
    'rect proc process rectangle rounded event odd notch-rect card notched-rectangle lin-rect lined-rectangle ' +
      'lined-process lin-proc shaded-process div-rect div-proc divided-rectangle divided-process win-pane ' +
      'internal-storage window-pane tag-rect tagged-rectangle tag-proc tagged-process bow-rect stored-data ' +
      'bow-tie-rectangle flag paper-tape folder directory console browser person hourglass collate bolt ' +
      'com-link lightning-bolt',
    { shape: 'box' },
  ],
  [
    'fr-rect subprocess subproc framed-rectangle subroutine st-rect procs processes stacked-rectangle',
    { shape: 'box', style: { double: true } },
  ],
  [
    'stadium terminal pill delay half-rounded-rectangle curv-trap curved-trapezoid display',
    { shape: 'pill' },
  ],
  [
    'cyl db database cylinder datastore data-store bucket h-cyl das horizontal-cylinder lin-cyl disk lined-cylinder',
    { shape: 'cylinder' },
  ],
  ['circle circ cross-circ summary crossed-circle', { shape: 'circle' }],
  ['dbl-circ double-circle doublecircle', { shape: 'double-circle' }],
  ['ellipse cloud bang', { shape: 'ellipse' }],
  ['diam decision diamond question', { shape: 'diamond' }],
  ['hex hexagon prepare notch-pent loop-limit notched-pentagon', { shape: 'hexagon' }],
  [
    'lean-r lean-right in-out lean-l lean-left out-in trap-b priority trapezoid-bottom trapezoid trap-t manual ' +
      'trapezoid-top inv-trapezoid sl-rect manual-input sloped-rectangle',
    { shape: 'parallelogram' },
  ],
  ['tri extract triangle flip-tri manual-file flipped-triangle', { shape: 'triangle' }],
  [
    'note doc document docs documents st-doc stacked-document tag-doc tagged-document lin-doc lined-document',
    { shape: 'note' },
  ],
  ['text brace comment brace-l brace-r braces', { shape: 'text' }],
  // Mermaid draws no label on these.
  ['sm-circ start small-circle f-circ junction filled-circle', { shape: 'point', radius: 7, label: '' }],
  ['fr-circ stop framed-circle', { shape: 'double-circle', radius: 9, label: '' }],
  ['choice', { shape: 'diamond', radius: 14, label: '' }],
  ['fork join', { shape: 'box', width: 70, height: 8, color: INK, borderWidth: 0, label: '' }],
];

const BY_NAME = new Map(SHAPES.flatMap(([names, fields]) => names.split(' ').map((name) => [name, fields])));

export function isShape(name: string): boolean {
  return BY_NAME.has(name);
}

/** The fields that draw a shape. A bar lies across the direction of the layers. */
export function shapeFields(name: string, isSideways: boolean): Fields {
  const fields = { ...BY_NAME.get(name) };
  if (fields.style) fields.style = { ...fields.style };
  return isSideways && fields.width ? { ...fields, width: fields.height, height: fields.width } : fields;
}
