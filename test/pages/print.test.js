import assert from 'node:assert/strict';
import { test } from 'node:test';
import { communityGraph } from '../bench/graphs.js';
import { open, settled, site } from '../support/site.js';

const CHAIN = { links: Array.from({ length: 11 }, (_, at) => ({ source: `n${at}`, target: `n${at + 1}` })) };

/** A graph in a wide window, into which the reader has zoomed. */
async function zoomedIn(t, data, attributes) {
  site.pages['/printed.json'] = { body: JSON.stringify(data) };
  const markup = `<script type="module" src="/dist/graph-view.js"></script><graph-view src="/printed.json" ${attributes}></graph-view>`;
  const { page } = await open(t, markup, { width: 1600 });
  await page.$eval('graph-view', (graph) => (graph.view = { zoom: 6 }));
  await settled(page);
  return page;
}

/** A browser fires the event first, and only then lays the page out for the paper. */
async function toPaper(page) {
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMediaType('print');
  await page.setViewport({ width: 500, height: 700 });
}

const boxesOf = (page, part) =>
  page.$$eval(`graph-view >>> [part~=${part}]`, (all) =>
    all.map((each) => each.getBoundingClientRect().toJSON()).filter(({ width }) => width > 0),
  );

test('paper gets every node, beside the legend, and no buttons', async (t) => {
  const nodes = CHAIN.links.map(({ source }, at) => ({ id: source, group: at % 2 }));
  const data = { ...CHAIN, nodes: [...nodes, { id: 'n11' }] };
  const page = await zoomedIn(
    t,
    data,
    'layout="layered" direction="right" node-shape="box" controls search minimap editable legend="top-left"',
  );
  await toPaper(page);
  const [boxes, [legend]] = [await boxesOf(page, 'node'), await boxesOf(page, 'legend')];
  const [left, right] = [
    Math.min(...boxes.map((box) => box.left)),
    Math.max(...boxes.map((box) => box.right)),
  ];
  assert.equal(boxes.length, 12);
  assert.ok(
    left >= legend.right && left < legend.right + 40 && right > 460 && right <= 492,
    `${left} to ${right}`,
  );
  for (const part of ['controls', 'search', 'minimap', 'edit-bar'])
    assert.deepEqual(await boxesOf(page, part), [], part);
  assert.equal(await page.$eval('graph-view', (graph) => getComputedStyle(graph).breakInside), 'avoid');
});

test('a canvas is printed whole, and fills the paper', async (t) => {
  const page = await zoomedIn(t, communityGraph(1500, 1), 'node-labels="none"');
  await toPaper(page);
  const shot = await (await page.$('graph-view')).screenshot({ encoding: 'base64' });
  const ink = await page.evaluate(async (png) => {
    const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const { width, height } = bitmap;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const columns = new Set();
    new Uint32Array(context.getImageData(0, 0, width, height).data.buffer).forEach(
      (pixel, at) => pixel === 0xffffffff || columns.add(at % width),
    );
    return { left: Math.min(...columns), right: width - 1 - Math.max(...columns) };
  }, shot);
  assert.ok(
    Object.values(ink).every((margin) => margin > 0 && margin < 60),
    JSON.stringify(ink),
  );
});

test("the reader's view is back after printing", async (t) => {
  const page = await zoomedIn(t, CHAIN, '');
  const before = await boxesOf(page, 'node-shape');
  const onScreen = await page.$eval('graph-view', (graph) => {
    const count = () =>
      [...graph.shadowRoot.querySelectorAll('[part=node-shape]')]
        .map((shape) => shape.getBoundingClientRect())
        .filter(({ left, top, right, bottom }) => left > 0 && top > 0 && right < 1600 && bottom < 488).length;
    addEventListener('beforeprint', () => (window.printed = count()));
    return count();
  });
  await page.pdf({ format: 'A4' });
  await settled(page);
  assert.deepEqual([onScreen < 12, await page.evaluate('printed')], [true, 12]);
  assert.deepEqual(await boxesOf(page, 'node-shape'), before);
});
