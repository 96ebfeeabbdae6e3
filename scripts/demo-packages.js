/** Writes the explorer demo's graph from package-lock.json: the packages that some of ours bring in. */
import { readFileSync, writeFileSync } from 'node:fs';

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
/** A package belongs to the first group that reaches it. */
const GROUPS = {
  Lit: ['lit'],
  d3: ['d3-force', 'd3-zoom', 'd3-drag', 'd3-polygon'],
  Templates: ['nunjucks', 'dompurify', '@cfworker/json-schema'],
  Readers: ['d3-dsv', '@rgrove/parse-xml'],
  Linter: ['eslint'],
  Browser: ['puppeteer-core'],
};

const nodes = new Map([
  ['graph-view', { id: 'graph-view', radius: 16, license: 'MIT', version: packages[''].version }],
]);
const links = [];
for (const [group, roots] of Object.entries(GROUPS)) {
  const queue = roots.map((target) => ({ source: 'graph-view', target }));
  for (const { source, target } of queue) {
    const entry = packages[`node_modules/${target}`];
    if (!entry) continue;
    links.push({ source, target });
    if (nodes.has(target)) continue;
    nodes.set(target, { id: target, group, version: entry.version, license: entry.license });
    queue.push(...Object.keys(entry.dependencies ?? {}).map((name) => ({ source: target, target: name })));
  }
}

// With spaces, so that the lines wrap where the gallery shows them.
const spaced = (item) => JSON.stringify(item, null, 1).replace(/\n */g, ' ');
const lines = (list) => list.map((item) => `    ${spaced(item)}`).join(',\n');
writeFileSync(
  'demo/data/packages.json',
  `{\n  "nodes": [\n${lines([...nodes.values()])}\n  ],\n  "links": [\n${lines(links)}\n  ]\n}\n`,
);
