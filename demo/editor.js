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

// A new part goes into the selected network, or beside the selected part.
on('.palette', 'click', ({ target: { dataset, textContent } }) => {
  if (!dataset.type) return;
  const selected = graph.toJSON().nodes.find(({ id }) => id === graph.selection.nodes[0]);
  const parent = selected?.type === 'network' ? selected.id : selected?.parent;
  graph.add({ type: dataset.type, label: textContent.slice(2), parent });
});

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
