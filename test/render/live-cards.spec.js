import {
  expect,
  graphOf,
  linkOf,
  nodeOf,
  pairOf,
  parts,
  show,
  template,
  update,
} from '../support/element.js';
import { allowMotion, nextFrame } from '../support/input.js';

const within = (graph, selector, id = 'a') => nodeOf(graph, id).querySelector(selector);

async function change(graph, fields, id = 'a') {
  graph.change(id, fields);
  await graph.whenSettled();
}

describe('a card with new values', () => {
  const BAR = '<rect class="body" width="120" height="40"/><rect class="bar" height="8" ';
  for (const [how, source, property] of [
    ['an attribute', `${BAR} fill="{{ 'red' if hot else 'blue' }}" width="9"/>`, 'fill'],
    ['a style', `${BAR} width="9" style="opacity: {{ 1 if hot else 0.2 }}"/>`, 'opacity'],
    ['a class', `<div><p class="bar {{ 'hot' if hot }}">x</p></div>`, 'color'],
    ['a style in HTML', `<div><p class="bar" style="width: {{ 90 if hot else 9 }}px">x</p></div>`, 'width'],
    [
      'a class beside an if',
      `<div>{% if hot %}<p>!</p>{% endif %}<p class="bar {{ 'hot' if hot }}">x</p></div>`,
      'color',
    ],
  ]) {
    it(`runs the transition of ${how}`, async () => {
      await allowMotion();
      const css = `<style>.bar { transition: ${property} 60s } .hot { color: red }</style>`;
      const graph = await show(pairOf({}, { hot: false }), '', template(css + source));
      const bar = within(graph, '.bar');
      await change(graph, { hot: true });
      expect(within(graph, '.bar')).to.equal(bar);
      expect(bar.getAnimations().map((each) => each.transitionProperty)).to.eql([property]);
    });
  }

  it('keeps focus, scroll, open details and animations when an if and a for change around them', async () => {
    const graph = await show(
      pairOf({}, { tags: ['x'], alert: '' }),
      '',
      template(`<style>.spin { animation: spin 60s } @keyframes spin { to { opacity: 0 } }</style>
        <div>{% if alert %}<div>{{ alert }}</div>{% endif %}{% for tag in tags %}<i>{{ tag }}</i>{% endfor %}
        <div class="log" style="height: 20px; overflow: auto"><p style="height: 200px">{{ alert }}</p></div>
        <details><summary>More</summary>text</details><b class="spin">o</b><button>Go</button></div>`),
    );
    const [log, details, spin, button] = ['.log', 'details', '.spin', 'button'].map((each) =>
      within(graph, each),
    );
    const [animation] = spin.getAnimations();
    [log.scrollTop, details.open] = [50, true];
    button.focus();
    await change(graph, { tags: ['w', 'x', 'y'], alert: 'Down' });
    expect(nodeOf(graph, 'a').textContent).to.match(/Down\s*wxy\s*Down/);
    expect([Math.round(log.scrollTop), details.open]).to.eql([50, true]);
    expect(graph.shadowRoot.activeElement).to.equal(button);
    expect(spin.getAnimations()[0]).to.equal(animation);
  });

  it('keeps the element of a data-key when a list loses its first entry', async () => {
    const list = '<ul>{% for row in rows %}<li data-key="{{ row.id }}">{{ row.text }}</li>{% endfor %}</ul>';
    const rows = (...ids) => ids.map((id) => ({ id, text: `${id} of ${ids.length}` }));
    const graph = await show(pairOf({}, { rows: rows('p', 'q', 'r') }), '', template(list));
    const last = within(graph, '[data-key=r]');
    await change(graph, { rows: rows('q', 'r') });
    expect(within(graph, '[data-key=r]')).to.equal(last);
    expect(last.textContent).to.equal('r of 2');
  });

  it('keeps the elements of link and cluster templates', async () => {
    const data = (tone, extra) => ({
      ...graphOf('a-b', { a: { cluster: 'k' }, b: { cluster: 'k' } }),
      links: [{ id: 'ab', source: 'a', target: 'b', tone, extra }],
      clusters: [{ id: 'k', tone, extra }],
    });
    const source =
      '{% if extra %}<circle r="2"/>{% endif %}<path class="own" d="{{ d }}" style="stroke: {{ tone }}"/>';
    const graph = await show(
      data('red'),
      '',
      template(source, 'kind="link"') + template(source, 'kind="cluster"'),
    );
    const paths = () =>
      [linkOf(graph, 'ab'), parts(graph, 'cluster')[0]].map((group) => group.querySelector('.own'));
    const before = paths();
    for (const [tone, extra] of [['blue'], ['green', true]]) {
      await update(graph, { data: data(tone, extra) });
      expect(paths()).to.have.ordered.members(before);
      expect(before.map(({ style }) => style.stroke)).to.eql([tone, tone]);
    }
  });
});

