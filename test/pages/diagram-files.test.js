/** Diagram files, our own and other people's, opened with nothing but `src`. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { needsSharedData, SHARED_DATA } from '../support/shared-data.js';
import { open, site } from '../support/site.js';

const OWN_FILES = {
  'bakery.dot': { nodes: 11, links: 17 },
  'cache.dot': { nodes: 6, links: 8 },
  'returns.mmd': { nodes: 11, links: 16 },
  'lift.mmd': { nodes: 9, links: 14 },
  'allotments.mmd': { nodes: 6, links: 8 },
};

const countsIn = (file) => Object.entries(JSON.parse(readFileSync(SHARED_DATA + file, 'utf8')));
const SHARED_FILES = needsSharedData.skip
  ? [['a real diagram', {}]]
  : [
      ...countsIn('diagrams/expected.json').map(([name, counts]) => [`diagrams/${name}`, counts]),
      ...countsIn('expected.json').filter(([name]) => name.startsWith('dot/')),
    ].filter(([name]) => /\.(dot|gv|mmd)$/.test(name));

/** Reads the export, which has every item. A link is through a node where it is more than 2 px inside its shape. */
async function inspect(graph) {
  const { nodes, links, clusters, title } = graph.toJSON();
  const text = await graph.toSVG();
  const svg = document.body.appendChild(
    new DOMParser().parseFromString(text, 'image/svg+xml').documentElement,
  );
  const groupsOf = (kind) =>
    new Map([...svg.querySelectorAll(`.${kind}[data-id]`)].map((group) => [group.dataset.id, group]));
  const [nodeGroups, linkGroups, clusterGroups] = ['node', 'link', 'cluster'].map(groupsOf);
  const bare = (value) => `${value?.text ?? value ?? ''}`.replace(/\s/g, '');
  const shown = (group) =>
    bare(
      [...(group?.querySelectorAll('text:not([display=none])') ?? [])]
        .map((each) => each.textContent)
        .join(''),
    );
  const cellsOf = (rows) =>
    rows
      .flat()
      .flatMap((cell) => (cell.rows ? cellsOf(cell.rows) : typeof cell === 'object' ? cell.text : cell));
  const lost = [
    ...nodes
      .filter(({ hide }) => !hide)
      .flatMap(({ id, label, rows }) =>
        (rows ? cellsOf(rows) : [label ?? id]).map((each) => [nodeGroups.get(id), each]),
      ),
    ...links.flatMap(({ id, label, style }) =>
      [label, style?.headLabel, style?.tailLabel].map((each) => [linkGroups.get(id), each]),
    ),
    ...clusters
      .filter(({ id }) => clusterGroups.has(id))
      .map(({ id, label }) => [clusterGroups.get(id), label]),
    [svg, title],
  ].filter(([group, label]) => !shown(group).includes(bare(label)));

  const bodies = nodes
    .filter(({ hide, opacity }) => !hide && opacity !== 0)
    .map(({ id, x, y }) => {
      const shape = nodeGroups.get(id).querySelector('.body');
      const { width, height } = shape.getBBox();
      return { id, x, y, shape, rx: width / 2, ry: height / 2 };
    });
  const through = links.filter(({ id, source, target, type }) => {
    if (type === 'hidden') return false;
    const line = linkGroups.get(id).querySelector('.link-path');
    const [length, box] = [line.getTotalLength(), line.getBBox()];
    const near = bodies.filter(
      ({ id, x, y, rx, ry }) =>
        id !== source &&
        id !== target &&
        x + rx > box.x &&
        x - rx < box.x + box.width &&
        y + ry > box.y &&
        y - ry < box.y + box.height,
    );
    for (let at = 0; near.length > 0 && at < length;) {
      const point = line.getPointAtLength(at);
      const gapTo = ({ x, y, rx, ry }) => Math.max(Math.abs(point.x - x) - rx, Math.abs(point.y - y) - ry);
      const isIn = ({ x, y, shape }) =>
        [
          [-2, 0],
          [2, 0],
          [0, -2],
          [0, 2],
        ].every(([dx, dy]) => shape.isPointInFill(new DOMPoint(point.x - x + dx, point.y - y + dy)));
      if (near.some((body) => gapTo(body) < 0 && isIn(body))) return true;
      at += Math.max(4, Math.min(...near.map(gapTo)));
    }
    return false;
  });
  return {
    counts: [nodes.length, links.length],
    problems: graph.problems.map(({ message }) => message),
    lost: lost.map(([, label]) => bare(label)),
    through: through.map(({ id }) => id),
  };
}

function testDiagram(name, src, { nodes, links }, options = {}) {
  test(
    `${name} has its counts, no link through a node, and every label in its export`,
    options,
    async (t) => {
      const markup = `<script type="module" src="/dist/graph-view.js"></script><graph-view src="${src}"></graph-view>`;
      const { page } = await open(t, markup, { width: 1200, height: 800 });
      const { counts, problems, lost, through } = await page.$eval('graph-view', inspect);
      assert.deepEqual(
        { counts, problems, lost, through },
        { counts: [nodes, links], problems: [], lost: [], through: [] },
      );
    },
  );
}

for (const [name, counts] of Object.entries(OWN_FILES)) {
  site.pages[`/${name}`] = { body: readFileSync(`test/pages/diagrams/${name}`, 'utf8'), type: 'text/plain' };
  testDiagram(name, `/${name}`, counts);
}
for (const [name, counts] of SHARED_FILES) testDiagram(name, `/shared/${name}`, counts, needsSharedData);
