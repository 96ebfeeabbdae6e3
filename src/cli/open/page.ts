/** The HTML that `graph-view open` serves or writes. */
import type { StoredGraph } from '../../model/data.js';
import type { Attributes } from './attributes.js';

const STYLE =
  'html{color-scheme:light dark;font-family:system-ui,sans-serif}body{margin:0}graph-view{height:100dvh}';

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function page(title: string, attributes: Attributes, content: string, scripts: string): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<graph-view${written.join('')}>${content}</graph-view>
${scripts}
</html>
`;
}

/** The server sends all attributes when the page connects, and again when the file has been saved. */
const FOLLOW = `const graph = document.querySelector('graph-view');
new EventSource('/changes').onmessage = ({ data }) => {
  const attributes = JSON.parse(data);
  for (const name of graph.getAttributeNames()) if (!(name in attributes)) graph.removeAttribute(name);
  for (const name in attributes) if (graph.getAttribute(name) !== attributes[name]) graph.setAttribute(name, attributes[name]);
};`;

export function servedPage(title: string, attributes: Attributes): string {
  return page(title, attributes, '', `<script src="/graph-view.js"></script>\n<script>${FOLLOW}</script>`);
}

/** A page with the graph and the classic script in it. */
export function standalonePage(
  title: string,
  attributes: Attributes,
  graph: StoredGraph,
  bundle: string,
): string {
  // Inside a script, only `</script` and `<!--` mean anything to the HTML parser. The bundle has them only in literals.
  const data = JSON.stringify(graph).replaceAll('<', '\\u003c');
  const code = bundle.replace(/<(?=\/script|!--)/gi, '\\x3c');
  return page(
    title,
    attributes,
    `<script type="application/json">${data}</script>`,
    `<script>${code}</script>`,
  );
}
