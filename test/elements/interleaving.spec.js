/** Changes that come while an update is under way. */
import { seededRandom } from '../bench/graphs.js';
import { expect, graphOf, parts, positions, show, template } from '../support/element.js';
import { emulate } from '../support/input.js';
import { nextTask, withShortSlices } from '../support/slices.js';

const CARD = template(
  '<svg width="60" height="20"><rect class="body" width="60" height="20" fill="{{ color }}"/><text y="14">{{ label }}</text></svg>',
  'type="card"',
);
const ATTRIBUTES = {
  'node-filter': ['{{ size > 1 }}', '{{ size != 2 }}'],
  'link-filter': ['{{ source.size != 3 }}'],
  'hide-unlinked': [''],
  'node-size': ['12', '{{ 4 + size * 3 }}'],
  'node-label': ['{{ size }}'],
  'link-color': ['teal'],
  directed: [''],
  collapsible: [''],
  layout: ['radial', 'none', 'layered', 'layered', 'tree'],
  'link-shape': ['orthogonal', 'smooth'],
};

/** Each item's SVG, but for its labels' places, which depend on the view. */
function pictureOf(graph) {
  const numbers = (text) =>
    text?.replace(/-?[\d.]+(e-\d+)?/g, (number) => Math.round(Number(number) + 0.123));
  const describe = (group) => [
    group.part.value,
    group.dataset.id,
    group.textContent,
    ...['fill', 'color'].map((name) => group.getAttribute(name)),
    numbers(group.getAttribute('transform')),
    ...[...group.querySelectorAll('path, circle, rect')].map((shape) =>
      numbers(['d', 'r', 'width'].map((name) => shape.getAttribute(name)).join()),
    ),
  ];
  const groups = new Set(['node', 'link', 'cluster'].flatMap((name) => parts(graph, name)));
  return [...groups].map((group) => describe(group).join(' ')).sort();
}

function changesFor(graph, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  let count = 0;
  const newNode = (id = `n${count++}`) => ({
    id,
    size: pick([1, 2, 3]),
    color: pick(['red', 'blue']),
    type: pick(['card', 'dot']),
    ...pick([{}, {}, { cluster: 'j' }, { cluster: 'k' }, { parent: 'box' }]),
  });
  const anyId = () => pick(graph.toJSON().nodes.filter(({ id }) => id !== 'box'))?.id ?? 'box';
  const data = () => {
    const nodes = ['a', 'b', 'c', 'd', 'e', 'f', 'g'].filter(() => random() < 0.85).map(newNode);
    graph.data = {
      nodes: [...nodes, { id: 'box', size: 3, container: true }],
      links: nodes.map(({ id }) => ({ source: id, target: pick(nodes).id })),
      clusters: [
        { id: 'j', color: 'green' },
        { id: 'k', color: 'gray' },
      ],
    };
  };
  const changes = {
    data,
    add: (node = newNode()) => graph.add({ nodes: [node], links: [{ source: node.id, target: anyId() }] }),
    delete: (id = anyId()) => id === 'box' || graph.delete(id),
    change: () => graph.change(anyId(), pick([{ label: `L${count++}` }, { size: 1 }, { cluster: 'k' }])),
    undo: () => graph.undo(),
    redo: () => graph.redo(),
    collapse: () => graph.collapse(pick(['j', 'k'])),
    expand: () => graph.expand(pick(['j', 'k'])),
    fold() {
      const { nodes, links } = graph.toJSON();
      const id = pick([...links.map(({ source }) => source), ...nodes.flatMap(({ parent }) => parent ?? [])]);
      if (id) graph[pick(['collapse', 'collapse', 'expand'])](id);
    },
    attribute(name = pick(Object.keys(ATTRIBUTES))) {
      if (graph.hasAttribute(name)) graph.removeAttribute(name);
      else graph.setAttribute(name, pick(ATTRIBUTES[name]));
    },
  };
  const any = (name = pick([...Object.keys(changes), 'add', 'attribute'])) => {
    try {
      changes[name]();
    } catch (thrown) {
      // An edit is refused while new data is on its way.
      if (thrown.code !== 'not-loaded') throw thrown;
    }
    return name;
  };
  return { data, any };
}

async function expectTruePicture(graph, story) {
  await graph.whenSettled();
  const attributes = Object.keys(ATTRIBUTES).filter((name) => graph.hasAttribute(name));
  const copy = await show(
    graph.toJSON(),
    attributes.map((name) => `${name}="${graph.getAttribute(name)}"`).join(' '),
    CARD,
  );
  // A hull takes in labels, which keep their screen size, so hulls can be compared only in the same view.
  const withoutHulls = (picture) => picture.map((line) => line.replace(/M[^MZ]*A[^MZ]*Z/, ''));
  expect(withoutHulls(pictureOf(graph)), story).to.eql(withoutHulls(pictureOf(copy)));
  graph.fit();
  await graph.whenSettled();
  expect(pictureOf(graph), story).to.eql(pictureOf(copy));
  expect(graph.problems, story).to.eql([]);
  copy.remove();
}

describe('changes during an update', () => {
  beforeEach(() => emulate({ 'prefers-reduced-motion': 'reduce' }));

  for (const seed of [1, 2, 3, 4]) {
    it(`leave the picture that a new element draws (seed ${seed})`, async () => {
      const graph = await show(undefined, '', CARD);
      const { data, any } = changesFor(graph, seededRandom(seed));
      data();
      await graph.whenSettled();
      // A pass over these graphs yields fewer times than this.
      for (let tasks = 0; tasks < 20; tasks++) {
        const story = [];
        await withShortSlices(async () => {
          for (let change = 0; change < 4; change++) {
            story.push(any());
            for (let task = 0; task < tasks; task++) await nextTask();
          }
        });
        await expectTruePicture(graph, `${story}, ${tasks} tasks apart`);
      }
    });
  }

  it('show an added node and drop a deleted one, wherever they fall', async () => {
    for (let tasks = 0; tasks < 14; tasks++) {
      const graph = await show(graphOf('a-b b-c', { a: { type: 'card' }, b: { type: 'card' } }), '', CARD);
      await withShortSlices(async () => {
        graph.add({ id: 'early', type: 'card' });
        for (let task = 0; task < tasks; task++) await nextTask();
        graph.add({ id: 'late' });
        graph.delete('b');
      });
      await graph.whenSettled();
      expect(parts(graph, 'node').map(({ dataset }) => dataset.id)).to.have.members([
        'a',
        'c',
        'early',
        'late',
      ]);
      graph.remove();
    }
  });

  it('keep a relayout() that setForce() follows', async () => {
    const results = [];
    for (const calls of [
      ['relayout', 'setForce'],
      ['setForce', 'relayout'],
    ]) {
      const graph = await show(graphOf('a-b b-c c-a c-d'));
      graph.pin(['a', 'b', 'c', 'd'], 5000, 5000);
      graph.unpin();
      await graph.whenSettled();
      for (const call of calls) graph[call]('idle', () => {});
      await graph.whenSettled();
      results.push(positions(graph));
    }
    expect(results[0]).to.eql(results[1]);
    expect(Math.abs(results[0].a.x)).to.be.below(500);
  });
});