describe('a patched card', () => {
  const VALUES = [
    ...[
      '',
      ' ',
      '\n',
      '0',
      '12',
      '-3.5',
      '50%',
      'red',
      '#0a0',
      'rgb(1, 2, 3)',
      'plain words',
      ' padded ',
      'é😀',
    ],
    ...[
      'body',
      'anchor',
      'wrap-line',
      'a b',
      '"',
      "'",
      '`',
      '\\',
      '&',
      '&amp;',
      '&lt',
      '&#x3c;',
      '\r\n',
      '\0',
      '\ufffe',
    ],
    ...[
      '<b>x</b>',
      '</text><image href="/leak"/>',
      '"><img src=x onerror="window.ran=1">',
      "' onclick='window.ran=1",
    ],
    ...[
      'x onload=window.ran=1',
      'javascript:window.ran=1',
      ' java\tscript:window.ran=1',
      'https://example.invalid/',
      '#id',
    ],
    ...[
      'url(/leak)',
      'URL( "/leak" )',
      '\\75rl(/leak)',
      'url(#id)',
      'image-set("/leak" 1x)',
      'src(/leak)',
      'var(--x)',
    ],
    ...[
      'red; background: url(/leak)',
      'red; position: fixed',
      'red } * { color: red',
      '/* x',
      '-->',
      '<!--',
      ']]>',
      '</style>',
    ],
    ...[
      '<svg onload="window.ran=1">',
      '<script>window.ran=1</script>',
      '<td>x',
      '</div></foreignObject><rect/>',
      '<p>',
    ],
  ];
  const SOURCES = {
    SVG: `<svg width="80" height="40"><rect class="body" width="80" height="40" fill="{{ p }}" stroke='{{ q }}'/>
      <g class="{{ r }}" style="color: {{ q }}" data-note="{{ p }}"><text x="4">{{ q }}<tspan>{{ r }}</tspan></text></g>
      <title>{{ p }}</title></svg>`,
    'SVG with links and raw values': `<rect class="body" width="80" height="40"/><a href="{{ p }}"><text>{{ q | safe }}</text></a>
      {% if r | length > 8 %}<g id="id" fill={{ r }} mask="{{ q }}"/>{% endif %}<g style="{{ r }}"/>`,
    HTML: `<div class="{{ p }}" title="{{ q }}" style="background: {{ r }}"><b>{{ p }}</b> {{ q }}<pre>{{ r }}</pre>
      <span style="{{ q }}" data-x='{{ r }}'>x</span></div>`,
    'HTML with loops and raw values': `<div>{{ p | safe }}<table><tr><td>{{ q }}</td></tr></table>
      {% for word in r.split(' ') %}<i class="{{ word }}">{{ word }}</i>{% endfor %}<a href="{{ q }}">x</a></div>`,
  };
  const TEMPLATE_RUNS = 50;
  const NODES = 6;

  /** All that a node holds, without the numbers that make ids unique and the sizes that are measured. */
  function treeOf(node) {
    if (!(node instanceof Element)) return node.nodeValue;
    const isMeasured = node.localName === 'foreignObject';
    const attributes = [...(isMeasured ? [] : node.attributes)]
      .filter(({ name, value }) => name !== 'data-bare' && (value || name !== 'style'))
      .map(({ name, value }) => `${name}=${name === 'style' ? node.style.cssText : value}`)
      .map((text) => (/^id=|#/.test(text) ? text.replace(/\d+/g, '') : text));
    return [node.namespaceURI, node.localName, attributes.sort(), [...node.childNodes].map(treeOf)];
  }

  for (const [name, source] of Object.entries(SOURCES)) {
    it(`equals a freshly sanitised one for hostile values, in ${name}`, async () => {
      let seed = source.length;
      const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
      const values = Array.from({ length: NODES }, () => ({ p: '1', q: '2', r: '3' }));
      const dataOf = (prefix) => ({
        nodes: values.map((fields, index) => ({ id: prefix + index, x: 100 * index, y: 0, ...fields })),
      });
      const [patched, fresh] = [
        await show(dataOf('n'), 'layout="none"'),
        await show(dataOf('n'), 'layout="none"'),
      ];
      const addTemplate = (graph) =>
        graph.replaceChildren(Object.assign(document.createElement('graph-template'), { source }));
      const trees = (graph) =>
        [...graph.shadowRoot.querySelectorAll('.component')].map((holder) =>
          [...holder.childNodes].map(treeOf),
        );
      addTemplate(patched);
      addTemplate(fresh);
      for (let run = 0; run < TEMPLATE_RUNS; run++) {
        for (const fields of values)
          fields[pick(['p', 'q', 'r'])] = pick(pick([VALUES, VALUES.slice(0, 13)]));
        // Nodes with new ids are parsed and sanitised anew.
        await Promise.all([
          update(patched, { data: dataOf('n') }),
          update(fresh, { data: dataOf(`f${run}-`) }),
        ]);
        expect(trees(patched)).to.have.length(NODES);
        expect(trees(patched), JSON.stringify(values)).to.eql(trees(fresh));
      }
      await nextFrame();
      expect(window.ran).to.equal(undefined);
    });
  }
});
