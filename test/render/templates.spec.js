import {
  along,
  codes,
  distance,
  expect,
  graphOf,
  linkOf,
  messages,
  nodeOf,
  onScreen,
  once,
  pairOf,
  partOf,
  parts,
  place,
  positions,
  show,
  template,
  update,
} from '../support/element.js';
import {
  allowMotion,
  drag,
  mock,
  moveTo,
  nextFrame,
  plus,
  release,
  requests,
  screenshot,
} from '../support/input.js';

const textOf = (graph, id = 'a') => nodeOf(graph, id).textContent.trim();
const isBuiltIn = (graph, id) => !!partOf(nodeOf(graph, id), 'node-shape');
const svg = (tag, attributes = {}) => {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  return element;
};

describe('template sources', () => {
  const SOURCE = '<circle r="9"/><text>{{ "few" if n < 3 and n > 1 else "R&D" }}</text>';
  const data = pairOf({}, { n: 2 }, { n: 5 });

  for (const [form, markup] of Object.entries({
    'the source attribute': `<graph-template source='${SOURCE}'></graph-template>`,
    src: '<graph-template src="/mock/node.svg"></graph-template>',
    'a script': template(SOURCE),
    'a <template>': `<graph-template><template><svg>${SOURCE}</svg></template></graph-template>`,
    'a <template> with no <svg>': `<graph-template><template>${SOURCE}</template></graph-template>`,
    'plain children': `<graph-template><svg>${SOURCE}</svg></graph-template>`,
    'plain children with no <svg>': `<graph-template>${SOURCE}</graph-template>`,
  })) {
    it(`draws from ${form}`, async () => {
      await mock('node.svg', SOURCE);
      const graph = await show(data, '', markup);
      expect([textOf(graph, 'a'), textOf(graph, 'b'), messages(graph)]).to.eql(['few', 'R&D', '']);
      expect(nodeOf(graph, 'a').querySelector('text').getBBox().width).to.be.above(5);
    });
  }

  it('ranks builder, source, src, script, template and children', async () => {
    const src = await mock('ranked.svg', '<text>src</text>');
    const graph = await show(
      data,
      '',
      `<graph-template src="${src}"><svg><text>plain</text></svg><template><text>template</text></template><script type="text/nunjucks"><text>script</text></script></graph-template>`,
    );
    const child = graph.firstChild;
    const builder = ({ id, node }) => Object.assign(svg('text'), { textContent: `built ${id} ${node.n}` });
    Object.assign(child, { source: '<text>source</text>', builder });
    const seen = [];
    for (const step of [
      () => {},
      () => (child.builder = undefined),
      () => (child.source = undefined),
      () => child.removeAttribute('src'),
      () => child.lastChild.remove(),
      () => child.lastChild.remove(),
    ]) {
      step();
      await graph.whenSettled();
      seen.push(textOf(graph));
    }
    expect(seen).to.eql(['built a 2', 'source', 'src', 'script', 'template', 'plain']);
  });

  for (const tag of [
    '<rect {% if n %}fill="red"{% endif %} width="9" height="9"/>',
    '<rect fill="{{ "red" if n }}" width="9" height="9"/>',
  ]) {
    it(`says to use the script form for ${tag}`, async () => {
      const graph = await show(data, '', `<graph-template><svg>${tag}</svg></graph-template>`);
      expect(messages(graph)).to.include('<rect>').and.include('<script type="text/nunjucks">');
      expect(isBuiltIn(graph, 'a')).to.equal(true);
    });
  }

  it('redraws when a template is added, edited or removed', async () => {
    const graph = await show(data);
    graph.innerHTML = '<graph-template><template><text>one</text></template></graph-template>';
    await graph.whenSettled();
    expect(textOf(graph)).to.equal('one');
    graph.querySelector('template').content.firstChild.textContent = 'two';
    await graph.whenSettled();
    expect(textOf(graph)).to.equal('two');
    graph.firstChild.remove();
    await graph.whenSettled();
    expect([isBuiltIn(graph, 'a'), textOf(graph)]).to.eql([true, 'a']);
  });

  it('falls back to the built-in look where a template does not parse or throws', async () => {
    const sources =
      template('<text>\n{% if %}</text>', 'type="bad"') +
      template('<text>{{ boom() if id == "b" else "fine" }}</text>');
    const graph = await show(graphOf('a-b b-c', { a: { type: 'bad' } }), '', sources);
    expect(['a', 'b', 'c'].map((id) => isBuiltIn(graph, id))).to.eql([true, true, false]);
    expect(messages(graph))
      .to.match(/type="bad".*line 2/i)
      .and.match(/node "b".*boom/);
    await update(graph, { helpers: { boom: () => 'mended' } });
    expect([textOf(graph, 'b'), graph.problems.length]).to.eql(['mended', 1]);
  });

  it('includes, imports and extends templates by name, and follows their edits', async () => {
    const graph = await show(
      data,
      '',
      template('<text>{% block body %}{% endblock %}</text>', 'name="base"') +
        template('{% macro twice(x) %}{{ x }}{{ x }}{% endmacro %}', 'name="tools"') +
        template('!', 'name="mark"') +
        template(
          '{% extends "base" %}{% block body %}{% import "tools" as t %}{{ t.twice(id) }}{% include "mark" %}{% endblock %}',
          'type="t"',
        ),
    );
    expect(isBuiltIn(graph, 'a')).to.equal(true);
    await update(graph, { data: pairOf({}, { type: 't' }) });
    expect(textOf(graph)).to.equal('aa!');
    graph.querySelector('[name=mark]').source = '?';
    await graph.whenSettled();
    expect(textOf(graph)).to.equal('aa?');
  });

  it('picks by template, definition.model, type and definition.type', async () => {
    const nodes = [
      { template: 'p', definition: { model: 'q', type: 's' }, type: 'r' },
      { template: 'none', definition: { model: 'q', type: 's' }, type: 'r' },
      { definition: { type: 's' }, type: 'r' },
      { definition: { type: 's' } },
      { type: 'none' },
    ];
    const graph = await show(
      { nodes },
      '',
      [...'pqrs'].map((name) => template(`<text>${name}</text>`, `type="${name}"`)).join('') +
        template('<text>any</text>'),
    );
    expect([...'01234'].map((id) => textOf(graph, id))).to.eql(['p', 'q', 'r', 's', 'any']);
  });
});

