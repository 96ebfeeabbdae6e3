import { moveTo } from '../support/input.js';
import {
  centreOf,
  clientBox,
  distance,
  expect,
  graphOf,
  linkOf,
  nodeOf,
  onScreen,
  pairOf,
  partOf,
  parts,
  place,
  positions,
  show,
  template,
} from '../support/element.js';

const labelOf = (graph, id) => partOf(nodeOf(graph, id), 'node-label');
const fillOf = (element) => getComputedStyle(element).fill;

describe('a right-to-left label', () => {
  const label = 'שרת API ראשי';
  const readsRightToLeft = (text) => text.getExtentOfChar(0).x > text.getExtentOfChar(label.length - 1).x;

  it('starts at the right, wherever it stands, and in an export', async () => {
    const data = pairOf({ label }, { label, shape: 'box' }, { label, type: 'own' });
    const graph = await show(data, '', template('<text>{{ label }}</text>', 'type="own"'));
    for (const root of [graph.shadowRoot, place(await graph.toSVG())]) {
      const texts = [...root.querySelectorAll('text')].filter(({ textContent }) => textContent === label);
      expect(texts.map(readsRightToLeft)).to.eql([true, true, true]);
    }
  });

  it('keeps to its side of the node, and inside its container', async () => {
    const graph = await show(
      pairOf({}, { label: { text: label, anchor: 'start' } }, { label, container: true }),
    );
    expect(clientBox(labelOf(graph, 'a')).left - onScreen(graph, 'a').x).to.be.within(7, 20);
    const box = clientBox(partOf(nodeOf(graph, 'b'), 'node-shape'));
    expect(clientBox(labelOf(graph, 'b')).left - box.left).to.be.within(8, 16);
  });
});

describe('a label', () => {
  it('lies inside a circle that has room for it, in a colour that reads there', async () => {
    const graph = await show(
      pairOf({}, { label: 'Orders', radius: 40, color: 'navy' }, { label: 'Orders', radius: 15 }),
    );
    expect(distance(centreOf(labelOf(graph, 'a')), onScreen(graph, 'a'))).to.be.below(2);
    expect(fillOf(labelOf(graph, 'a'))).to.equal('rgb(255, 255, 255)');
    expect(distance(centreOf(labelOf(graph, 'b')), onScreen(graph, 'b'))).to.be.above(15);
  });

  it('with a textColor is wrapped to fit its circle', async () => {
    const graph = await show(pairOf({}, { label: 'Mail Gateway', style: { radius: 32, textColor: '#fff' } }));
    expect(distance(centreOf(labelOf(graph, 'a')), onScreen(graph, 'a'))).to.be.below(2);
    expect(fillOf(labelOf(graph, 'a'))).to.equal('rgb(255, 255, 255)');
  });

  it('has its own halo and tooltip', async () => {
    const label = { text: 'Orders', borderColor: 'gold', hoverText: 'of the label' };
    const graph = await show(pairOf({}, { label, hoverText: 'of the node' }));
    expect(getComputedStyle(labelOf(graph, 'a')).stroke).to.equal('rgb(255, 215, 0)');
    for (const [point, text] of [
      [centreOf(labelOf(graph, 'a')), 'of the label'],
      [onScreen(graph, 'a'), 'of the node'],
    ]) {
      await moveTo(point);
      await graph.whenSettled();
      expect(parts(graph, 'tooltip')[0].textContent).to.equal(text);
    }
  });

  it("takes its link's colour only where that reads", async () => {
    const fillFor = async (link) =>
      fillOf(parts(await show(pairOf({ label: 'x', ...link })), 'link-label')[0]);
    expect(await fillFor({ color: 'navy' })).to.equal('rgb(0, 0, 128)');
    expect(await fillFor({ color: '#94a3b8' })).to.equal(await fillFor({}));
    expect(await fillFor({ color: '#94a3b8', opacity: 0.8 })).to.equal(
      fillOf(labelOf(await show(pairOf()), 'a')),
    );
  });

  it("lengthens a link's length, and not its distance", async () => {
    const lengthFor = async (link) => {
      const { nodes } = graphOf('a-b', { a: { radius: 50 }, b: { radius: 50 } });
      const { a, b } = positions(
        await show(
          { nodes, links: [{ source: 'a', target: 'b', label: 'belongs to', ...link }] },
          'charge="0"',
        ),
      );
      return distance(a, b);
    };
    expect(await lengthFor({ length: 135 })).to.be.above(170);
    expect(await lengthFor({ distance: 135 })).to.be.closeTo(135, 5);
  });

  it("lies within its cluster's hull", async () => {
    const member = (label) => ({ label, cluster: 'c' });
    const graph = await show(pairOf({}, member('A rather long name'), member('Another long name')));
    const [hull] = parts(graph, 'cluster-hull');
    for (const { left, right, top, bottom } of parts(graph, 'node-label').map(clientBox))
      for (const corner of [
        new DOMPoint(left, top),
        new DOMPoint(left, bottom),
        new DOMPoint(right, top),
        new DOMPoint(right, bottom),
      ]) {
        const { x, y } = corner.matrixTransform(hull.getScreenCTM().inverse());
        expect(hull.isPointInFill(Object.assign(hull.ownerSVGElement.createSVGPoint(), { x, y }))).to.equal(
          true,
        );
      }
  });
});

describe('the fields of other libraries', () => {
  it('marker and curvature: true give an arrow and a curve', async () => {
    const graph = await show(pairOf({ marker: true, curvature: true }));
    expect(parts(graph, 'link-arrow')).to.have.length(1);
    expect(clientBox(partOf(linkOf(graph, 'l'), 'link-path')).height).to.be.above(30);
    expect(graph.problems).to.eql([]);
  });

  it('isFocused holds a node at the centre', async () => {
    expect(positions(await show(graphOf('a-b b-c', { a: { isFocused: true } }))).a).to.eql({ x: 0, y: 0 });
  });

  it('other values under those names mean nothing', async () => {
    const graph = await show(pairOf({ marker: 'x7' }, { isFocused: 'often', drawOption: { x: 'left' } }));
    expect([parts(graph, 'link-arrow'), parts(graph, 'focus'), graph.problems]).to.eql([[], [], []]);
  });
});
