/**
 * Turns the three texts into a plain description of one graph. The preview and the saved page are both built from
 * that, so typed markup never enters a document: only the attributes that pass here do, on three known elements.
 */
import { attributesOf, cut, dedent, parseInert } from '../site/markup-text.js';

const URL_ATTRIBUTES = ['src', 'nodes-src', 'template-base', 'icon-base', 'schema'];
/** These would make the graph pass for, or lie over, a part of the playground. */
const PAGE_ATTRIBUTES = ['id', 'class', 'popover'];
const DATA_SCRIPT = /^(application\/json|text\/(csv|tab-separated-values|vnd\.graphviz))$/i;
const WRAPPER = /^\s*<(script|template)\b[^>]*>([^]*)<\/\1\s*>\s*$/i;

export const holdsUrl = (name, value) =>
  URL_ATTRIBUTES.includes(name) && !(name === 'schema' && /^\s*\{/.test(value));

function isLocal(value) {
  try {
    const { origin, protocol } = new URL(value, location.href);
    return protocol === 'data:' || origin === location.origin;
  } catch {
    return false;
  }
}

function refusal(name, value) {
  if (!/^[a-z][\w-]*$/.test(name)) return 'that is not the name of an attribute';
  if (name.startsWith('on') || /^\s*javascript:/i.test(value)) return 'the playground runs no script';
  if (holdsUrl(name, value) && !isLocal(value)) return 'the playground loads files only from its own server';
}

function allowed(pairs, warn) {
  const kept = pairs.filter(([name, value]) => {
    const reason = refusal(name, value);
    if (reason) warn(`The attribute ${name} is left out: ${reason}.`);
    return !reason && !PAGE_ATTRIBUTES.includes(name);
  });
  return Object.fromEntries(kept);
}

const pairsOf = ({ attributes }) => [...attributes].map(({ name, value }) => [name, value]);

/** The source stays text, which the element evaluates and sanitises. */
function templatesIn(text, editor, warn) {
  const { found, rest } = cut(text, 'graph-template');
  if (/<graph-template/i.test(rest.replace(/<!--[^]*?-->/g, '')))
    throw new Error(`${editor}: a <graph-template> lacks a quote, a > or its </graph-template>.`);
  const templates = found.map(({ start, inner }) => ({
    attributes: allowed(Object.entries(attributesOf(start)), warn),
    source: dedent(inner.match(WRAPPER)?.[2] ?? inner),
  }));
  return { templates, rest };
}

function readMarkup(markup, warn) {
  const { templates, rest } = templatesIn(markup, 'Markup', warn);
  const content = parseInert(rest.trim() ? rest : '<graph-view>');
  const graph = content.querySelector('graph-view');
  if (!graph) throw new Error('Markup: there is no whole <graph-view> tag. Is a quote or a > missing?');
  const forces = [];
  let data = '';
  for (const child of content.querySelectorAll('*')) {
    const tag = graph.contains(child) && child.localName;
    if (tag === 'graph-force') forces.push({ attributes: allowed(pairsOf(child), warn) });
    else if (tag === 'script' && DATA_SCRIPT.test(child.type)) data = dedent(child.textContent);
    else if (child !== graph)
      warn(
        `<${child.localName}> is left out: the playground takes one <graph-view>, its forces, templates and data.`,
      );
  }
  return { attributes: allowed(pairsOf(graph), warn), forces, templates, data };
}

function readTemplates(text, warn) {
  const { templates, rest } = templatesIn(text, 'Template', warn);
  const bare = rest.replace(/<!--[^]*?-->/g, '').trim();
  return bare ? [...templates, { attributes: {}, source: rest }] : templates;
}

/** Gives `{attributes, forces, templates, data, warnings}`, and throws where the texts describe no graph. */
export function describe(texts) {
  const warnings = new Set();
  const warn = (message) => warnings.add(message);
  const { attributes, forces, templates, data: inline } = readMarkup(texts.markup, warn);
  const typed = texts.data.trim() && texts.data;
  const data = typed || attributes.data || inline;
  if (typed && (attributes.src || attributes.data || inline))
    warn('The data that the markup gives is not used until the data editor is empty.');
  delete attributes.data;
  if (data) delete attributes.src;
  templates.push(...readTemplates(texts.template, warn));
  return { attributes, forces, templates, data, warnings: [...warnings] };
}
