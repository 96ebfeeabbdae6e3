/** Binds each control to the attribute of its name, on the graph or on the element in its `data-target`. */
import { watch } from './form.js';
import { highlight } from './site/highlight.js';

const form = document.querySelector('form');
const graph = document.querySelector('graph-view');
const controls = [...form.querySelectorAll('[name]')];
const targetOf = ({ dataset }) => (dataset.target ? graph.querySelector(dataset.target) : graph);
const initial = new Map(controls.map((control) => [control, targetOf(control).getAttribute(control.name)]));

function valueOf({ type, checked, value }) {
  if (type === 'checkbox') return checked ? '' : null;
  return value || null;
}

function write(control, value) {
  if (value === null) targetOf(control).removeAttribute(control.name);
  else targetOf(control).setAttribute(control.name, value);
}

watch(form, (changed) => {
  if (changed) write(changed, valueOf(changed));
  else for (const [control, value] of initial) write(control, value);

  for (const output of form.querySelectorAll('output')) {
    const control = form.elements[output.htmlFor.value];
    if (!targetOf(control).hasAttribute(control.name)) output.value = 'auto';
  }
  const indent = graph.previousSibling.data.replace(/^\s*\n/, '\n');
  const markup = graph.outerHTML.replaceAll(indent, '\n').replaceAll('=""', '');
  document.querySelector('#markup').replaceChildren(highlight(markup));
});
