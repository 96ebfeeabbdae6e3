/** Changes only what differs, so that the graph keeps its layout, view and selection. */

/** The attributes and the data that were last asked for. An element may have changed its own since. */
const [given, givenData] = [new WeakMap(), new WeakMap()];

function setAttributes(target, attributes) {
  const before = given.get(target) ?? {};
  for (const name of Object.keys(before)) if (!Object.hasOwn(attributes, name)) target.removeAttribute(name);
  for (const [name, value] of Object.entries(attributes))
    if (before[name] !== value) target.setAttribute(name, value);
  given.set(target, attributes);
}

function setChildren(graph, tag, wanted) {
  const children = [...graph.querySelectorAll(tag)];
  for (const extra of children.slice(wanted.length)) extra.remove();
  wanted.forEach(({ attributes, source }, index) => {
    const child = children[index] ?? graph.appendChild(document.createElement(tag));
    setAttributes(child, attributes);
    if (source !== undefined) child.source = attributes.source ?? (attributes.src ? undefined : source);
  });
}

export function updatePreview(graph, { attributes, forces, templates, data }) {
  setAttributes(graph, attributes);
  setChildren(graph, 'graph-force', forces);
  setChildren(graph, 'graph-template', templates);
  if ((givenData.get(graph) ?? '') !== data) graph.data = data || undefined;
  givenData.set(graph, data);
}
