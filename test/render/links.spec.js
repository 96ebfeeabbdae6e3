import {
  along,
  centreOf,
  distance,
  expect,
  isShown,
  linkOf,
  messages,
  nodeOf,
  onScreen,
  overlapping,
  pairOf,
  partOf,
  parts,
  record,
  show,
  template,
  update,
} from '../support/element.js';
import { click, moveTo, plus } from '../support/input.js';

const lineOf = (graph, id = 'l') => partOf(linkOf(graph, id), 'link-path');
const arrowsOf = (graph, id = 'l') => [...linkOf(graph, id).querySelectorAll('[part=link-arrow]')];

/** The least distance on screen from a point to a shape's edge, by the browser's own geometry. */
function distanceToEdge(shape, point) {
  return Math.min(...Array.from({ length: 1500 }, (_, i) => distance(along(shape, i / 1500), point)));
}

describe('link ends', () => {
  const BODIES = {
    'a card': '<svg width="200" height="40"><rect class="body" width="100%" height="100%" rx="12"/></svg>',
    'a diamond': '<polygon class="gly-body" points="0,-50 70,0 0,50 -70,0"/><text y="90">Below it</text>',
    'a star': '<path class="body" d="M0,-60 14,-19 57,-19 22,7 35,48 0,24 -35,48 -22,7 -57,-19 -14,-19Z"/>',
    'a curved path': '<path class="background" d="M10,30 C-20,-60 90,-40 120,0 S40,120 10,30Z"/>',
    'an ellipse inside transforms':
      '<svg x="30" width="160" height="160" viewBox="0 0 40 40"><g transform="translate(20 20) rotate(30) scale(2 1)"><ellipse class="body" rx="9" ry="6"/></g></svg>',
    'a crescent': '<path class="body" d="M40,-50 A55,55 0 1 0 40,50 A70,70 0 0 1 40,-50Z"/>',
  };
  const spokes = Array.from({ length: 9 }, (_, i) => ({
    id: `s${i}`,
    x: 220 * Math.cos(i * 0.7),
    y: 220 * Math.sin(i * 0.7),
  }));

  for (const [name, source] of Object.entries(BODIES)) {
    it(`lie on the outline of ${name}, with the arrow along the curve`, async () => {
      const links = spokes.map(({ id }, i) => ({
        id,
        source: id,
        target: 'hub',
        directed: true,
        padding: (i % 3) * 6,
        curvature: i % 2 ? 0.3 : 0,
        width: 1 + (i % 4),
      }));
      const graph = await show(
        { nodes: [{ id: 'hub', type: 'shape', x: 0, y: 0 }, ...spokes], links },
        '',
        template(source, 'type="shape"'),
      );
      await update(graph, { view: { x: 0, y: 0, zoom: 1 } });
      const body = nodeOf(graph, 'hub').querySelector('.body, .gly-body, .background');
      for (const { id, padding } of links) {
        const tip = along(arrowsOf(graph, id)[0], 0);
        expect(distanceToEdge(body, tip), id).to.be.closeTo(padding, 1);
        const [before, end] = [along(lineOf(graph, id), 0.97), along(lineOf(graph, id), 1)];
        const turn =
          Math.atan2(tip.y - end.y, tip.x - end.x) - Math.atan2(end.y - before.y, end.x - before.x);
        expect(Math.cos(turn), id).to.be.above(0.99);
      }
    });
  }

  it("put a node's x and y at the centre of its body, or without one of its bounding box", async () => {
    const sources =
      template(
        '<rect class="body" x="50" y="70" width="60" height="20"/><text y="200">Far</text>',
        'type="body"',
      ) + template('<rect width="10" height="10"/><rect x="70" y="30" width="10" height="10"/>');
    const graph = await show(pairOf({}, { type: 'body' }), '', sources);
    expect(distance(centreOf(nodeOf(graph, 'a').querySelector('rect')), onScreen(graph, 'a'))).to.be.below(
      0.1,
    );
    expect(lineOf(graph).getAttribute('d')).to.equal('M-120,0L110,0');
  });

  it('use the named anchor, else the nearest', async () => {
    const anchors = [
      ['left', 0, 20],
      ['right', 100, 30],
      ['target', 50, 0],
    ].map(([name, x, y]) => `<circle class="anchor" name="${name}" cx="${x}" cy="${y}" r="3"/>`);
    const graph = await show(
      pairOf(),
      '',
      template(`<rect class="body" width="100" height="40"/>${anchors.join('')}`),
    );
    const anchor = (id, name) => centreOf(nodeOf(graph, id).querySelector(`[name=${name}]`));
    expect(distance(along(lineOf(graph), 0), anchor('a', 'right'))).to.be.below(0.1);
    expect(distance(along(lineOf(graph), 1), anchor('b', 'left'))).to.be.below(0.1);
    await update(graph, { data: pairOf({ sourceAnchor: 'left', targetAnchor: 'target' }) });
    expect(distance(along(lineOf(graph), 0), anchor('a', 'left'))).to.be.below(0.1);
    expect(distance(along(lineOf(graph), 1), anchor('b', 'target'))).to.be.below(0.1);
    await update(graph, { data: pairOf({ sourceAnchor: 'nowhere' }) });
    expect(messages(graph)).to.match(/sourceAnchor of link "l" is "nowhere"/);
  });
});

