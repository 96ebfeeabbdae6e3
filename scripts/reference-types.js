/** Explains the types that the API reference names, whose declarations are too indirect to print. */
const MEANINGS = {
  Accessor:
    '`Accessor<Item, T>` is a constant of type `T`, an expression such as `{{ value * 2 }}`, or a function `(item, index) => T`. See [accessors](data.md#accessors).',
  Corner: '`top-left`, `top-right`, `bottom-left` or `bottom-right`.',
  ExportOptions:
    '`{legend?: boolean, scale?: number}`. By default there is a legend if the element shows one. `scale` applies only to a PNG.',
  Fields: 'An object with any keys.',
  Filter: "A function that receives the filtered value and then the filter's arguments.",
  Force: 'A d3 force: a function of alpha, with an optional `initialize(nodes, random)` method.',
  GraphChange:
    '`{kind, id, before, after}`. `before` is null for an added item, and `after` is null for a deleted one.',
  GraphInput:
    'A [graph object](data.md), or the content of a file as a string, a `Uint8Array`, an `ArrayBuffer` or a `Blob`.',
  GraphSelection: '`{nodes: string[], links: string[]}`, which are two lists of ids.',
  Id: 'A string or a number. Ids are compared as strings.',
  ItemReference: '`{kind, id}`, where `kind` is `node`, `link` or `cluster`.',
  LabelVisibility: '`always`, `hover`, `selection` or `none`.',
  LinkData: 'A link, with the [fields of a link](data.md#fields).',
  LinkDirection:
    '`out` follows links from source to target, `in` from target to source, and `both` either way.',
  NodeData: 'A node, with the [fields of a node](data.md#fields).',
  OneOrMore: '`OneOrMore<T>` is one `T`, a list of them, or `{nodes?: T[], links?: T[], clusters?: T[]}`.',
  Parameter:
    'A number. Parameters that are [set for each item](layout.md#graph-force) also take an expression or a function.',
  PathOptions:
    '`{weight?: string | boolean | ((link) => number), directed?: boolean}`. See [neighbours and paths](exploring.md#asking).',
  Point: '`{x: number, y: number}`.',
  Predicate: 'An expression such as `{{ weight > 10 }}`, or a function `(item, index) => boolean`.',
  Problem: '`{severity, code, message, where?, file?, line?, column?}`. See [Problems](problems.md).',
  Shape: 'The name of a [built-in shape](marks.md#shapes).',
  StoredGraph: 'A graph in the [stored format](formats.md#the-stored-format).',
  StoredLink: 'A link whose `id`, `source` and `target` are strings, as in `toJSON()`.',
  StoredNode: 'A node whose `id` is a string, as in `toJSON()`.',
  Strings: 'An object with the keys of the [interface text](#interface-text).',
  TemplateBuilder: '`(variables) => SVGElement`.',
  TemplateKind:
    '`node`, `link`, `cluster`, `tooltip`, `details`, `icon`, `defs` or `style`. See [kinds](templates.md#kinds).',
  View: '`{x: number, y: number, zoom: number}`, where `x` and `y` are the graph point at the centre of the element.',
};
const BUILT_IN = ['Blob', 'Iterable', 'Partial', 'Promise', 'Record', 'SVGGElement'];

/** The name and the meaning of each type that a member uses. It throws on one that has no meaning above. */
export function typesUsedBy(elements) {
  const names = elements
    .flatMap(({ members }) => members)
    .flatMap((member) => [member, member.return, ...(member.parameters ?? [])])
    .flatMap((typed) => typed?.type?.text.match(/\b[A-Z]\w+/g) ?? [])
    .filter((name) => !BUILT_IN.includes(name));
  return [...new Set(names)].sort().map((name) => {
    if (!MEANINGS[name]) throw new Error(`Explain the type ${name} in scripts/reference-types.js.`);
    return [name, MEANINGS[name]];
  });
}
