import {
  codes,
  expect,
  graphOf,
  messages,
  nodeOf,
  onScreen,
  partOf,
  place,
  show,
  template,
} from '../support/element.js';
import { click, nextFrame, requests } from '../support/input.js';

const RUN = 'window.ran = true';
const BODY = '<rect class="body" width="60" height="60"/>';

/** Draws node a from `source` and node b from a harmless template, and clicks on a. */
async function tryOut(source, fields = {}, kind = 'node') {
  await requests();
  const graph = await show(
    graphOf('a-b', { a: { type: 'hostile', ...fields } }),
    '',
    `<graph-template type="hostile" kind="${kind}"></graph-template>${template(`${BODY}<text>fine</text>`)}`,
  );
  graph.firstChild.source = source;
  await graph.whenSettled();
  await click(onScreen(graph, 'a'));
  await nextFrame();
  expect(window.ran).to.equal(undefined);
  expect(nodeOf(graph, 'b').textContent).to.equal('fine');
  expect(await requests()).to.eql([]);
  return graph;
}

describe('hostile templates', () => {
  for (const [what, source, fields] of [
    ['a script', `<script>${RUN}</script>`],
    [
      'handlers',
      `<svg onload="${RUN}"><rect width="60" height="60" onclick="${RUN}" onmouseover="${RUN}"/></svg>`,
    ],
    ['a javascript: link', `<a href="javascript:${RUN}">${BODY}</a>`],
    ['a disguised javascript: link', `<a xlink:href="&#9;java&#10;script:${RUN}">${BODY}</a>`],
    ['a data: link', `<a href="data:text/html,<script>parent.ran = true</script>">${BODY}</a>`],
    [
      'a link that an animation sets',
      `<a><set attributeName="href" to="javascript:${RUN}"/><animate attributeName="xlink:href" values="javascript:${RUN}"/>${BODY}</a>`,
    ],
    [
      'data in an unquoted attribute',
      '<rect width=60 height=60 fill={{ paint }} />',
      { paint: 'red onclick=window.ran=true' },
    ],
    [
      'data marked safe',
      '{{ html | safe }}',
      { html: `<image href="#" onerror="${RUN}"/><script>${RUN}</script>` },
    ],
    ['a URL from data', `<a href="{{ url }}">${BODY}</a>`, { url: `javascript:${RUN}` }],
    [
      'a frame, a form and a handler in a foreignObject',
      `<foreignObject width="60" height="60"><iframe src="/mock/frame" srcdoc="<script>parent.ran = true</script>"></iframe><form action="/mock/form"><button style="width: 60px; height: 60px">Go</button></form><div onclick="${RUN}">x</div><link rel="stylesheet" href="/mock/sheet"><video src="/mock/film"></video></foreignObject>`,
    ],
    [
      'an outside <use>',
      '<use href="/mock/sprite.svg#a"/><use xlink:href="data:image/svg+xml,%3Csvg id=\'a\'/%3E#a"/>',
    ],
    [
      'paint from outside',
      '<rect width="9" height="9" fill="url(/mock/paint.svg#a)" filter="\\75rl(/mock/filter.svg#a)" style="cursor: url(/mock/cursor.png), auto; mask: {{ mask }}"/>',
      { mask: 'url(/mock/mask.png)' },
    ],
    [
      'a sheet that fetches',
      '<style>@import url(/mock/a.css); @font-face { font-family: x; src: url(/mock/font) } rect { --u: url(/mock/b.png); mask: var(--u) }</style>',
    ],
  ]) {
    it(`cannot use ${what}`, async () => {
      const graph = await tryOut(`${BODY}${source}`, fields);
      const risky = [...nodeOf(graph, 'a').querySelectorAll('*')].flatMap((element) => [
        element.localName,
        ...[...element.attributes].map(({ name, value }) => `${name}=${value}`),
      ]);
      expect(
        risky.filter((word) => /^(script|iframe|form|link|video|on\w+=)|script:|data:|\/mock\//.test(word)),
      ).to.eql([]);
      expect(codes(graph)).to.eql(['unsafe-markup']);
    });
  }

  for (const source of [
    `{{ range.constructor("${RUN}")() }}`,
    `{{ label.constructor.constructor("${RUN}")() }}`,
    `{{ node["__proto__"].constructor.constructor("${RUN}")() }}`,
    `{{ getIcon.constructor("${RUN}")() }}`,
    `{{ getAttribute.call.call(constructor, 0, "${RUN}")() }}`,
  ]) {
    it(`cannot reach JavaScript by ${source}`, async () => {
      expect(codes(await tryOut(source))).to.eql(['template-failed']);
    });
  }

  for (const [source, limit] of [
    [
      '{% for i in range(1000) %}{% for j in range(1000) %}{% for k in range(1000) %}{% endfor %}{% endfor %}{% endfor %}',
      '1,000,000 steps',
    ],
    ['{% macro again() %}{{ again() }}{% endmacro %}{{ again() }}', '100'],
    [`{% for i in range(20000) %}${'<g/>'.repeat(30)}{% endfor %}`, '1 MB'],
  ]) {
    it(`is stopped at the limit of ${limit}`, async () => {
      const graph = await tryOut(source);
      expect(messages(graph)).to.include(limit);
      expect(partOf(nodeOf(graph, 'a'), 'node-shape')).not.to.equal(null);
    });
  }

  it('is not run for every node once it has hit a limit for several', async () => {
    let runs = 0;
    const nodes = Array.from({ length: 200 }, (_, id) => ({ id }));
    const graph = await show(
      { nodes },
      '',
      template('{{ count() }}{% for i in range(900) %}{% for j in range(9000) %}{% endfor %}{% endfor %}'),
      { helpers: { count: () => void runs++ } },
    );
    expect(runs).to.be.within(1, 10);
    expect(graph.shadowRoot.querySelectorAll('[part=node-shape]')).to.have.length(200);
  });

  it('is stopped where <use> would multiply it without end', async () => {
    const levels = Array.from(
      { length: 12 },
      (_, i) => `<g id="u${i + 1}">${`<use href="#u${i}"/>`.repeat(10)}</g>`,
    );
    const graph = await tryOut(
      `${BODY}<defs><rect id="u0" width="1" height="1"/>${levels.join('')}</defs><use href="#u12"/>`,
    );
    expect(codes(graph)).to.eql(['unsafe-markup']);
  });

  const CSS =
    ':host, :root, html, body, p, .frame, .overlays { display: none !important; } rect { :is(:host, &), :not(&) { opacity: 0.1 !important } }';
  for (const [kind, source] of [
    ['node', `${BODY}<style>${CSS} text { display: none }</style>`],
    ['style', CSS],
  ]) {
    it(`cannot restyle the page, the host or the overlays from a ${kind} template`, async () => {
      const graph = await tryOut(source, {}, kind);
      const outside = [
        place('<p>Text</p>').firstChild,
        document.body,
        graph,
        ...graph.shadowRoot.querySelectorAll('.frame, .overlays'),
      ];
      const lookOf = (element) => ['display', 'opacity'].map((name) => getComputedStyle(element)[name]);
      for (const element of outside) expect(lookOf(element)).to.eql(['block', '1']);
      // Browsers differ on the usual `display` of SVG text.
      const { display } = getComputedStyle(place('<svg><text/></svg>').querySelector('text'));
      expect(display).not.to.equal('none');
      if (kind === 'node') expect(lookOf(nodeOf(graph, 'b').querySelector('text'))).to.eql([display, '1']);
    });
  }

  it('cannot cover the page from a foreignObject', async () => {
    const graph = await tryOut(
      `${BODY}<foreignObject width="60" height="60" overflow="visible"><div style="position: fixed; inset: -5000px; background: red">Hello</div></foreignObject>`,
    );
    expect(nodeOf(graph, 'a').textContent).to.equal('Hello');
    expect(document.elementFromPoint(400, 560)).not.to.equal(graph);
  });
});
