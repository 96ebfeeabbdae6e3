/** Counts the elements that a browser would make for `<use>` elements, which multiply when they are nested. */
import { LIMITS } from '../../../support/limits.js';
import { LOCAL_NAME } from './local-ids.js';

/** The ids that a `<use>` may mean. Browsers differ in whether they trim and decode its URL. */
function idsOf(use: Element): string[] {
  const written = (use.getAttribute('href') ?? use.getAttribute('xlink:href') ?? '').slice(1);
  const trimmed = written.replace(/[\t\n\r]/g, '').replace(/(?<![\0- ])[\0- ]+$/, '');
  // This decodes as leniently as a browser does.
  const decoded = new URLSearchParams(`id=${trimmed.replace(/[&+]/g, encodeURIComponent)}`).get('id')!;
  return [...new Set([written, trimmed, decoded])];
}

function byId(root: Element | undefined): Map<string, Element> {
  return new Map(
    [...(root?.querySelectorAll('[id]') ?? [])].reverse().map((element) => [element.id, element]),
  );
}

/**
 * `shared` holds the `defs` templates, and is absent where `root` does. What is taken from another item's drawing
 * cannot be counted, and is taken to be endless.
 */
export function copiesIn(root: Element, shared: Element | undefined): number {
  if (!root.querySelector('use')) return 0;
  const [own, common] = [root, shared].map(byId);
  const sizes = new Map<Element, number>();
  const copiesUnder = (element: Element, depth: number): number => {
    const isShared = shared?.contains(element);
    let copies = 0;
    for (const use of element.localName === 'use' ? [element] : element.querySelectorAll('use')) {
      const ids = idsOf(use);
      // A drawing's own ids are renamed, so only its own references, as they are written, reach them.
      const mine = isShared ? undefined : own.get(ids[0]);
      const targets = mine && shared ? [mine] : ids.flatMap((id) => (shared ? common : own).get(id) ?? []);
      if (targets.length === 0 && ids.some((id) => LOCAL_NAME.test(id))) return Infinity;
      for (const target of targets) copies += sizeOf(target, depth + 1);
    }
    return copies;
  };
  const sizeOf = (target: Element, depth: number): number => {
    if (!sizes.has(target)) {
      // This stands while its own copies are counted, so that a cycle is endless.
      sizes.set(target, Infinity);
      if (depth <= LIMITS.depth)
        sizes.set(target, 1 + target.getElementsByTagName('*').length + copiesUnder(target, depth));
    }
    return sizes.get(target)!;
  };
  return copiesUnder(root, 0);
}
