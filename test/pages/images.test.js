/** The `images` attribute, in each place where data can name an image. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cdn, open, settled, site } from '../support/site.js';

const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9"/></svg>';
const PLACES = ['built-in', 'filter', 'html', 'image', 'popup', 'tooltip'];
const TEMPLATES = `
  <graph-template type="card"><script type="text/nunjucks">
    <filter id="f"><feImage href="{{ base }}/filter.svg"/></filter><circle class="body" r="20" filter="url(#f)"/>
    <image xlink:href="{{ base }}/image.svg" width="9" height="9"/>
    <foreignObject width="9" height="9"><img src="{{ base }}/html.svg"></foreignObject>
  </script></graph-template>
  <graph-template type="card" kind="tooltip" source='<img src="{{ base }}/tooltip.svg">'></graph-template>`;

let runs = 0;

/** Shows images of both origins, hovers over each node and exports. Gives what each server was asked for. */
async function visitWith(t, attributes, act) {
  const folder = `/images-${runs++}`;
  for (const server of [site, cdn])
    for (const place of PLACES) server.pages[`${folder}/${place}.svg`] = { body: DOT, type: 'image/svg+xml' };
  // The second looks like a path, and leads to the other origin.
  const nodes = [folder, cdn.origin.replace('http://', '/\\') + folder].flatMap((base, at) => [
    { id: `plain ${at}`, image: `${base}/built-in.svg`, popup: { content: `<img src="${base}/popup.svg">` } },
    { id: `card ${at}`, type: 'card', base },
  ]);
  nodes.push({ id: 'inline', image: `data:image/svg+xml,${encodeURIComponent(DOT)}` });
  site.pages[`${folder}.json`] = { body: JSON.stringify({ nodes }) };
  const { page } = await open(
    t,
    `<script type="module" src="/dist/graph-view.js"></script><graph-view src="${folder}.json" ${attributes}>${TEMPLATES}</graph-view>`,
  );
  await act?.(page);
  for (const { x, y } of await page.$eval('graph-view', (graph) =>
    graph.toJSON().nodes.map((node) => graph.toClientPoint(node)),
  )) {
    await page.mouse.move(x, y);
    await settled(page);
    await page.$$eval('graph-view >>> [part=tooltip] img', (all) =>
      Promise.allSettled(all.map((image) => image.decode())),
    );
  }
  const file = await page.$eval('graph-view', (graph) => graph.toSVG());
  const asked = ({ requests }) => PLACES.filter((place) => requests.includes(`${folder}/${place}.svg`));
  const shown = await page.$eval('graph-view', (graph) => ({
    builtIn: graph.shadowRoot.querySelectorAll('[part=node-image]').length,
    templated: graph.shadowRoot.querySelectorAll('[data-templated] img[src]').length,
    codes: [...new Set(graph.problems.map(({ code }) => code))].sort(),
  }));
  return { own: asked(site), other: asked(cdn), named: file.includes(folder), ...shown };
}

const ALL = { own: PLACES, other: PLACES, named: false, builtIn: 3, templated: 2, codes: [] };
const NONE = {
  own: [],
  other: [],
  named: false,
  builtIn: 1,
  templated: 0,
  codes: ['image-blocked', 'unsafe-markup'],
};
const set = (images) => async (page) => {
  await page.$eval('graph-view', (graph, value) => (graph.images = value), images);
  await settled(page);
};

test('by default all images are requested', async (t) => {
  assert.deepEqual(await visitWith(t, ''), ALL);
});

test('same-origin asks nothing of another origin', async (t) => {
  assert.deepEqual(await visitWith(t, 'images="same-origin"'), {
    ...NONE,
    own: PLACES,
    builtIn: 2,
    templated: 1,
  });
});

test('none asks for nothing, and still shows data: images', async (t) => {
  assert.deepEqual(await visitWith(t, 'images="none"'), NONE);
});

test('a misspelt value is a problem, and allows nothing', async (t) => {
  assert.deepEqual(await visitWith(t, 'images="sameorigin"'), {
    ...NONE,
    codes: ['image-blocked', 'invalid-value', 'unsafe-markup'],
  });
});

test('a change takes effect at once, either way', async (t) => {
  assert.deepEqual(await visitWith(t, 'images="none"', set('all')), ALL);
  assert.deepEqual({ ...(await visitWith(t, '', set('none'))), own: [], other: [] }, NONE);
});
