/** Makes a button copy the text that `read` gives, and say for a moment whether that worked. */
export function copyOnClick(button, read) {
  const label = button.textContent;
  let timer;
  button.ariaLive = 'polite';
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(await read());
      button.textContent = 'Copied';
    } catch {
      button.textContent = 'Could not copy';
    }
    clearTimeout(timer);
    timer = setTimeout(() => (button.textContent = label), 2000);
  });
}
