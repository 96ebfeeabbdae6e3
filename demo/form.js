/** Calls `update` now, with each control that changes, and after a reset. Sliders show their values. */
export function watch(form, update) {
  const refresh = (control) => {
    for (const output of form.querySelectorAll('output'))
      output.value = form.elements[output.htmlFor.value].value;
    update(control);
  };
  form.addEventListener('input', ({ target }) => refresh(target));
  // The event comes before the controls have their first values again.
  form.addEventListener('reset', () => setTimeout(refresh));
  form.addEventListener('submit', (event) => event.preventDefault());
  refresh();
}
