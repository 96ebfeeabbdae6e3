/** What the playground can start from: the gallery's examples, and a file in each other text format. */
import { communities } from '../communities.js';
import { graphMarkup } from '../site/example-files.js';
import { fetchText } from '../site/fetch-text.js';
import { attributesOf, cut, dedent, parseInert } from '../site/markup-text.js';

const FILES = {
  csv: ['CSV: South America', 'data/south-america.csv'],
  dot: ['DOT: water cycle', 'data/water-cycle.dot'],
  records: ['DOT: records and clusters', 'data/shop.dot'],
  mermaid: ['Mermaid: flowchart', 'data/release.mmd'],
  states: ['Mermaid: state diagram', 'data/player.mmd'],
  entities: ['Mermaid: ER diagram', 'data/courses.mmd'],
  gexf: ['GEXF: circle of fifths', 'data/circle-of-fifths.gexf'],
  gml: ['GML: Petersen graph', 'data/petersen.gml'],
  graphml: ['GraphML: food web', 'data/food-web.graphml'],
};

/** The playground runs no example's script, so this stands in for one that makes the data. */
function generatedData() {
  const { nodes, links } = communities(1000);
  const lines = (items) =>
    items.map((item) => `    ${JSON.stringify(item, null, 1).replace(/\n */g, ' ')}`).join(',\n');
  return `{\n  "nodes": [\n${lines(nodes)}\n  ],\n  "links": [\n${lines(links)}\n  ]\n}`;
}

async function fromExample(name) {
  const { whole, start } = await graphMarkup(`${name}.html`);
  const { src } = attributesOf(start);
  const { found: templates, rest } = cut(whole, 'graph-template');
  const { found: scripts, rest: markup } = cut(rest, 'script');
  const isBare =
    templates.length === 1 &&
    templates[0].start === '<graph-template>' &&
    !templates[0].inner.includes('<script');
  const data = name === 'large' ? generatedData() : src ? await fetchText(src) : dedent(scripts[0].inner);
  return {
    markup: markup.replace(/ (src|id)="[^"]*"/g, '').replace(/\n\s*\n/g, '\n'),
    template: isBare ? dedent(templates[0].inner) : templates.map((each) => each.whole).join('\n\n'),
    data: data.trimEnd(),
  };
}

async function fromFile(url) {
  return {
    markup: '<graph-view controls></graph-view>',
    template: '',
    data: (await fetchText(url)).trimEnd(),
  };
}

/** Each is `{name, title, group, load}`, and `load` gives the three texts. */
export async function listStarters() {
  const gallery = parseInert(await fetchText('index.html'));
  const examples = [...gallery.querySelectorAll('.example')].map((example) => ({
    name: example.id,
    title: example.querySelector('h3').textContent,
    group: example.closest('section').querySelector('h2').textContent,
    load: () => fromExample(example.id),
  }));
  const files = Object.entries(FILES).map(([name, [title, url]]) => ({
    name,
    title,
    group: 'File formats',
    load: () => fromFile(url),
  }));
  return [...examples, ...files];
}
