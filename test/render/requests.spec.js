/** What templates and data can make the browser ask for, or copy. */
import {
  codes,
  expect,
  graphOf,
  messages,
  nodeOf,
  parts,
  show,
  template,
  update,
} from '../support/element.js';

const BODY = '<rect class="body" width="60" height="60"/>';

async function drawn(source, more = '') {
  const graph = await show(graphOf('a'), '', `<graph-template></graph-template>${more}`);
  graph.firstChild.source = source;
  await graph.whenSettled();
  return graph;
}

describe('the guard on url()', () => {
  for (const value of [
    String.raw`\75&#13;&#10;rl(/mock/leak)`,
    String.raw`\75&#13;rl(/mock/leak)`,
    String.raw`\000075&#12;\52 \L(/mock/leak)`,
    `url('&#160;data:image/../../mock/leak')`,
    `url(&#8195;#/../mock/leak)`,
    String.raw`url(\22#/../mock/leak)`,
    String.raw`url('\27 data:image/../../mock/leak')`,
    `url(#a), /**/url(/mock/leak)`,
    String.raw`image-s\65&#13;&#10;t('/mock/leak' 1x)`,
  ]) {
    it(`removes ${value}`, async () => {
      const graph = await drawn(`<rect width="60" height="60" mask="${value}"/>`);
      expect(nodeOf(graph, 'a').querySelector('rect').hasAttribute('mask')).to.equal(false);
      expect(codes(graph)).to.eql(['unsafe-markup']);
    });
  }

  for (const value of ['url(#a)', `url( '#a' )`, 'URL(&#10;#a)', `url('data:image/png;base64,AAAA')`]) {
    it(`keeps ${value}`, async () => {
      const graph = await drawn(`${BODY}<rect width="9" height="9" mask="${value}"/>`);
      expect([nodeOf(graph, 'a').querySelectorAll('[mask]').length, codes(graph)]).to.eql([1, []]);
    });
  }
});

describe('the limit on <use>', () => {
  const uses = (id, count) => `<use href="#${id}"/>`.repeat(count);
  const defs = (count) =>
    template(`<circle id="dot" r="1"/><g id="row">${uses('dot', count)}</g>`, 'kind="defs"');
  const count = (graph) => nodeOf(graph, 'a').querySelectorAll('use').length;

  for (const id of ['row', '%72ow', 'ro&#9;w']) {
    it(`counts what #${id} takes from a defs template`, async () => {
      const graph = await drawn(BODY + uses(id, 120), defs(120));
      expect(count(graph)).to.equal(0);
      expect(messages(graph)).to.include('20,000 copies');
    });
  }

  it('counts again when the defs change', async () => {
    const graph = await drawn(BODY + uses('row', 120), defs(2));
    expect([count(graph), codes(graph)]).to.eql([120, []]);
    graph.lastChild.replaceWith(document.createRange().createContextualFragment(defs(120)));
    await graph.whenSettled();
    expect([count(graph), codes(graph)]).to.eql([0, ['unsafe-markup']]);
  });

  it("refuses a part of another node's drawing", async () => {
    const children = template(`${BODY}<g id="own"/><use href="#{{ other or 'own' }}"/>`);
    const graph = await show(graphOf('a b'), '', children);
    const other = nodeOf(graph, 'b').querySelector('[id]').id;
    await update(graph, { data: graphOf('a b', { a: { other } }) });
    expect([count(graph), graph.shadowRoot.querySelectorAll('use').length]).to.eql([0, 1]);
  });
});

describe('data that is costly to check', () => {
  const withSchema = (schema, payload) =>
    show(
      graphOf('a', { a: { payload } }),
      '',
      template(`${BODY}<text>{{ numberOfErrors }}</text>`, `schema='${JSON.stringify(schema)}'`),
    );
  const NUMBERS = { properties: { list: { items: { type: 'number' } } } };

  it('counts 30,000 faults of a payload', async () => {
    const graph = await withSchema(NUMBERS, { list: Array(30_000).fill('x') });
    expect(nodeOf(graph, 'a').textContent).to.equal('30000');
  });

  it('fails a payload with more faults than the validator can list', async () => {
    const graph = await withSchema(NUMBERS, { list: Array(300_000).fill('x') });
    expect([...new Set(codes(graph))]).to.eql(['invalid-payload']);
    expect(Number(nodeOf(graph, 'a').textContent)).to.be.above(0);
  });

  it('fails a payload with half a surrogate pair as a key', async () => {
    const graph = await withSchema({ additionalProperties: { type: 'number' } }, { '\ud800': 1, n: 'x' });
    expect([codes(graph), nodeOf(graph, 'a').textContent]).to.eql([['invalid-payload'], '1']);
  });

  it('searches among labels with very many combining marks', async () => {
    const label = `Zal${'\u0301\u0316'.repeat(80_000)}go`;
    const graph = await show(graphOf('a-b', { a: { label } }), 'search node-labels="none"');
    const [input] = parts(graph, 'search-input');
    input.value = 'zalgo';
    input.dispatchEvent(new InputEvent('input'));
    await graph.whenSettled();
    expect(parts(graph, 'search-option')).to.have.length(1);
  });
});