describe('what a template sees', () => {
  it('is the whole context, with helpers and filters', async () => {
    const names = [
      'own',
      'node.own',
      'label',
      'name',
      'externalId',
      'color',
      'radius',
      'degree',
      'inDegree',
      'outDegree',
      'theme',
      'isHovered',
      'isSelected',
      'isReadOnly',
      'canHaveLink',
      'hasError',
      'numberOfErrors',
      'hasWarning',
      'numberOfWarnings',
      'definition.type',
      'definition.gap',
      'definition.minWidth',
      'drawOption.x',
      'drawOption.width',
      'attributes | length',
      'getAttribute("size").value',
      'getAttribute("no") === null',
      'unit',
      'own | double',
    ];
    const node = {
      own: 4,
      label: { text: 'L' },
      type: 't',
      color: 'red',
      radius: 9,
      errors: ['x', 'y'],
      definition: { gap: 1 },
      attributes: [{ name: 'size', value: 'XL' }],
    };
    const source = `<text>${names.map((name) => `{{ ${name} }}`).join(' ')}</text>`;
    const graph = await show(
      pairOf({}, node),
      '',
      template(source, 'type="t" gap="2" min-width="3" width="80"'),
      { helpers: { unit: 'ms' }, filters: { double: (n) => 2 * n } },
    );
    expect(textOf(graph)).to.equal(
      '4 4 L L a red 9 1 0 1 light false false true false true 2 false 0 t 1 3 0 80 1 XL true ms 8',
    );
  });

  it('runs again only when something that it read has changed', async () => {
    await allowMotion();
    const runs = [];
    const helpers = { count: (id) => void runs.push(id) };
    const graph = await show(
      graphOf('a-b b-c'),
      '',
      template('<circle r="12"/><text>{{ count(id) }}{{ payload.shown }}</text>'),
      { helpers },
    );
    runs.length = 0;
    await drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 50, 50));
    await update(graph, { linkDistance: 150, view: { zoom: 2 } });
    await update(graph, { data: graph.toJSON() });
    await update(graph, { data: graphOf('a-b b-c', { a: { color: 'red' }, b: { payload: { shown: 1 } } }) });
    await update(graph, { data: graphOf('a-b b-c', { b: { payload: { shown: 1, other: 2 } } }) });
    expect(runs).to.eql(['b']);
  });

  it('never takes data for source or for markup', async () => {
    const label = '{{ 7 * 7 }}<tspan>"';
    const graph = await show(
      pairOf({}, { label }),
      '',
      template('<text aria-label="{{ label }}">{{ label }}</text>'),
    );
    expect([textOf(graph), nodeOf(graph, 'a').querySelector('text').getAttribute('aria-label')]).to.eql([
      label,
      label,
    ]);
  });

  for (const [what, label] of [
    ['a long URL', `site.test/${'very-long-path/'.repeat(9)}`],
    ['CJK', '東京都千代田区丸の内一丁目'.repeat(4)],
    ['emoji', '👩‍👩‍👧‍👦'.repeat(30)],
    ['wide letters', 'W'.repeat(60)],
  ]) {
    it(`fits and wraps ${what} in the font that it lands in`, async () => {
      const source =
        '<g font-size="20" font-weight="bold"><text>{{ label | fit(150) }}</text></g><text x="7" y="30" style="font: 9px serif; letter-spacing: 1px">{{ label | wrap(100, 2) }}</text>';
      const graph = await show(pairOf({}, { label }), '', template(source));
      const [fitted, wrapped] = nodeOf(graph, 'a').querySelectorAll('text');
      expect(fitted.getComputedTextLength()).to.be.at.most(150.5);
      expect([...wrapped.children].map((line) => line.getAttribute('x'))).to.eql(['7', '7']);
      for (const line of wrapped.children) expect(line.getComputedTextLength()).to.be.within(45, 100.5);
      const kept = fitted.textContent.slice(0, -1);
      const starts = [...new Intl.Segmenter().segment(label)].map(({ index }) => label.slice(0, index));
      expect(starts).to.include(kept);
      fitted.textContent = `${starts[starts.indexOf(kept) + 1]}…`;
      expect(fitted.getComputedTextLength(), 'with one more grapheme').to.be.above(149.5);
    });
  }

  it('checks payload against the schema, and loads the validator only then', async () => {
    const schema =
      '{"type": "object", "required": ["name"], "properties": {"ports": {"items": {"type": "integer"}}}}';
    const data = pairOf(
      {},
      { payload: { name: 'x', ports: [80] } },
      { payload: { name: 'y', ports: [80, 'all'] } },
    );
    const scripts = () =>
      performance.getEntriesByType('resource').filter(({ name }) => name.includes('/dist/')).length;
    performance.clearResourceTimings();
    const graph = await show(data, '', template('<text>{{ hasError }} {{ numberOfErrors }}</text>'));
    const before = scripts();
    for (const value of [schema, await mock('schema.json', schema)]) {
      graph.firstChild.setAttribute('schema', value);
      await graph.whenSettled();
      expect([textOf(graph, 'a'), textOf(graph, 'b')]).to.eql(['false 0', 'true 1']);
      expect(messages(graph)).to.match(/^The payload\/ports\/1 of node "b" does not match/);
    }
    expect(scripts()).to.be.above(before);
    graph.firstChild.schema = '{"type": ';
    await graph.whenSettled();
    expect(codes(graph)).to.eql(['invalid-schema']);
  });
});

