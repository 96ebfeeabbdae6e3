/** The front page lists the examples as links. This gives each its frame, its source and its buttons. */
import { element } from './dom.js';
import { exampleFiles } from './example-files.js';
import { fetchText } from './fetch-text.js';
import { startWhenNear } from './frames.js';
import { cut } from './markup-text.js';
import { peek } from './peek.js';
import { showSource } from './source-panel.js';

async function heroFiles() {
  const [html, files] = await Promise.all([fetchText('index.html'), exampleFiles('index.html')]);
  const script = cut(html, 'script').found.find(({ start }) => start.includes('graph-view.js'));
  const data = files.find(({ label }) => label === 'Data');
  return [{ label: 'HTML', read: () => `${script.whole}\n\n${files[0].read()}` }, data];
}

showSource(document.querySelector('.hero .source'), heroFiles());

for (const example of document.querySelectorAll('.example')) {
  const title = example.querySelector('h3 a');
  const page = title.getAttribute('href');
  const link = (label, href) =>
    element('a', { className: 'button', href, ariaLabel: `${label}: ${title.textContent}` }, label);
  const stage = element('div', { className: 'stage' });
  const panel = element('div', { className: 'source code' });
  example.append(
    element(
      'div',
      { className: 'actions' },
      link('Full page', page),
      link('Edit in the playground', `playground.html?example=${example.id}`),
    ),
    element('div', { className: 'card' }, stage, panel),
  );
  startWhenNear(stage);
  const files = exampleFiles(page);
  showSource(panel, files);
  panel.append(peek(files));
}
