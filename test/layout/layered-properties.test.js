/** What holds for every layered drawing, on generated graphs with nested groups, ports and labels. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { encloses, grow, intersects } from '../../src/geometry/box.js';
import { distance } from '../../src/geometry/vector.js';
import { boxOf, passes } from '../bench/diagram-measures.js';
import { seededRandom } from '../bench/graphs.js';
import { drawLayered, generatedDiagram } from './diagram-support.js';
import { range } from './support.js';

const RUNS = Number(process.env.RUNS ?? 90);
const cases = range(RUNS).map((seed) => {
  const [graph, options] = generatedDiagram(seededRandom(seed + 1));
  return { seed, graph, options, ...drawLayered(graph, options) };
});
const overlap = (a, b) => intersects(grow(a, -0.1), b);

function forEachCase(name, check) {
  test(name, () => cases.forEach((each) => check(each, `seed ${each.seed}`)));
}

/** The groups around a node, and for a container its own. */
function groupsOf({ nodes, groups }, node) {
  const around = [];
  for (let group = nodes[node].group ?? -1; group >= 0; group = groups[group].parent) around.push(group);
  return around;
}

const leavesOf = ({ nodes, groups }) =>
  range(nodes.length).filter((i) => !groups.some(({ node }) => node === i));

/** A node's label stands to its right, or under it where the layers run sideways. */
function labelBoxOf({ x, y, width, height, label }, { direction }) {
  const isSideways = /left|right/.test(direction);
  const at = isSideways
    ? { x, y: y + (height + label.height) / 2 + 4 }
    : { x: x + (width + label.width) / 2 + 4, y };
  return boxOf({ ...label, ...at });
}

const nodeLabelsOf = (drawing) =>
  drawing.nodes.filter(({ label }) => label).map((node) => labelBoxOf(node, drawing.options));

forEachCase('no two nodes or labels overlap', (drawing, where) => {
  const boxes = [
    ...leavesOf(drawing).map((node) => boxOf(drawing.nodes[node])),
    ...nodeLabelsOf(drawing),
    ...drawing.links.filter(({ label }) => label).map(({ label }) => boxOf(label)),
  ];
  boxes.forEach((a, i) => boxes.slice(0, i).forEach((b) => assert.ok(!overlap(a, b), where)));
});

forEachCase('a group holds its members with room for its title, and no stranger', (drawing, where) => {
  drawing.groups.forEach(({ box, padding, minSize }, group) => {
    const inside = {
      left: box.left + padding.left,
      top: box.top + padding.top,
      right: box.right - padding.right,
      bottom: box.bottom - padding.bottom,
    };
    const check = (other, isMember) =>
      assert.ok(isMember ? encloses(grow(inside, 0.01), other) : !overlap(box, other), where);
    for (const node of leavesOf(drawing))
      check(boxOf(drawing.nodes[node]), groupsOf(drawing, node).includes(group));
    drawing.groups.forEach((other, index) => {
      if (other.parent === drawing.groups[group].parent && index !== group) check(other.box, false);
      if (other.parent === group) check(other.box, true);
    });
    assert.ok(box.right - box.left >= minSize.width && box.bottom - box.top >= minSize.height - 0.01, where);
  });
});

forEachCase('no link enters a node, a label or a group that it has no business in', (drawing, where) => {
  drawing.links.forEach(({ source, target, points }, index) => {
    const own = [source, target].flatMap((node) => groupsOf(drawing, node));
    const boxes = {
      node: leavesOf(drawing)
        .filter((node) => !drawing.nodes[node].round || (node !== source && node !== target))
        .map((node) => boxOf(drawing.nodes[node])),
      group: drawing.groups.filter((_, group) => !own.includes(group)).map(({ box }) => box),
      'link label': drawing.links
        .filter(({ label }, other) => label && other !== index)
        .map(({ label }) => boxOf(label)),
      'node label': nodeLabelsOf(drawing),
    };
    for (const [name, list] of Object.entries(boxes))
      for (const box of list)
        assert.ok(!passes(points, grow(box, -1.5)), `${where}: link ${index} enters a ${name}`);
  });
});

forEachCase(
  'a route runs from its source to its target, by their ports, and has its label',
  (drawing, where) => {
    drawing.links.forEach((link, index) => {
      if (link.points.length === 0) return;
      assert.equal(!!link.label, !!drawing.graph.links[index].label, where);
      for (const [end, point] of [
        ['source', link.points[0]],
        ['target', link.points.at(-1)],
      ]) {
        const node = drawing.nodes[link[end]];
        const box = drawing.groups.find((group) => group.node === link[end])?.box ?? boxOf(node);
        assert.ok(intersects(grow(box, 0.01), boxOf({ ...point, width: 0, height: 0 })), where);
        const ports = link[`${end}Ports`];
        const at = { x: point.x - node.x, y: point.y - node.y };
        if (ports)
          assert.ok(
            ports.some((port) => distance(port, at) < 0.01),
            where,
          );
      }
    });
  },
);

test('without groups every link has a route, and with them nearly all between nodes do', () => {
  const shares = [false, true].map((hasGroups) => {
    const links = cases
      .filter(({ groups }) => groups.length > 0 === hasGroups)
      .flatMap(({ links, groups }) =>
        links.filter(({ source, target }) => !groups.some(({ node }) => node === source || node === target)),
      );
    return links.filter(({ points }) => points.length > 0).length / links.length;
  });
  assert.equal(shares[0], 1);
  assert.ok(shares[1] > 0.9, `${shares[1]}`);
});

forEachCase(
  'nodes of one given layer share it, and a lower number comes earlier',
  ({ nodes, options }, where) => {
    const along = ({ x, y }) => ({ down: y, up: -y, right: x, left: -x })[options.direction];
    const given = range(nodes.length).filter((node) => options.nodeLayer[node] >= 0);
    for (const a of given)
      for (const b of given)
        assert.equal(
          Math.sign(along(nodes[a]) - along(nodes[b])),
          Math.sign(options.nodeLayer[a] - options.nodeLayer[b]),
          where,
        );
  },
);

test('orthogonal links run level or upright, and overlap only where they share an end', () => {
  for (const { links, seed } of cases.filter(({ options }) => options.linkShape === 'orthogonal')) {
    const pieces = links.flatMap((link) =>
      link.points
        .slice(1)
        .map((b, i) => ({ link, a: link.points[i], b }))
        .filter(({ a, b }) => distance(a, b) > 4),
    );
    for (const [i, { link, a, b }] of pieces.entries()) {
      const [along, across] = Math.abs(a.x - b.x) > Math.abs(a.y - b.y) ? 'xy' : 'yx';
      assert.ok(Math.abs(a[across] - b[across]) < 1, `seed ${seed}`);
      for (const other of pieces.slice(0, i)) {
        const ends = new Set([link.source, link.target, other.link.source, other.link.target]);
        const isInLine = [other.a, other.b].every((point) => Math.abs(point[across] - a[across]) < 1);
        const shared =
          Math.min(Math.max(a[along], b[along]), Math.max(other.a[along], other.b[along])) -
          Math.max(Math.min(a[along], b[along]), Math.min(other.a[along], other.b[along]));
        assert.ok(ends.size < 4 || !isInLine || shared < 1, `seed ${seed}`);
      }
    }
  }
});

test('the same input gives the same result', () => {
  for (const { graph, options, nodes, routes } of cases.slice(0, 15)) {
    const again = drawLayered(graph, options);
    assert.deepEqual([again.nodes, again.routes], [nodes, routes]);
  }
});