describe('kinds and folders', () => {
  it('draws a link from its template, which follows its nodes without running again', async () => {
    await allowMotion();
    let runs = 0;
    const sources =
      template(
        '<path d="{{ d }}" marker-end="url(#tip)" stroke="{{ color }}" data-ends="{{ source.id }}{{ target.id }}{{ count() }}"/>',
        'kind="link" type="t"',
      ) + template('<marker id="tip"><circle r="2"/></marker>', 'kind="defs"');
    const graph = await show(pairOf({ type: 't', label: 'kept' }), '', sources, {
      helpers: { count: () => void runs++ },
    });
    const path = linkOf(graph, 'l').querySelector('[data-ends=ab]');
    expect([path.getAttribute('d'), linkOf(graph, 'l').textContent]).to.eql(['M-143,0L143,0', 'kept']);
    expect(graph.shadowRoot.getElementById('tip').localName).to.equal('marker');
    await drag(onScreen(graph, 'b'), plus(onScreen(graph, 'b'), 0, 90));
    await graph.whenSettled();
    expect(distance(along(path, 1), onScreen(graph, 'b')) / graph.view.zoom).to.be.closeTo(7, 0.1);
    expect(runs).to.equal(1);
  });

  it('gives a link template its midpoint', async () => {
    const graph = await show(
      pairOf({ label: 'mine' }),
      '',
      template('<text x="{{ midpoint.x }}" y="{{ midpoint.y - 5 }}">{{ label }}</text>', 'kind="link"'),
    );
    await update(graph, { data: pairOf({ label: 'mine' }, { y: 100 }) });
    expect([
      linkOf(graph, 'l').querySelector('text').getAttribute('y'),
      linkOf(graph, 'l').textContent,
    ]).to.eql(['45', 'mine']);
  });

  it('applies a style template by kind, type and state', async () => {
    const css =
      '.node.db > circle { fill: #010101 } .link.hovered .link-path { stroke: {{ "#020202" if theme == "light" }} }';
    const graph = await show(pairOf({}, { type: 'db' }), '', template(css, 'kind="style"'));
    await moveTo(along(parts(graph, 'link-path')[0], 0.5));
    await graph.whenSettled();
    expect(getComputedStyle(nodeOf(graph, 'a').firstChild).fill).to.equal('rgb(1, 1, 1)');
    expect(getComputedStyle(parts(graph, 'link-path')[0]).stroke).to.equal('rgb(2, 2, 2)');
  });

  it('loads each name once from template-base and icon-base, with a fallback and a problem', async () => {
    await mock('models/card.svg', '<rect class="body" width="40" height="40"/>{{ icon | safe }}');
    await mock(
      'icons/aws/db.svg',
      '<?xml version="1.0"?>\n<svg width="9" height="9"><circle class="db" r="4"/></svg>',
    );
    const card = (icon) => ({ type: 'card', definition: { icon } });
    const nodes = [
      card('aws/db'),
      card('aws/db'),
      card('gone'),
      card('../secret'),
      { type: 'gone' },
      { type: 'gone' },
      { type: '../../secret' },
      { type: '%2e%2e/secret' },
      { type: '/secret' },
    ];
    await requests();
    const graph = await show({ nodes }, 'template-base="/mock/models" icon-base="/mock/icons/"');
    await update(graph, { data: { nodes: [...nodes, card('aws/db')] } });
    expect((await requests()).sort()).to.eql([
      '/mock/icons/aws/db.svg',
      '/mock/icons/gone.svg',
      '/mock/models/card.svg',
      '/mock/models/gone.svg',
    ]);
    expect(graph.shadowRoot.querySelectorAll('circle.db')).to.have.length(3);
    expect(nodeOf(graph, '2').querySelectorAll('rect')).to.have.length(2);
    expect(isBuiltIn(graph, '4')).to.equal(true);
    expect(codes(graph).sort()).to.eql([
      'load-failed',
      'load-failed',
      'unsafe-url',
      'unsafe-url',
      'unsafe-url',
      'unsafe-url',
    ]);
  });

  it('changes the level of detail with the zoom, and moves nothing', async () => {
    const levels =
      template('<circle class="body" r="10"/><text>far</text>', 'max-zoom="0.5"') +
      template(
        '<rect class="body" width="100" height="30"/><text>mid</text>',
        'min-zoom="0.5" max-zoom="2"',
      ) +
      template('<rect class="body" width="120" height="60"/><text>near</text>', 'min-zoom="2"');
    const graph = await show(graphOf('a-b'), '', levels);
    const before = positions(graph);
    const seen = [];
    for (const zoom of [0.3, 0.5, 2, 0.49]) {
      await update(graph, { view: { zoom } });
      seen.push(textOf(graph));
    }
    expect(seen).to.eql(['far', 'mid', 'near', 'far']);
    expect(positions(graph)).to.eql(before);
    expect(parts(graph, 'link-path')[0].getTotalLength()).to.be.closeTo(
      distance(before.a, before.b) - 20,
      0.1,
    );
  });

  for (const [where, use] of [
    ['an attribute', '<rect fill="url(#g)" clip-path="url(#c)"'],
    ['a style attribute', '<rect style="fill: url(\'#g\')"'],
    ['a style element', '<style>#r { fill: url(#g) }</style><rect id="r"'],
  ]) {
    it(`keeps a gradient that ${where} names each node's own`, async () => {
      const source = `<linearGradient id="g"><stop stop-color="{{ color }}"/></linearGradient><clipPath id="c"><rect width="40" height="40"/></clipPath>${use} width="40" height="40"/>`;
      const graph = await show(pairOf({}, { color: '#ff0000' }, { color: '#0000ff' }), '', template(source));
      const { at } = await screenshot();
      expect([at(onScreen(graph, 'a')), at(onScreen(graph, 'b'))]).to.eql([
        [255, 0, 0],
        [0, 0, 255],
      ]);
    });
  }

  it("is not styled by the element's own classes", async () => {
    const names = [
      'icon',
      'hint',
      'status',
      'frame',
      'probe',
      'panel',
      'unseen',
      'overlays',
      'legend',
      'search',
      'toolbar',
      'plain',
    ];
    const graph = await show(
      { nodes: names.map((type) => ({ id: type, type, color: 'red' })) },
      'controls legend search',
    );
    const styleOf = (id) =>
      ['fill', 'visibility', 'translate', 'pointerEvents', 'clipPath', 'color', 'contain'].map(
        (name) => getComputedStyle(nodeOf(graph, id))[name],
      );
    for (const name of names) expect(styleOf(name), name).to.eql(styleOf('plain'));
  });

  it('is not held up by a file that is no longer wanted', async () => {
    const url = await mock('stalled/t.svg', { held: true, body: '<text>late</text>' });
    const graph = await show(graphOf('x'), 'template-base="/mock/stalled"');
    await requests();
    graph.data = pairOf({}, { type: 't' });
    while (!(await requests()).includes(url));
    await update(graph, { templateBase: undefined });
    await release(url);
    expect([isBuiltIn(graph, 'a'), graph.problems]).to.eql([true, []]);
  });

  it('ends links on a <use>, outside a thick border, and on a viewBox with one side', async () => {
    for (const [source, start] of [
      [
        '<defs><path id="d" d="M-40,-40 40,-40 20,0 40,40 -40,40Z"/></defs><use class="body" href="#d"/>',
        -130,
      ],
      ['<circle class="body" r="20" stroke="red" stroke-width="16"/>', -122],
      ['<svg width="90" viewBox="0 0 24 24"><circle class="body" cx="12" cy="12" r="12"/></svg>', -105],
    ]) {
      const graph = await show(pairOf(), '', template(source));
      expect(parts(graph, 'link-path')[0].getPointAtLength(0).x, source).to.be.closeTo(start, 1);
    }
  });

  it('draws what follows a self-closed <text> in plain children', async () => {
    const graph = await show(
      pairOf(),
      '',
      '<graph-template><text y="3"/><rect width="40" height="40"/></graph-template>',
    );
    expect(nodeOf(graph, 'a').querySelector('rect').getBBox().width).to.equal(40);
  });

  it('keeps bare text readable on a dark page, and text on a card black', async () => {
    const graph = await show(
      pairOf(),
      'theme="dark"',
      template('<rect width="60" height="20" fill="white"/><text y="15">on</text><text y="50">off</text>'),
    );
    expect(
      [...nodeOf(graph, 'a').querySelectorAll('text')].map((text) => getComputedStyle(text).fill),
    ).to.eql(['rgb(0, 0, 0)', 'rgb(227, 231, 237)']);
  });
});

