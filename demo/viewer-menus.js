/** The viewer's menus for layout, colour and size. Each sets the attribute that has its name. */
const MEASURES = {
  'color-by': ['community', 'component', 'pagerank', 'betweenness'],
  'size-by': ['degree', 'weightedDegree', 'pagerank', 'betweenness'],
};
const NOT_OFFERED = ['id', 'label', 'name', 'x', 'y', 'fx', 'fy', 'color', 'shape', 'width', 'height'];

/** The fields whose values are of these types, and are not all the same. */
function fieldsOf(items, ...types) {
  const values = new Map();
  for (const [name, value] of items.flatMap(Object.entries))
    if (types.includes(typeof value)) values.set(name, (values.get(name) ?? new Set()).add(value));
  return [...values.keys()].filter((name) => values.get(name).size > 1 && !NOT_OFFERED.includes(name));
}

function optionGroup(label, names) {
  const group = Object.assign(document.createElement('optgroup'), { label });
  group.append(...names.map((name) => new Option(name, name)));
  return names.length > 0 ? group : '';
}

/** Offers the graph's own fields. A network that brings no colours is coloured by community, and shows its weights. */
export function fillMenus(graph, { elements }) {
  const { nodes, links, layout } = graph.toJSON();
  for (const [name, ...types] of [
    ['color-by', 'string', 'number', 'boolean'],
    ['size-by', 'number'],
  ]) {
    const groups = [
      optionGroup('Measures', MEASURES[name]),
      optionGroup('Fields', fieldsOf(nodes, ...types)),
    ];
    elements[name].replaceChildren(new Option('As the file says', ''), ...groups);
  }
  const isNetwork = links.length > 0 && !layout?.diagram && !['layered', 'tree'].includes(layout?.name);
  const hasColors = nodes.some((node) => node.color ?? node.group ?? node.type ?? node.cluster ?? node.image);
  const weight = ['weight', 'value'].find((name) => fieldsOf(links, 'number').includes(name));
  if (isNetwork && weight && links.every(({ width }) => width === undefined)) graph.linkWidthBy = weight;
  elements['color-by'].value = isNetwork && !hasColors ? 'community' : '';
  elements.layout.value = '';
  for (const menu of [elements.layout, elements['color-by'], elements['size-by']]) {
    const apply = () =>
      menu.value ? graph.setAttribute(menu.name, menu.value) : graph.removeAttribute(menu.name);
    apply();
    menu.onchange = () => {
      apply();
      if (menu.name === 'layout') graph.relayout();
    };
  }
}
