/** Writes a described graph as a page of its own. */
import { fetchText } from '../site/fetch-text.js';
import { indent } from '../site/markup-text.js';
import { holdsUrl } from './describe.js';

/** The classic script, since a page that is opened from disk may not load modules. */
const LIBRARY = '../dist/graph-view.iife.js';
/** What would end a script element, or keep its end tag from doing so. */
const BREAKS_SCRIPT = /<(?=\/script|!--)/gi;
const JSON_TEXT = /^\s*[[{]/;

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
const fitsScript = (text) => text.search(BREAKS_SCRIPT) < 0;
const script = (type, text) => `<script type="${type}">\n${indent(text.trim())}\n</script>`;

async function dataUrl(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded (${response.status}).`);
  const reader = new FileReader();
  reader.readAsDataURL(await response.blob());
  await new Promise((resolve) => (reader.onloadend = resolve));
  return reader.result;
}

/** A file goes into the page. A folder cannot, so it gets its full address. */
function portable(name, value) {
  if (!value || !holdsUrl(name, value)) return value;
  return name.endsWith('-base') ? new URL(value, location.href).href : dataUrl(value);
}

async function tag(name, attributes, children = []) {
  const words = Object.entries(attributes).map(async ([key, value]) =>
    value ? ` ${key}="${escape(await portable(key, value))}"` : ` ${key}`,
  );
  const inner = (await Promise.all(children)).join('\n');
  return `<${name}${(await Promise.all(words)).join('')}>${inner && `\n${inner}\n`}</${name}>`;
}

function templateTag({ attributes, source }) {
  if (attributes.src || attributes.source) return tag('graph-template', attributes);
  if (!fitsScript(source)) return tag('graph-template', { ...attributes, source });
  return tag('graph-template', attributes, [script('text/nunjucks', source)]);
}

/** Data other than JSON goes in the attribute, where its format is detected just as in the preview. */
function graphTag({ attributes, forces, templates, data }) {
  const children = [
    ...forces.map((force) => tag('graph-force', force.attributes)),
    ...templates.map(templateTag),
  ];
  if (JSON_TEXT.test(data) && fitsScript(data))
    return tag('graph-view', attributes, [...children, script('application/json', data)]);
  return tag('graph-view', data ? { ...attributes, data } : attributes, children);
}

async function libraryTag(offline) {
  if (!offline) return `<script src="${escape(new URL(LIBRARY, location.href).href)}"></script>`;
  return `<script>${(await fetchText(LIBRARY)).replace(BREAKS_SCRIPT, '\\x3c')}</script>`;
}

/** With `offline` the page holds the element's code too. Else it loads that from this server. */
export async function standalonePage(description, { offline = false } = {}) {
  const [theme, graph, library] = await Promise.all([
    fetchText('css/theme.css'),
    graphTag(description),
    libraryTag(offline),
  ]);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Graph</title>
<style>
${theme}body { margin: 0; color: var(--text); background: var(--ground); font-family: Inter, system-ui, sans-serif; }
graph-view { height: 100dvh; }
</style>

${graph}

${library}
</html>
`;
}
