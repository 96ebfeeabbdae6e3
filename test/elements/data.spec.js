import {
  codes,
  distance,
  expect,
  graphOf,
  itWithSharedData,
  linkOf,
  messages,
  nodeOf,
  once,
  pairOf,
  partOf,
  parts,
  place,
  positions,
  record,
  show,
  update,
} from '../support/element.js';
import { centreOf } from '../support/element.js';
import { click, mock, release, requests } from '../support/input.js';

const ids = (graph) => graph.toJSON().nodes.map(({ id }) => id);
const json = (text) => JSON.stringify(graphOf(text));
const script = (text) => `<script type="application/json">${json(text)}</script>`;
const RING = 'a-b b-c c-d d-e e-f f-a a-d g-a h-b';

describe('sources', () => {
  it('reads src, the data property, the data attribute and a script child', async () => {
    const src = await mock('two.json', json('a-b'));
    for (const graph of [
      await show(undefined, `src="${src}"`),
      await show(graphOf('a-b')),
      await show(json('a-b')),
      await show(undefined, `data='${json('a-b')}'`),
      await show(undefined, '', script('a-b')),
    ]) {
      expect(parts(graph, 'node').map((node) => node.dataset.id)).to.eql(['a', 'b']);
      expect(parts(graph, 'link')).to.have.length(1);
      expect(graph.problems).to.eql([]);
    }
  });

  it('reads Mermaid from a script child, and keeps its markup out of the page', async () => {
    const graph = await show(
      undefined,
      '',
      `<script type="text/vnd.mermaid">
        flowchart LR
          a["<img src=x onerror='window.ran=1'>One"] -->|next| b{Two}
      </script>`,
    );
    expect(graph.problems).to.eql([]);
    expect(parts(graph, 'node').map(({ textContent }) => textContent.trim())).to.eql(['One', 'Two']);
    expect(parts(graph, 'link-arrow')).to.have.length(1);
    expect(graph.shadowRoot.querySelector('img, image')).to.equal(null);
  });

  it('reads tables and DOT from a script child, and a node table from nodes-src', async () => {
    const dot = await show(
      undefined,
      '',
      '<script type="text/vnd.graphviz">\n  digraph { a -> b -> c }\n</script>',
    );
    expect(parts(dot, 'link-arrow')).to.have.length(2);
    const nodes = await mock('nodes.csv', 'code,label\n007,Bond\nm,Boss\nq,Spare');
    const table = await show(
      undefined,
      `nodes-src="${nodes}" id-field="code" source-field="boss" target-field="staff"`,
      '<script type="text/csv">\n  staff,boss\n  007,m\n</script>',
    );
    expect(messages(table)).to.equal('');
    expect(nodeOf(table, '007').textContent).to.equal('Bond');
    expect(table.toJSON().links[0]).to.include({ source: 'm', target: '007' });
    expect(ids(table)).to.include('q');
  });

  it('starts with data before src before the child, and then the last one set wins', async () => {
    const src = await mock('src.json', json('src'));
    await requests();
    const graph = await show(graphOf('data'), `src="${src}"`, script('child'));
    expect(ids(graph)).to.eql(['data']);
    expect(await requests()).to.eql([]);
    await update(graph, { src });
    expect(ids(graph)).to.eql(['src']);
    expect(graph.data.nodes[0].id).to.equal('src');
    graph.querySelector('script').textContent = json('edited');
    await graph.whenSettled();
    expect(ids(graph)).to.eql(['edited']);
    await update(graph, { src: await mock('other.json', json('other')), data: graphOf('last') });
    expect(ids(graph)).to.eql(['last']);
    await update(graph, { data: null });
    expect(ids(graph)).to.eql(['other']);
  });

  it('never lets a slow answer to an old src replace a newer graph', async () => {
    const slow = await mock('slow.json', { body: json('old'), held: true });
    const graph = place(`<graph-view src="${slow}"></graph-view>`).firstChild;
    await graph.updateComplete;
    await update(graph, { src: await mock('quick.json', json('new')) });
    await release(slow);
    await fetch(slow);
    await graph.whenSettled();
    expect(ids(graph)).to.eql(['new']);
    expect(graph.problems).to.eql([]);
  });

  it('shows the loading, empty and error slots', async () => {
    const src = await mock('empty.json', { body: '{"nodes": []}', held: true });
    const slots = ['loading', 'empty', 'error'].map((name) => `<p slot="${name}">${name}</p>`).join('');
    const graph = place(`<graph-view src="${src}">${slots}</graph-view>`).firstChild;
    const shown = () => [...graph.children].filter((child) => child.assignedSlot).map((child) => child.slot);
    await graph.updateComplete;
    expect(shown()).to.eql(['loading']);
    await release(src);
    await graph.whenSettled();
    expect(shown()).to.eql(['empty']);
    await update(graph, { src: '/mock/nowhere.json' });
    expect(shown()).to.eql(['error']);
  });

  it('fires graph-load and then graph-settle, out of the shadow root', async () => {
    const holder = place('<graph-view></graph-view>');
    const log = record(holder, 'graph-load', 'graph-settle');
    await update(holder.firstChild, { data: graphOf('a-b b-c') });
    expect(log).to.eql([
      { name: 'graph-load', nodes: 3, links: 2, format: 'json' },
      { name: 'graph-settle' },
    ]);
  });

  for (const name of ['d3-miserables-ids.json', 'd3-miserables-index.json']) {
    itWithSharedData(`draws ${name}`, async () => {
      const graph = await show(undefined, `src="/shared/json/${name}"`);
      expect([parts(graph, 'node').length, parts(graph, 'link').length, messages(graph)]).to.eql([
        77,
        254,
        '',
      ]);
      expect(parts(graph, 'node-label').map((label) => label.textContent)).to.include('Valjean');
    });
  }
});

