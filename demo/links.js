import { watch } from './form.js';

const form = document.querySelector('form');
const graph = document.querySelector('#playground');

/** A control's name is the path of its field, such as `style.arrow.size`. */
function readLink() {
  const link = { source: 'source', target: 'target' };
  for (const { name, type, value } of form.querySelectorAll('[name]')) {
    if (value === '') continue;
    const path = name.split('.');
    const key = path.pop();
    path.reduce((owner, step) => (owner[step] ??= {}), link)[key] = type === 'range' ? Number(value) : value;
  }
  if (link.directed === 'false') link.directed = false;
  return link;
}

watch(form, () => {
  const link = readLink();
  // Links end on anchors wherever a template has them, so the nodes get theirs only when one is asked for.
  const node = (id, anchor) => ({ id, group: id, radius: 30, template: anchor && 'anchored' });
  graph.data = {
    nodes: [node('source', link.sourceAnchor), node('target', link.targetAnchor)],
    links: [link],
  };
  document.querySelector('#link').textContent = JSON.stringify(link, null, 1).replace(/\n */g, ' ');
});
