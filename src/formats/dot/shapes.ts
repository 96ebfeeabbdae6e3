/** Graphviz's node shapes and arrowheads as the nearest built-in ones. */

const SHAPES = new Map(
  Object.entries({
    ellipse: 'ellipse oval egg',
    circle: 'circle Mcircle',
    'double-circle': 'doublecircle',
    point: 'point',
    square: 'square Msquare',
    diamond: 'diamond Mdiamond',
    triangle: 'triangle invtriangle',
    hexagon: 'pentagon hexagon septagon octagon doubleoctagon tripleoctagon house invhouse star',
    parallelogram: 'parallelogram trapezium invtrapezium',
    cylinder: 'cylinder',
    note: 'note',
    text: 'plaintext plain none underline',
  }).flatMap(([shape, names]) => names.split(' ').map((name) => [name.toLowerCase(), shape])),
);

/** Graphviz draws a shape that it does not know as a box. */
export function nearestShape(name: string, sides = 4, skew = 0): string {
  if (name !== 'polygon') return SHAPES.get(name) ?? 'box';
  if (sides === 4) return skew ? 'parallelogram' : 'box';
  return sides === 3 ? 'triangle' : sides < 3 || sides > 11 ? 'ellipse' : 'hexagon';
}

/** A name can join up to four heads, such as `teeodot`. The first pattern that matches stands for them all. */
const ARROWHEADS: [pattern: RegExp, kind: string][] = [
  [/crow/, 'crow'],
  [/^(none)*(o[lr]?(normal|inv)|(inv)?empty)/, 'hollow'],
  [/^(none)*[lr]?normal/, 'arrow'],
  [/vee|open|curve/, 'open'],
  [/tee/, 'bar'],
  [/[oe][lr]?(diamond|box)/, 'hollow-diamond'],
  [/diamond|box/, 'diamond'],
  [/odot/, 'hollow-dot'],
  [/dot/, 'dot'],
];

/** Undefined for `none`. */
export function nearestArrowhead(name = 'normal'): string | undefined {
  if (/^(none)+$/.test(name)) return undefined;
  return ARROWHEADS.find(([pattern]) => pattern.test(name))?.[1] ?? 'arrow';
}