describe('bad input', () => {
  for (const [what, response, expected] of [
    ['a 404', { status: 404 }, /bad\.json.*404/],
    [
      'an HTML page',
      { body: '<!doctype html><html><body>Sign in</body></html>', type: 'text/html' },
      /HTML page/,
    ],
    ['a syntax error', '{\n"nodes": [\n{"id": "a",}\n]}', /line 3/],
    ['a newer format', '{"version": 2, "nodes": []}', /version 2/],
  ]) {
    it(`names ${what}, shows that, and keeps the last good graph`, async () => {
      const graph = await show(graphOf('a-b'));
      const fired = once(graph, 'graph-problem');
      await update(graph, { src: await mock('bad.json', response) });
      expect(messages(graph)).to.match(expected);
      expect((await fired).detail.severity).to.equal('error');
      expect(parts(graph, 'status')[0].textContent).to.match(expected);
      expect(parts(graph, 'node')).to.have.length(2);
      await update(graph, { data: graphOf('c') });
      expect(graph.problems).to.eql([]);
    });
  }

  it('draws the rest, and lists the problems behind a badge', async () => {
    const graph = await show({
      nodes: [{ id: 'a', x: NaN, radius: 'big' }, { id: 'b', fx: Infinity, color: 'reddish' }, { id: 'a' }],
      links: [
        { source: 'a', target: 'b', distance: NaN },
        { source: 'a', target: 'ghost' },
      ],
    });
    for (const cause of [
      /x of node "a" is NaN/,
      /"big"/,
      /Infinity/,
      /"reddish"/,
      /repeats the id "a"/,
      /no node "ghost"/,
    ]) {
      expect(messages(graph)).to.match(cause);
    }
    expect(distance(...Object.values(positions(graph)))).to.be.within(20, 300);
    await click(centreOf(parts(graph, 'problems-badge')[0]));
    expect(parts(graph, 'problems-list')[0].innerText).to.include('no node "ghost"');
  });

  for (const name of [
    'link-distance',
    'link-strength',
    'link-iterations',
    'charge',
    'gravity',
    'collide-padding',
    'collide-strength',
    'collide-iterations',
    'velocity-decay',
    'alpha-decay',
    'seed',
    'node-size',
    'link-width',
    'link-curvature',
    'min-zoom',
    'max-zoom',
    'zoom-density',
    'theme',
    'layout',
    'wheel',
    'node-shape',
  ]) {
    it(`names a bad ${name}, and draws as without it`, async () => {
      const plain = await show(graphOf('a-b b-c'));
      const graph = await show(graphOf('a-b b-c'), `${name}="lots"`);
      expect(messages(graph)).to.include(`attribute ${name}`).and.include('"lots"');
      expect(positions(graph)).to.eql(positions(plain));
      graph.removeAttribute(name);
      await graph.whenSettled();
      expect(graph.problems).to.eql([]);
    });
  }

  it('names an expression that does not parse and a function that throws', async () => {
    const nodeSize = () => {
      throw new Error('no size');
    };
    const graph = await show(graphOf('a-b'), 'charge="{{ 1 + }}"', '', { nodeSize });
    expect(messages(graph))
      .to.match(/attribute charge/)
      .and.match(/node-size failed for node "a": no size/);
    expect(parts(graph, 'node')).to.have.length(2);
  });

  it('takes frozen data, and any string as an id', async () => {
    const odd = ['__proto__', 'constructor', '', ' ', 'a"b]', '<b>', '😀', '0', 'url(#x)'];
    const links = odd.map((source, index) => Object.freeze({ source, target: odd.at(index - 1) }));
    const data = {
      nodes: Object.freeze(odd.map((id) => Object.freeze({ id }))),
      links: Object.freeze(links),
    };
    const graph = await show(Object.freeze(data));
    expect(graph.problems).to.eql([]);
    expect(parts(graph, 'node').map((node) => node.dataset.id)).to.have.members(odd);
    expect(parts(graph, 'link')).to.have.length(odd.length);
  });

  it('shows markup as text, and refuses a javascript: URL', async () => {
    const markup = '<img src=x onerror="window.ran=1">';
    const url = ' java\nscript:window.ran=1';
    const graph = await show(
      pairOf(
        { label: markup },
        { label: markup, type: markup, href: url },
        { image: url, color: 'url(/mock/paint)' },
      ),
    );
    expect(nodeOf(graph, 'a').textContent).to.equal(markup);
    expect(linkOf(graph, 'l').textContent).to.equal(markup);
    expect(graph.shadowRoot.querySelector('img, image, [href]')).to.equal(null);
    expect(codes(graph)).to.eql(['unsafe-url', 'invalid-value', 'unsafe-url']);
  });
});

