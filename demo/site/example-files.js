/** Reads an example's source from its own page, so that what is shown is what runs. */
import { fetchText } from './fetch-text.js';
import { attributesOf, cut } from './markup-text.js';

/** An example's own scripts lie beside it. Those in folders belong to the site. */
const OWN_SCRIPT = /^[\w-]+\.js$/;

export async function graphMarkup(page) {
  return cut(await fetchText(page), 'graph-view').found[0];
}

async function scriptsOf(page) {
  const { found } = cut(await fetchText(page), 'script');
  const names = new Set(
    found.map(({ start }) => attributesOf(start).src).filter((src) => OWN_SCRIPT.test(src)),
  );
  for (const name of names)
    for (const [, imported] of (await fetchText(name)).matchAll(/^import .* '\.\/(.*)';$/gm))
      if (OWN_SCRIPT.test(imported)) names.add(imported);
  return [...names];
}

/** Each file is `{label, read}`, with a `url` unless it is the markup. */
export async function exampleFiles(page) {
  const { whole, start } = await graphMarkup(page);
  const { src } = attributesOf(start);
  const file = (url, label = url) => ({ label, url, read: () => fetchText(url) });
  return [
    { label: 'HTML', read: () => whole },
    ...(await scriptsOf(page)).map((name) => file(name)),
    ...(src ? [file(src, 'Data')] : []),
    ...(whole.includes('var(--') ? [file('css/theme.css', 'CSS')] : []),
  ];
}
