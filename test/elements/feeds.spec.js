/** Updates that come faster than they can be drawn. */
import { seededRandom } from '../bench/graphs.js';
import { expect, graphOf, nodeOf, parts, record, show, template } from '../support/element.js';
import { allowMotion, mock, nextFrame, release } from '../support/input.js';
import { nextTask, withShortSlices } from '../support/slices.js';

const CARD = template('<rect class="body" width="40" height="20"/><text y="14">{{ value }}</text>');

function chainOf(count, value) {
  const nodes = Array.from({ length: count }, (_, index) => ({ id: `n${index}`, value }));
  return { nodes, links: nodes.slice(1).map(({ id }, index) => ({ source: `n${index >> 1}`, target: id })) };
}

const valueShown = (graph) => Number(nodeOf(graph, 'n0')?.textContent);

/** Each sends one update, which gives n0 the value `tick`. */
const FEEDS = {
  'new values': (graph, tick) => (graph.data = chainOf(30, tick)),
  'new nodes and values': (graph, tick) => (graph.data = chainOf(30 + (tick % 7), tick)),
  'edits of a value': (graph, tick) => graph.change('n0', { value: tick }),
  'edits that add and delete': (graph, tick) => {
    graph.add({ nodes: [{ id: `t${tick}` }], links: [{ source: 'n1', target: `t${tick}` }] });
    if (graph.getNode(`t${tick - 3}`)) graph.delete(`t${tick - 3}`);
    graph.change('n0', { value: tick });
  },
  'data and an attribute': (graph, tick) =>
    Object.assign(graph, { data: chainOf(30, tick), linkWidth: 1 + (tick % 3) }),
};

/** Sends an update every few tasks, and never leaves time for one to finish, until the picture has advanced three times. */
async function expectAdvance(graph, send, random, read = valueShown) {
  const seen = [read(graph)];
  let tick = 0;
  await withShortSlices(async () => {
    for (let frames = 0, frame; seen.length <= 3 && frames < 600;) {
      frame ??= nextFrame().then(() => (frames++, (frame = undefined)));
      send(++tick);
      for (let tasks = 1 + Math.floor(3 * random()); tasks > 0; tasks--) await nextTask();
      if (read(graph) !== seen.at(-1)) seen.push(read(graph));
    }
  }, 5);
  expect(seen).to.have.length(4);
  expect(seen).to.eql(seen.toSorted((a, b) => a - b));
  return tick;
}

describe('under a feed', () => {
  for (const [name, feed] of Object.entries(FEEDS))
    for (const attributes of ['', 'layout="layered"']) {
      it(`of ${name}, the picture keeps advancing and ends on the last ${attributes}`, async () => {
        const graph = await show(chainOf(30, 0), attributes, CARD);
        const last = await expectAdvance(graph, (tick) => feed(graph, tick), seededRandom(1));
        await graph.whenSettled();
        expect([valueShown(graph), graph.problems]).to.eql([last, []]);
      });
    }

  for (const seed of [1, 2, 3, 4]) {
    it(`of any data and edits, the picture keeps advancing (seed ${seed})`, async () => {
      if (seed % 2) await allowMotion();
      const random = seededRandom(seed);
      const graph = await show(chainOf(30, 0), '', CARD);
      const feeds = Object.values(FEEDS);
      const send = (tick) => {
        try {
          feeds[Math.floor(random() * feeds.length)](graph, tick);
        } catch (thrown) {
          // An edit is refused while new data is on its way.
          if (thrown.code !== 'not-loaded') throw thrown;
        }
      };
      await expectAdvance(graph, send, random);
    });
  }

  it('that starts with an empty element, nodes get their positions', async () => {
    const graph = await show(undefined, '', CARD);
    const send = (tick) => (graph.data = chainOf(40 + (tick % 5), tick));
    await expectAdvance(graph, send, seededRandom(1), (graph) => valueShown(graph) || 0);
  });

  it('a call that waits for new data is made once that data is drawn', async () => {
    const graph = await show(chainOf(30, 0), '', CARD);
    graph.data = chainOf(31, 0);
    graph.selection = ['n30'];
    await expectAdvance(graph, (tick) => (graph.data = chainOf(31, tick)), seededRandom(1));
    expect(graph.selection.nodes).to.eql(['n30']);
  });

  it('of src from a slow server, one of the files is shown, and none after a newer one', async () => {
    const graph = await show(graphOf('a-b'), '', CARD);
    const urls = [];
    const ask = async () => {
      urls.push(
        await mock(`feed-${urls.length}`, { body: JSON.stringify(chainOf(2, urls.length)), held: true }),
      );
      graph.src = urls.at(-1);
      await graph.updateComplete;
    };
    const loads = record(graph, 'graph-load');
    for (let count = 0; count < 4; count++) await ask();
    for (const url of urls.slice(0, -1)) await release(url);
    while (!valueShown(graph)) await nextFrame();
    expect([valueShown(graph), loads.length]).to.eql([1, 1]);

    await ask();
    await release(urls[4]);
    await graph.whenSettled();
    await release(urls[3]);
    await nextFrame();
    expect([valueShown(graph), loads.length, parts(graph, 'node').length]).to.eql([4, 2, 2]);
  });
});