describe('link fields', () => {
  it('set the line', async () => {
    const graph = await show(pairOf());
    const styleWith = async (link) => (
      await update(graph, { data: pairOf(link) }),
      getComputedStyle(lineOf(graph))
    );
    expect(lineOf(graph).getAttribute('d')).to.equal('M-143,0L143,0');
    expect((await styleWith({ type: 'solid' })).strokeDasharray).to.equal('none');
    expect((await styleWith({ type: 'dashed', width: 2 })).strokeDasharray).to.equal('8px, 7px');
    expect(await styleWith({ type: 'dotted', width: 2 })).to.include({
      strokeDasharray: '0px, 6px',
      strokeLinecap: 'round',
    });
    expect(await styleWith({ dashPattern: [1, 2], color: '#010203', width: 5 })).to.include({
      strokeDasharray: '1px, 2px',
      stroke: 'rgb(1, 2, 3)',
      strokeWidth: '5px',
    });
    expect(
      await styleWith({ style: { dashArray: '5,5', stroke: '#040506', strokeWidth: 3, opacity: 0.5 } }),
    ).to.include({ strokeDasharray: '5px, 5px', stroke: 'rgb(4, 5, 6)', strokeWidth: '3px' });
    expect(getComputedStyle(linkOf(graph, 'l')).opacity).to.equal('0.5');
    await styleWith({ curvature: 0.2 });
    expect(lineOf(graph).getPointAtLength(lineOf(graph).getTotalLength() / 2).y).to.be.closeTo(-30, 0.1);
    await styleWith({ type: 'hidden', label: 'gone', directed: true });
    expect(isShown(linkOf(graph, 'l'))).to.equal(false);
  });

  it("set the arrows, in the link's own colour and width", async () => {
    const graph = await show(pairOf(), 'directed');
    const tipsWith = async (link) => (
      await update(graph, { data: pairOf(link) }),
      arrowsOf(graph).map((arrow) => Math.sign(arrow.getPointAtLength(0).x))
    );
    expect(await tipsWith({})).to.eql([1]);
    const thin = arrowsOf(graph)[0].getBBox().width;
    expect(await tipsWith({ directed: false })).to.eql([]);
    expect(await tipsWith({ directed: 'tail' })).to.eql([-1]);
    expect(await tipsWith({ directed: 'both', color: '#010203', width: 5 })).to.eql([-1, 1]);
    expect(getComputedStyle(arrowsOf(graph)[0]).fill).to.equal('rgb(1, 2, 3)');
    expect(arrowsOf(graph)[0].getBBox().width).to.be.above(1.5 * thin);
    await tipsWith({ style: { arrow: { enabled: true, size: 20, fill: '#040506' } } });
    expect([arrowsOf(graph)[0].getBBox().width, getComputedStyle(arrowsOf(graph)[0]).fill]).to.eql([
      20,
      'rgb(4, 5, 6)',
    ]);
  });

  it("put the label at the curve's middle, never upside down", async () => {
    const graph = await show(pairOf());
    for (let angle = 0; angle < 6.3; angle += 0.7) {
      await update(graph, {
        data: pairOf(
          { label: 'calls', curvature: 0.25 },
          { x: 0 },
          { x: 200 * Math.cos(angle), y: 200 * Math.sin(angle) },
        ),
      });
      const label = partOf(linkOf(graph, 'l'), 'link-label');
      expect(distance(centreOf(label), along(lineOf(graph), 0.5))).to.be.below(2);
      expect(label.getScreenCTM().a).to.be.at.least(0);
    }
  });

  it('keep both labels of two upright links between the same nodes', async () => {
    const { nodes, links } = pairOf({ label: 'pause' }, { x: 0, y: -110 }, { x: 0, y: 110 });
    links.push({ source: 'b', target: 'a', label: 'resume' });
    const graph = await show({ nodes, links, layout: { name: 'force', diagram: true } });
    const labels = parts(graph, 'link-label').filter(isShown);
    expect([labels.length, overlapping(labels)]).to.eql([2, []]);
  });

  it('show the label always, on hover, on selection or never', async () => {
    const graph = await show(pairOf({ label: 'calls' }), 'link-labels="hover"');
    const shown = async () => (await graph.whenSettled(), parts(graph, 'link-label').some(isShown));
    expect(await shown()).to.equal(false);
    await moveTo(along(lineOf(graph), 0.2));
    expect(await shown()).to.equal(true);
    graph.linkLabels = 'selection';
    expect(await shown()).to.equal(false);
    await click(along(lineOf(graph), 0.2));
    expect(await shown()).to.equal(true);
    graph.linkLabels = 'none';
    expect(await shown()).to.equal(false);
    graph.data = pairOf({
      label: 'calls',
      style: { label: { visibility: 'always', backgroundFill: '#010203', textColor: '#fffefd' } },
    });
    expect(await shown()).to.equal(true);
    expect(['link-plate', 'link-label'].map((name) => getComputedStyle(parts(graph, name)[0]).fill)).to.eql([
      'rgb(1, 2, 3)',
      'rgb(255, 254, 253)',
    ]);
  });
});

