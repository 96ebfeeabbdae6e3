/** Makes the elements of a drawing equal to those of a new one, and keeps as many of them as it can. */
import { isA } from '../../dom.js';
import { LOCAL_ID } from '../sanitize/local-ids.js';

/** The painter sets these, after measuring. */
const PAINTER_ATTRIBUTES = new Set(['data-bare', 'data-awaited']);
/** With more pairs of children than this, they are matched by their position. */
const MAX_PAIRS = 40_000;

/** What the template last said of a `<details>`. The user's own choice holds until that changes. */
const templateOpen = new WeakMap<Element, boolean>();

export function noteOpenStates(root: Element): void {
  for (const details of root.querySelectorAll('details')) templateOpen.set(details, details.open);
}

export function copyAttribute(live: Element, fresh: Element, name: string): void {
  const attribute = fresh.getAttributeNode(name);
  if (attribute?.value === live.getAttributeNode(name)?.value) return;
  if (!attribute) live.removeAttribute(name);
  else if (name === 'style') (live as SVGElement).style.cssText = (fresh as SVGElement).style.cssText;
  else if (live.hasAttribute(name)) live.getAttributeNode(name)!.value = attribute.value;
  else live.setAttributeNode(attribute.cloneNode() as Attr);
}

function morphNode(live: Node, fresh: Node): void {
  if (!isA(live, Element) || !isA(fresh, Element)) {
    if (live.nodeValue !== fresh.nodeValue) live.nodeValue = fresh.nodeValue;
    return;
  }
  const keepsOpen = templateOpen.get(live) === fresh.hasAttribute('open');
  if (templateOpen.has(live)) templateOpen.set(live, fresh.hasAttribute('open'));
  for (const name of new Set([...fresh.getAttributeNames(), ...live.getAttributeNames()]))
    if (!PAINTER_ATTRIBUTES.has(name) && !(name === 'open' && keepsOpen)) copyAttribute(live, fresh, name);
  morphChildren(live, fresh);
}

/** From the most telling down. Two nodes can be one only if the first is the same. */
function traitsOf(node: Node): (string | null | undefined)[] {
  if (!isA(node, Element)) return [node.nodeName];
  const id = node.getAttribute(LOCAL_ID) ?? node.getAttribute('data-key');
  return [
    `${node.namespaceURI} ${node.nodeName}`,
    id,
    node.classList[0],
    node.textContent,
    node.getAttribute('class'),
  ];
}

const WEIGHTS = [1, 64, 16, 8, 4];

function likeness(a: ReturnType<typeof traitsOf>, b: ReturnType<typeof traitsOf>): number {
  if (a[0] !== b[0]) return 0;
  // White space between tags must not decide which elements are kept.
  if (a.length === 1) return 0.01;
  return a.reduce<number>((sum, trait, index) => sum + (trait && trait === b[index] ? WEIGHTS[index] : 0), 0);
}

/** For each fresh node, the live one that it keeps. They stay in order, since a node that moves loses its state. */
function align(live: Node[], fresh: Node[]): (Node | undefined)[] {
  const [a, b] = [live.map(traitsOf), fresh.map(traitsOf)];
  if (a.length * b.length > MAX_PAIRS)
    return b.map((traits, j) => (traits[0] === a[j]?.[0] ? live[j] : undefined));
  // best[i][j] is the greatest total likeness of the nodes from i and from j on.
  const best = Array.from({ length: a.length + 1 }, () => new Float64Array(b.length + 1));
  const paired = (i: number, j: number): number => {
    const score = likeness(a[i], b[j]);
    return score && score + best[i + 1][j + 1];
  };
  for (let i = a.length - 1; i >= 0; i--)
    for (let j = b.length - 1; j >= 0; j--)
      best[i][j] = Math.max(paired(i, j), best[i + 1][j], best[i][j + 1]);
  const kept: (Node | undefined)[] = [];
  for (let [i, j] = [0, 0]; i < a.length && j < b.length;) {
    if (best[i][j] > 0 && best[i][j] === paired(i, j)) kept[j++] = live[i++];
    else if (best[i][j] === best[i + 1][j]) i++;
    else j++;
  }
  return kept;
}

/** `fresh` gives up those of its children that have no match. */
export function morphChildren(live: Element, fresh: Element): void {
  const [before, after] = [[...live.childNodes], [...fresh.childNodes]];
  const kept = align(before, after);
  const staying = new Set(kept);
  for (const node of before) if (!staying.has(node)) node.remove();
  let next = live.firstChild;
  after.forEach((node, index) => {
    const match = kept[index];
    if (!match) return void live.insertBefore(node, next);
    morphNode(match, node);
    next = match.nextSibling;
  });
}
