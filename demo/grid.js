import { watch } from './form.js';

const form = document.querySelector('form');

watch(form, () => {
  document.querySelector('graph-view').helpers = { columns: form.elements.columns.valueAsNumber };
});
