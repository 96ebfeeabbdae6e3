/** Puts a <graph-view> on the test page, and reads what it shows. */
import '../../dist/graph-view.js';
import { expect } from '@open-wc/testing';
import { moveTo, resetMedia } from './input.js';

export { expect };

const holders = [];

const faults = [];
document.addEventListener(
  'graph-problem',
  ({ detail }) => detail.code === 'internal' && faults.push(detail.message),
);

before(resetMedia);

afterEach(async () => {
  for (const holder of holders.splice(0)) holder.remove();
  scrollTo(0, 0);
  await moveTo({ x: 799, y: 599 });
  await resetMedia();
  expect(faults.splice(0)).to.eql([]);
});

/** Adds markup to the page until the test ends. */
export function place(markup = '') {
  const holder = document.body.appendChild(document.createElement('div'));
  holders.push(holder);
  holder.innerHTML = markup;
  return holder;
}

/** A settled graph, 760 by 480. */
export async function show(data, attributes = '', children = '', properties = {}) {
  const graph = place(`<graph-view style="width: 760px" ${attributes}>${children}</graph-view>`).firstChild;
  Object.assign(graph, properties, data ? { data } : {});
  await graph.whenSettled();
  return graph;
}

export async function update(graph, properties) {
  Object.assign(graph, properties);
  await graph.whenSettled();
}

export const template = (source, attributes = '') =>
  `<graph-template ${attributes}><script type="text/nunjucks">${source}</script></graph-template>`;

/** `graphOf('a-b b-c d')`: links, and lone nodes. `fields` adds to nodes by id. */
export function graphOf(text, fields = {}) {
  const words = text.split(' ').map((word) => word.split('-'));
  return {
    nodes: [...new Set(words.flat())].map((id) => ({ id, ...fields[id] })),
    links: words.filter((ends) => ends.length === 2).map(([source, target]) => ({ source, target })),
  };
}

/** Two nodes 300 apart, joined by one link. */
export const pairOf = (link = {}, a = {}, b = {}) => ({
  nodes: [
    { id: 'a', x: -150, y: 0, ...a },
    { id: 'b', x: 150, y: 0, ...b },
  ],
  links: [{ id: 'l', source: 'a', target: 'b', ...link }],
});

export const parts = (graph, name) => [...graph.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
export const nodeOf = (graph, id) => parts(graph, 'node').find((group) => group.dataset.id === id);
export const linkOf = (graph, id) => parts(graph, 'link').find((group) => group.dataset.id === id);
export const partOf = (group, name) => group.querySelector(`[part~="${name}"]`);
export const isShown = (element) => element.getBoundingClientRect().width > 0;
export const messages = (graph) => graph.problems.map(({ message }) => message).join('\n');
export const codes = (graph) => graph.problems.map(({ code }) => code);

export const positions = (graph) =>
  Object.fromEntries(graph.toJSON().nodes.map(({ id, x, y }) => [id, { x, y }]));
export const onScreen = (graph, id) => graph.toClientPoint(positions(graph)[id]);
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * An element's box in client pixels, without its stroke. Firefox's `getBoundingClientRect` adds the stroke, and
 * room for any mitre that it might have.
 * @param {Element} element
 * @returns {DOMRect}
 */
export function clientBox(element) {
  const isMark = element instanceof SVGGraphicsElement && !(element instanceof SVGSVGElement);
  if (!isMark || !isShown(element)) return element.getBoundingClientRect();
  const { p1, p2, p3, p4 } = DOMQuad.fromRect(element.getBBox());
  const matrix = DOMMatrix.fromMatrix(element.getScreenCTM());
  return new DOMQuad(...[p1, p2, p3, p4].map((corner) => corner.matrixTransform(matrix))).getBounds();
}

export function centreOf(element) {
  const { x, y, width, height } = clientBox(element);
  return { x: x + width / 2, y: y + height / 2 };
}

/** A point some share of the way along a path, in client pixels. */
export function along(path, share) {
  return path.getPointAtLength(path.getTotalLength() * share).matrixTransform(path.getScreenCTM());
}

export function overlapping(elements) {
  const boxes = elements.map(clientBox);
  const cross = (a, b) =>
    a.left < b.right - 0.5 && b.left < a.right - 0.5 && a.top < b.bottom - 0.5 && b.top < a.bottom - 0.5;
  const name = (index) => elements[index].closest('[data-id]')?.dataset.id ?? elements[index].part.value;
  return boxes.flatMap((a, i) =>
    boxes.slice(0, i).flatMap((b, j) => (cross(a, b) ? [`${name(j)} and ${name(i)}`] : [])),
  );
}

export function expectInside(graph, elements = parts(graph, 'node')) {
  const frame = clientBox(graph);
  expect(elements).not.to.be.empty;
  for (const element of elements) {
    const { left, top, right, bottom } = clientBox(element);
    const inside =
      left >= frame.left - 0.5 &&
      top >= frame.top - 0.5 &&
      right <= frame.right + 0.5 &&
      bottom <= frame.bottom + 0.5;
    expect(inside, `${element.dataset.id} is inside`).to.equal(true);
  }
}

/** Collects the details of events. */
export function record(graph, ...names) {
  const log = [];
  for (const name of names) graph.addEventListener(name, ({ detail }) => log.push({ name, ...detail }));
  return log;
}

export const once = (target, name) =>
  new Promise((resolve) => target.addEventListener(name, resolve, { once: true }));

const sharedDataIsThere = (await fetch('/shared/expected.json')).ok;
/** For a test that reads real files from beside the checkout. */
export const itWithSharedData = sharedDataIsThere
  ? it
  : (name, test) => it.skip(`${name} (../shared/data is absent)`, test);
