import { warning, type Problem } from '../support/problems.js';
import { likelyName } from '../support/spelling.js';

/** Names that a page or a framework gives to attributes of its own, and ordinary words that are close to one of ours. */
const FOREIGN = /[^a-z-]|^(data|aria|hx|ng|wire|[a-z])-|^on|^(change|date|speed|span|size|sort|time)$/;

/** Warns of each unknown attribute that is nearly one of the element's own. */
export function misspeltAttributes(element: Element): Problem[] {
  const known = (element.constructor as unknown as { observedAttributes: string[] }).observedAttributes;
  return element.getAttributeNames().flatMap((name) => {
    // A server-rendered framework writes a property such as `nodeColor` as an attribute.
    const isOwn = known.some((each) => each === name || each.replaceAll('-', '') === name);
    const isOther = isOwn || FOREIGN.test(name) || name in HTMLElement.prototype;
    const meant = !isOther && likelyName(name, known);
    if (!meant || meant[0] !== name[0] || element.hasAttribute(meant)) return [];
    const message = `<${element.localName}> has no attribute "${name}". Did you mean "${meant}"?`;
    return warning('unknown-attribute', message, `attribute ${name}`);
  });
}