describe('a template that shows its selection by a CSS outline', () => {
  afterEach(() => delete navigator.vendor);

  for (const [name, vendor, rings] of [
    ['gets no ring', '', 0],
    ['gets the ring in WebKit, which does not paint that', 'Apple Computer, Inc.', 1],
  ]) {
    it(name, async () => {
      Object.defineProperty(navigator, 'vendor', { value: vendor, configurable: true });
      const source = `<svg style="outline: {{ 2 if isSelected else 0 }}px solid"><rect width="40" height="20"/></svg>`;
      const graph = await show(pairOf(), '', template(source));
      await update(graph, { selection: ['a'] });
      expect(parts(graph, 'node-ring')).to.have.length(rings);
    });
  }
});

describe('measuring again', () => {
  const linkStart = (graph) => parts(graph, 'link-path')[0].getPointAtLength(0).x;

  it('follows an image that arrives', async () => {
    const url = await mock('late.svg', {
      held: true,
      type: 'image/svg+xml',
      body: '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="20"/>',
    });
    const graph = await show(pairOf(), '', template(`<rect width="20" height="20"/><image href="${url}"/>`));
    expect(linkStart(graph)).to.equal(-140);
    const loaded = [...graph.shadowRoot.querySelectorAll('image')].map((image) => once(image, 'load'));
    await release(url);
    await Promise.all(loaded);
    await graph.whenSettled();
    expect(linkStart(graph)).to.equal(-100);
  });

  it("follows a web font from the page's style sheet", async () => {
    const file = '/node_modules/@fontsource/silkscreen/files/silkscreen-latin-400-normal.woff2';
    const bytes = new Uint8Array(await (await fetch(file)).arrayBuffer());
    const url = await mock('font.woff2', { base64: btoa(String.fromCharCode(...bytes)), held: true });
    place(`<style>@font-face { font-family: Held; src: url(${url}); size-adjust: 300% }</style>`);
    const graph = await show(pairOf(), '', template('<text font-family="Held, serif">Some words</text>'));
    const before = linkStart(graph);
    await release(url);
    await document.fonts.load('1px Held');
    await nextFrame();
    await graph.whenSettled();
    expect(linkStart(graph)).to.be.above(before + 30);
  });

  it('follows a web font that arrives', async () => {
    const graph = await show(pairOf(), '', template('<text font-family="Late, serif">Some words</text>'));
    const before = linkStart(graph);
    const file = '/node_modules/@fontsource/silkscreen/files/silkscreen-latin-400-normal.woff2';
    const font = new FontFace('Late', `url(${file})`, { sizeAdjust: '300%' });
    const done = once(document.fonts, 'loadingdone');
    document.fonts.add(font);
    await Promise.all([font.load(), done]);
    await graph.whenSettled();
    expect(linkStart(graph)).to.be.above(before + 30);
    document.fonts.delete(font);
  });
});
