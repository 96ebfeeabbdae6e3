const graph = document.querySelector('graph-view');
const [menu, picker] = ['.menu', '[type=file]'].map((selector) => document.querySelector(selector));
const on = (selector, type, listener) => document.querySelector(selector).addEventListener(type, listener);

graph.canLink = (source, target) => source.type !== 'database' && target.type !== 'network';
graph.helpers = {
  faultOf({ type, parent }, degree) {
    if (type === 'database' && !parent) return 'A database must be inside a network.';
    return type !== 'network' && degree === 0 ? 'Nothing is linked to it.' : '';
  },
};

const nodeWith = (wanted) => graph.toJSON().nodes.find(({ id }) => id === wanted);
const networkOf = (node) => (node?.type === 'network' ? node.id : node?.parent);
const add = ({ dataset, textContent }, place) =>
  graph.add({ type: dataset.type, label: textContent.slice(2), ...place });

function networkAt(event) {
  const item = graph.itemAt(event);
  if (item?.kind !== 'link') return networkOf(nodeWith(item?.id));
  // A link may run over a network. The narrowest of those around the point is the innermost.
  const at = graph.toGraphPoint(event);
  return graph
    .toJSON()
    .nodes.filter(
      ({ x, y, width, height }) => Math.abs(at.x - x) < width / 2 && Math.abs(at.y - y) < height / 2,
    )
    .sort((a, b) => a.width - b.width)
    .map(networkOf)[0];
}

// Pointer events work by touch too, which drag and drop does not in every browser.
for (const button of document.querySelectorAll('[data-type]')) {
  const ghost = Object.assign(document.createElement('div'), {
    className: 'ghost',
    textContent: button.textContent.slice(2),
  });
  let [start, wasDragged] = [];
  button.onpointerdown = (event) => {
    [start, wasDragged] = [event, false];
    button.setPointerCapture(event.pointerId);
  };
  button.onpointermove = ({ x, y, pointerId }) => {
    if (!button.hasPointerCapture(pointerId)) return;
    wasDragged ||= Math.hypot(x - start.x, y - start.y) > 4;
    if (wasDragged) document.body.append(ghost);
    ghost.style.translate = `calc(${x}px - 50%) calc(${y}px - 50%)`;
  };
  button.onlostpointercapture = () => ghost.remove();
  button.onpointerup = (event) => {
    if (!wasDragged || document.elementFromPoint(event.x, event.y) !== graph) return;
    // Setting the view stops the camera from following the graph, so the part stays under the pointer.
    graph.view = { ...graph.view };
    add(button, { ...graph.toGraphPoint(event), parent: networkAt(event) });
  };
  // A click or a key puts the part into the selected network, or beside the selected part.
  button.onclick = ({ detail: clicks }) => {
    if (!wasDragged || clicks === 0) add(button, { parent: networkOf(nodeWith(graph.selection.nodes[0])) });
  };
}

graph.addEventListener('graph-action', ({ detail }) => {
  const { x, y } = graph.toClientPoint(detail);
  menu.style.translate = `${Math.min(x, innerWidth - 140)}px ${y + 12}px`;
  menu.onclick = ({ target }) => {
    const { type, label, parent } = detail.item;
    if (target.value === 'copy') graph.add({ type, label, parent });
    if (target.value === 'delete') graph.delete(detail.id);
    menu.hidePopover();
  };
  menu.showPopover();
  menu.firstElementChild.focus();
});

on('#save', 'click', () => {
  const href = URL.createObjectURL(new Blob([JSON.stringify(graph, null, 2)], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: 'diagram.json' }).click();
  URL.revokeObjectURL(href);
});
on('#open', 'click', () => picker.click());
picker.addEventListener('change', () => {
  graph.data = picker.files[0];
  picker.value = '';
});

// On a narrow screen the whole diagram is too small to read, so it opens on one part.
if (matchMedia('(width < 560px)').matches) graph.whenSettled().then(() => graph.fit(['web']));