describe('updates', () => {
  it('moves nothing and keeps the view for equal data, a new order, a new colour or a new label', async () => {
    const graph = await show(graphOf(RING));
    const [before, view, element] = [positions(graph), graph.view, nodeOf(graph, 'a')];
    const reversed = graphOf(RING);
    reversed.nodes.reverse();
    reversed.links.reverse();
    for (const properties of [
      { data: graphOf(RING) },
      { data: reversed },
      { data: graphOf(RING, { a: { color: '#ff0000', label: 'A much longer label than before' } }) },
      { nodeColor: 'teal', nodeLabel: '{{ id | upper }}', linkLabel: 'a long link label' },
      { data: graph.toJSON() },
    ]) {
      await update(graph, properties);
      expect(positions(graph)).to.eql(before);
      expect(graph.view).to.eql(view);
    }
    expect(nodeOf(graph, 'a')).to.equal(element);
    expect(element.textContent).to.equal('A');
  });

  it('shows a change that was made in the same object', async () => {
    const data = graphOf('a-b');
    const graph = await show(data);
    data.nodes[0].color = '#ff0000';
    await update(graph, { data });
    expect(getComputedStyle(partOf(nodeOf(graph, 'a'), 'node-shape')).fill).to.equal('rgb(255, 0, 0)');
    expect(data).to.eql(graphOf('a-b', { a: { color: '#ff0000' } }));
  });

  it('puts a new node beside its neighbour, and the rest barely moves', async () => {
    const graph = await show(graphOf(RING));
    const before = positions(graph);
    await update(graph, { data: graphOf(`${RING} e-new`) });
    const after = positions(graph);
    const length = distance(before.a, before.b);
    expect(distance(after.new, after.e)).to.be.within(14, 1.6 * length);
    for (const id in before) expect(distance(before[id], after[id]), id).to.be.below(0.15 * length);
  });

  it('takes out what the data no longer has, and keeps the colours of the groups that remain', async () => {
    const fields = { a: { group: 'x' }, b: { group: 'y' }, c: { group: 'z' } };
    const graph = await show(graphOf('a-b b-c', fields));
    const fill = nodeOf(graph, 'c').getAttribute('fill');
    await update(graph, { data: graphOf('b-c', fields) });
    expect([parts(graph, 'node').length, parts(graph, 'link').length]).to.eql([2, 1]);
    expect(nodeOf(graph, 'c').getAttribute('fill')).to.equal(fill);
  });

  it('follows new sizes and forces that come together with a new node', async () => {
    const graph = await show(graphOf('a-b'));
    const data = graphOf('a-b b-c');
    data.links[0].distance = 400;
    await update(graph, { data });
    expect(distance(positions(graph).a, positions(graph).b)).to.be.above(350);
    await update(graph, { data: graphOf('a-b b-c c-d', { b: { radius: 90 }, c: { radius: 90 } }) });
    expect(distance(positions(graph).b, positions(graph).c)).to.be.at.least(180);
  });

  it('lays out links that arrive after their nodes', async () => {
    const tree = graphOf(Array.from({ length: 30 }, (_, i) => `n${i >> 1}-n${i + 1}`).join(' '));
    const graph = await show({ nodes: tree.nodes, links: [] });
    await update(graph, { data: tree });
    expect(positions(graph)).to.eql(positions(await show(tree)));
  });

  it('takes another file that only numbers its nodes alike for another graph', async () => {
    const other = await mock('star.json', json('0-1 0-2 0-3 0-4 0-5'));
    const graph = await show(undefined, `src="${await mock('chain.json', json('0-1 1-2 2-3 3-4 4-5'))}"`);
    await update(graph, { src: other });
    expect(positions(graph)).to.eql(positions(await show(undefined, `src="${other}"`)));
  });

  it('applies calls that name ids to the data that was set before them', async () => {
    const graph = await show(graphOf('x'));
    graph.data = graphOf('a-b');
    graph.pin('a', 10, 20);
    graph.isolate('ghost');
    await graph.whenSettled();
    expect([positions(graph).a, codes(graph)]).to.eql([{ x: 10, y: 20 }, ['unknown-id']]);
  });

  it('moves a node whose position in the data has changed', async () => {
    const graph = await show(pairOf());
    await update(graph, { data: pairOf({}, { y: 80 }) });
    expect(positions(graph)).to.eql({ a: { x: -150, y: 80 }, b: { x: 150, y: 0 } });
  });
});

