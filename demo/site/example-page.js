/** What every example page shares. In the gallery's frame it shows only its graph and controls. */
import { element } from './dom.js';
import { exampleFiles } from './example-files.js';
import { showSource } from './source-panel.js';

if (frameElement?.matches('.example iframe')) {
  document.documentElement.classList.add('embedded');
  // The gallery has the landmarks.
  const main = document.querySelector('main');
  main.replaceWith(...main.childNodes);
  for (const form of document.forms) form.ariaLabel = `${frameElement.title}: settings`;
} else {
  // Some hosts serve a page without its extension.
  const name = location.pathname.split('/').pop().replace('.html', '');
  const edit = element('a', { href: `playground.html?example=${name}` }, 'Edit in the playground →');
  document.querySelector('nav').append(edit);
  // A page whose controls write the markup shows that instead.
  if (!document.querySelector('#markup')) {
    const panel = element('div', { className: 'source code' });
    document.querySelector('main').append(panel);
    showSource(panel, exampleFiles(`${name}.html`));
  }
}
