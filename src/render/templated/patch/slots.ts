/** Finds the slots of a split output in the elements that were made from it, and writes values to them. */
import type { Slot, Split } from './split.js';

/** The elements and the texts that are not blank, as `Structure.nodes` counts them. */
export function nodesIn(parent: Node, nodes: Node[] = []): Node[] {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType !== Node.TEXT_NODE || /\S/.test(node.nodeValue!)) nodes.push(node);
    nodesIn(node, nodes);
  }
  return nodes;
}

/** Whether the parser and the sanitiser have made of the markup just what the splitter took it for. */
export function agrees({ structure: { nodes: names, slots }, values }: Split, nodes: Node[]): boolean {
  const holdsValue = ({ node, attribute }: Slot, index: number): boolean =>
    attribute === 'style' ||
    values[index] === (attribute ? (nodes[node] as Element).getAttribute(attribute) : nodes[node].nodeValue);
  return (
    names.length === nodes.length &&
    names.every((name, index) => name === nodes[index].nodeName.toLowerCase()) &&
    slots.every(holdsValue)
  );
}

/** Writes the values that differ from those `before`. */
export function writeValues(
  { structure: { slots }, values }: Split,
  before: readonly string[],
  nodes: Node[],
): void {
  values.forEach((value, index) => {
    if (value === before[index]) return;
    const { node, attribute } = slots[index];
    if (!attribute) nodes[node].nodeValue = value;
    // A Content Security Policy may refuse the attribute, but not the CSSOM.
    else if (attribute === 'style') (nodes[node] as SVGElement).style.cssText = value;
    else (nodes[node] as Element).setAttribute(attribute, value);
  });
}