describe('toJSON', () => {
  it('gives plain data that opens as the same picture', async () => {
    const data = graphOf(RING, { a: { group: 1, own: { deep: [1] } }, b: { fx: 10, fy: 20 } });
    const first = await show(data);
    const stored = first.toJSON();
    expect(JSON.parse(JSON.stringify(stored))).to.eql(stored);
    expect(stored).to.have.keys('version', 'nodes', 'links', 'clusters');
    expect(stored.nodes[0].own).to.eql({ deep: [1] });
    expect(stored.nodes[1]).to.include({ x: 10, y: 20, fx: 10, fy: 20 });
    const second = await show(JSON.stringify(stored));
    expect(second.toJSON()).to.eql(stored);
    const picture = (graph) => graph.shadowRoot.querySelector('[data-layer=world]').outerHTML;
    expect(picture(second)).to.equal(picture(first));
  });

  it('puts back what has moved since, when it is loaded into the same element', async () => {
    const graph = await show(graphOf(RING));
    const stored = graph.toJSON();
    for (let round = 0; round < 2; round++) {
      graph.pin('a', 900, 900);
      await graph.whenSettled();
      await update(graph, { data: structuredClone(stored) });
      expect(graph.toJSON()).to.eql(stored);
    }
  });

  it('opens a version 1 file whole', async () => {
    const src = new URL('../model/fixtures/version-1.json', import.meta.url).href;
    const graph = await show(undefined, `src="${src}"`);
    expect(graph.problems).to.eql([]);
    expect(graph.toJSON()).to.eql(await (await fetch(src)).json());
  });
});
