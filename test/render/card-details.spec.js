import {
  centreOf,
  codes,
  expect,
  graphOf,
  messages,
  nodeOf,
  onScreen,
  pairOf,
  parts,
  show,
  template,
  update,
} from '../support/element.js';
import { click, drag, nextFrame, plus, screenshot } from '../support/input.js';

const BODY = '<rect class="body" width="90" height="40" fill="{{ color }}"/>';

describe('a card', () => {
  it('measures a tag with textWidth', async () => {
    const source = `<rect class="body" width="{{ label | textWidth(18, 700) }}" height="24"/>
      <text font-size="18" font-weight="700">{{ label }}</text>`;
    const graph = await show(pairOf({}, { label: 'Wide WWW tag' }), '', template(source));
    const [rect, text] = nodeOf(graph, 'a').querySelectorAll('rect, text');
    expect(rect.width.baseVal.value).to.be.closeTo(text.getComputedTextLength(), 2);
  });

  it('comes to the front when it is selected or dragged', async () => {
    const graph = await show(pairOf({}, { x: 0 }, { x: 30 }), 'layout="none"', template(BODY));
    const middle = plus(onScreen(graph, 'a'), 15, 0);
    const topmost = () =>
      graph.shadowRoot.elementFromPoint(middle.x, middle.y).closest('[data-id]').dataset.id;
    expect(topmost()).to.equal('b');
    await update(graph, { selection: { nodes: ['a'] } });
    expect(topmost()).to.equal('a');
    const edge = plus(onScreen(graph, 'b'), 35, 0);
    await drag(edge, plus(edge, 10, 0), async () => {
      await nextFrame();
      expect(topmost()).to.equal('b');
    });
  });

  it('shows a blob: image', async () => {
    const context = new OffscreenCanvas(4, 4).getContext('2d');
    context.fillStyle = '#0f0';
    context.fillRect(0, 0, 4, 4);
    const picture = URL.createObjectURL(await context.canvas.convertToBlob());
    const graph = await show(
      pairOf({}, { picture }, { picture }),
      '',
      template('<image href="{{ picture }}" width="40" height="40"/>'),
    );
    await Object.assign(new Image(), { src: picture }).decode();
    expect((await screenshot()).at(onScreen(graph, 'a'))).to.eql([0, 255, 0]);
  });

  it('keeps harmless attributes, and reports those that it loses', async () => {
    const graph = await show(
      pairOf(),
      '',
      template('<div>x<p hidden lang="fr" madeup="1" onclick="f()">y</p></div>'),
    );
    expect(nodeOf(graph, 'a').querySelector('p').getAttributeNames()).to.have.members(['hidden', 'lang']);
    expect(messages(graph)).to.include('madeup').and.include('onclick');
  });
});

describe("a link template's button", () => {
  it('takes a click where the line runs through it', async () => {
    const source =
      '<path d="{{ d }}" stroke="grey"/><circle data-action="cut" cx="{{ midpoint.x }}" cy="{{ midpoint.y }}" r="12"/>';
    const graph = await show(pairOf(), '', template(source, 'kind="link"'));
    const actions = [];
    graph.addEventListener('graph-action', ({ detail }) => actions.push(detail.action));
    for (const down of [0, 9])
      await click(plus(centreOf(parts(graph, 'link')[0].querySelector('circle')), 0, down));
    expect(actions).to.eql(['cut', 'cut']);
  });
});

describe('a mistake', () => {
  const DATA = graphOf('a-b b-c', { a: { note: 'x' } });
  for (const [source, code, message] of [
    [
      `<svg>\n<rect width="9" height="9" rx="23 fill="red"/></svg>`,
      'template-markup',
      /line 2, the value of rx in <rect> has no closing quote/,
    ],
    [
      `<svg>${BODY}\n\n<text>{{ label }}<circle r="2"/></svg>`,
      'template-markup',
      /line 3, <text> is not closed/,
    ],
    [`${BODY}\n<text>{{ notte }}</text>`, 'unknown-field', /line 2 prints "notte".*Did you mean "note"/],
    [`${BODY}\n<text>{{ label | nosuch }}</text>`, 'template-failed', /nosuch/],
    [`${BODY}\n<text>{{ label() }}</text>`, 'template-failed', /<graph-template.*for 3 items/],
  ]) {
    it(`is one problem: ${message.source}`, async () => {
      const graph = await show(DATA, '', template(source));
      expect(messages(graph)).to.match(message);
      expect(codes(graph).filter((each) => each === code)).to.have.length(1);
      expect(graph.problems.find((each) => each.code === code).line).to.be.above(1);
    });
  }

  it('is not seen in optional fields, variables or branches', async () => {
    const source = `{% set size = 4 %}{% if note %}<g class="x">{% else %}<g>{% endif %}${BODY}
      <text>{{ note }} {{ extra or '' }} {{ size }} {{ degree }}{% for each in [1] %}{{ each }}{{ loop.index }}{% endfor %}</text></g>`;
    expect((await show(DATA, '', template(source))).problems).to.eql([]);
  });

  it('in an attribute of the element is named with the likely one', async () => {
    const graph = await show(DATA, 'charg="-500" link-distanse="9"');
    expect(codes(graph)).to.eql(['unknown-attribute', 'unknown-attribute']);
    expect(messages(graph)).to.include('"charge"').and.include('"link-distance"');
  });

  it('is not seen in the attributes of pages and frameworks', async () => {
    const others =
      'id class title role name data-v-1a _ngcontent-c1 ng-reflect-src x-data hx-get :data @click v-cloak key ref is aria-label tabindex part phx-hook nodeColor';
    expect((await show(DATA, others)).problems).to.eql([]);
  });
});