describe('links between the same nodes', () => {
  for (const [what, children] of [
    ['dots', ''],
    ['cards', template('<rect class="body" width="200" height="40" fill="#eee"/>')],
  ]) {
    it(`are six distinct, clickable and labelled paths between ${what}`, async () => {
      const links = ['ab', 'ab', 'ab', 'ba', 'aa', 'aa'].map(([source, target], i) => ({
        id: `l${i}`,
        source,
        target,
        label: `link ${i}`,
      }));
      const graph = await show({ nodes: ['a', 'b'], links }, 'directed', children);
      const log = record(graph, 'graph-click');
      const middles = links.map(({ id }) => along(lineOf(graph, id), 0.5));
      middles.forEach((a, i) => middles.slice(0, i).forEach((b) => expect(distance(a, b)).to.be.above(14)));
      expect(parts(graph, 'link-label').filter(isShown)).to.have.length(6);
      for (const middle of middles) await click(middle);
      expect(log.map(({ id }) => id)).to.eql(links.map(({ id }) => id));
    });
  }

  it('can be hit 6 px from a hairline, at any zoom', async () => {
    const graph = await show(pairOf({ width: 0.3 }));
    await update(graph, { view: { zoom: 0.3 } });
    await click(plus(along(lineOf(graph), 0.5), 0, 6));
    expect(graph.selection.links).to.eql(['l']);
  });
});
