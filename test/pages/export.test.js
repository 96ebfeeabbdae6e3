/** What goes into an exported file, and what must not. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cdn, open, site, summary } from '../support/site.js';

const SCRIPT = '<script type="module" src="/dist/graph-view.js"></script>';
const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9"/></svg>';
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
/** A font whose one letter, a, is a full square. */
const BLOCK = Buffer.from(
  'd09GMgABAAAAAAD4AAoAAAAAAkAAAACyAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAABmAANAocNgE2AiQDBgsGAAQgBTYHIBufARguCuwGeYc4UQ877IRGszD7EA/+35c3L5l14TmfrAvZIHRRLFkD0up3GxuO8RwnJKKREAQ1z94irsRpSizQfw+4ViViTKZ4Jc2BDTgISqYXZXZ8WygxgBcVnsQ3gYHEXQrclQmlBJ7zJScADFAIFBaAAkRZXZY/3Q0Ego8zTvytMxt++59Vs+yckAYIcpqRDdkCABDZIDCUAAMAAMNDitoIW/7+cLT1zlYaVNozOQA=',
  'base64',
);
const SECRET = { body: '{"token": "secret"}', type: 'application/json' };

const graphWith = (data, attributes = '', children = '') =>
  `${SCRIPT}<graph-view ${attributes}><script type="application/json">${JSON.stringify(data)}</script>${children}</graph-view>`;
const withPhoto = (photo) =>
  graphWith(
    { nodes: [{ id: 'a', photo }] },
    '',
    `<graph-template source='<circle r="9"/><image href="{{ photo }}" width="9" height="9"/>'></graph-template>`,
  );

async function exported(t, markup, options) {
  const { page } = await open(t, markup, options);
  const text = await page.$eval('graph-view', (graph) => graph.toSVG());
  return { page, text, problems: (await summary(page)).problems.join('\n') };
}

test('images are embedded, whatever type the server gives a bitmap', async (t) => {
  site.pages['/dot.svg'] = { body: DOT, type: 'image/svg+xml; charset=utf-8' };
  site.pages['/dot.png'] = { body: PNG, type: 'application/octet-stream' };
  for (const [path, body] of [
    ['/dot.svg', DOT],
    ['/dot.png', PNG],
  ]) {
    const { text, problems } = await exported(t, withPhoto(path), {
      headers: { 'content-security-policy': "default-src 'self'" },
    });
    assert.deepEqual([text.includes(Buffer.from(body).toString('base64')), problems], [true, '']);
  }
});

for (const type of ['application/json', 'image/png', 'image/svg+xml']) {
  test(`a response that is no image stays out, though it is called ${type}`, async (t) => {
    site.pages['/account'] = { ...SECRET, type };
    const { text, problems } = await exported(t, withPhoto('/account'));
    assert.doesNotMatch(text, /base64/);
    assert.match(problems, /could not be put into the export: it does not load as an image\.$/);
  });
}

test('a response stays out that is an image only when it is asked for as one', async (t) => {
  const before = async (page) => {
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      if (!request.url().endsWith('/me')) return request.continue();
      const isImage = request.resourceType() === 'image';
      return request.respond(
        isImage ? { body: PNG, contentType: 'image/png' } : { body: SECRET.body, contentType: SECRET.type },
      );
    });
  };
  const { text, problems } = await exported(t, withPhoto('/me'), { before });
  assert.doesNotMatch(text, /base64/);
  assert.match(problems, /does not load as an image/);
});

test('an image that img-src forbids is not fetched', async (t) => {
  site.pages['/private.png'] = { body: PNG, type: 'image/png' };
  const { text } = await exported(t, withPhoto('/private.png'), {
    headers: { 'content-security-policy': 'img-src data:' },
  });
  assert.doesNotMatch(text, /base64/);
  assert.ok(!site.requests.includes('/private.png'));
});

test('a graph that is fitted too small for its labels is exported with all of them', async (t) => {
  const links = Array.from({ length: 20 }, (_, at) => ({
    source: `Step ${at}`,
    target: `Step ${at + 1}`,
    label: 'then',
  }));
  const { page, text } = await exported(
    t,
    graphWith({ links }, 'layout="layered" node-shape="box" direction="right"'),
  );
  assert.ok((await page.$eval('graph-view', (graph) => graph.view.zoom)) < 0.45);
  const shown = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('[part=link-label]')].length,
    text,
  );
  assert.equal(shown, 20);
});

test('a crowd in a small element is exported with the label of every node', async (t) => {
  const links = Array.from({ length: 40 }, (_, at) => ({
    source: `Member ${at >> 2}`,
    target: `Member ${at + 1}`,
  }));
  const { page, text } = await exported(t, graphWith({ links }, 'style="width: 300px; height: 200px"'));
  const onScreen = await page.$$eval('graph-view >>> [part=node-label]:not([display])', (all) => all.length);
  assert.ok(onScreen < 41);
  assert.equal(text.match(/part="node-label"/g).length, 41);
});

const LABELLED = graphWith(
  { nodes: [{ id: 'aaaaaaaa', color: '#fff' }] },
  'style="font-family: Block; --graph-label-color: #f00"',
);
const face = (family, url, more = '') => `@font-face { font-family: ${family}; src: url(${url}); ${more} }`;

function redPixels(page) {
  return page.$eval('graph-view', async (graph) => {
    const bitmap = await createImageBitmap(await graph.toPNG({ scale: 1 }));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff0000ff).length;
  });
}

test('the faces that the text uses are embedded, and no others', async (t) => {
  site.pages['/fonts/block.woff2'] = { body: BLOCK, type: 'font/woff2' };
  site.pages['/fonts/fonts.css'] = {
    type: 'text/css',
    body: [
      `@media screen { ${face('"Block"', 'gone.woff2), url(block.woff2', 'font-weight: 400; unicode-range: U+0-FF')} }`,
      face('Block', 'unused.woff2', 'font-weight: bold'),
      face('Block', 'unused.woff2', 'font-weight: 400; unicode-range: U+400-4FF'),
      face('Other', 'unused.woff2'),
    ].join(''),
  };
  const { page, text, problems } = await exported(t, `<style>@import "/fonts/fonts.css";</style>${LABELLED}`);
  assert.deepEqual(
    [text.match(/@font-face/g).length, text.includes(BLOCK.toString('base64')), problems],
    [1, true, ''],
  );
  assert.ok(!site.requests.includes('/fonts/unused.woff2'));
  // Eight squares of 12 pixels, less their blurred edges.
  assert.ok((await redPixels(page)) > 8 * 10 * 10);
});

test('a font is embedded from the style sheet of another origin', async (t) => {
  cdn.pages['/block.woff2'] = { body: BLOCK, type: 'font/woff2' };
  cdn.pages['/fonts.css'] = { body: face('Block', 'block.woff2'), type: 'text/css' };
  const { text, problems } = await exported(
    t,
    `<link rel="stylesheet" href="${cdn.origin}/fonts.css">${LABELLED}`,
  );
  assert.deepEqual([text.includes(BLOCK.toString('base64')), problems], [true, '']);
});

test('a font that cannot be embedded is a problem', async (t) => {
  const script = `<script>document.fonts.add(new FontFace('Block', 'url(data:;base64,${BLOCK.toString('base64')})'))</script>`;
  const { text, problems } = await exported(t, script + LABELLED);
  assert.doesNotMatch(text, /@font-face/);
  assert.match(problems, /^The font "Block" could not be put into the export/);
});
