/** Gives the ids in one drawing names of their own, so that each node's gradient or clip path stays its own. */

/** Keeps an element's id as its author wrote it, for selectors. */
export const LOCAL_ID = 'data-local-id';
export const URL_REFERENCE = /url\(\s*(["']?)#([^"')\s]+)\1\s*\)/g;

/** How a renamed id ends, which is as no author's does. */
export const LOCAL_NAME = /_gv\d+$/;

let serial = 0;

/** The CSS variable through which a shared style sheet reaches each node's own element with that id. */
export function referenceVariable(id: string): string {
  return `--ref-${CSS.escape(id)}`;
}

/** `names` has those that the drawing's ids got before, which they keep. It is brought up to date. */
export function localizeIds(
  holder: SVGGElement,
  hasSheets: boolean,
  names = new Map<string, string>(),
): void {
  const before = new Map(names);
  names.clear();
  const owners = new Map<string, Element[]>();
  for (const element of holder.querySelectorAll('[id]')) {
    const { id } = element;
    owners.set(id, [...(owners.get(id) ?? []), element]);
    element.setAttribute(LOCAL_ID, id);
    const key = `${owners.get(id)!.length} ${id}`;
    element.id = before.get(key) ?? `${id.replace(/[^\w-]/g, '_')}_gv${++serial}`;
    names.set(key, element.id);
    if (hasSheets) (element.closest('svg') ?? holder).style.setProperty(`--ref-${id}`, `url(#${element.id})`);
  }
  if (owners.size === 0) return;

  /** Two icons in one node may use the same id. Each reference means the nearest. */
  const renamed = (id: string, user: Element): string => {
    const candidates = owners.get(id);
    if (!candidates) return id;
    for (let env: Element | null = user; env && candidates.length > 1; env = env.parentElement) {
      const near = candidates.find((candidate) => env.contains(candidate));
      if (near) return near.id;
    }
    return candidates[0].id;
  };

  for (const element of holder.querySelectorAll<SVGElement>('*')) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      let next = value.replace(URL_REFERENCE, (_, _quote, id: string) => `url(#${renamed(id, element)})`);
      if (attribute.localName === 'href' && value.startsWith('#') && element.localName !== 'a') {
        next = `#${renamed(value.slice(1), element)}`;
      } else if (name === 'aria-labelledby' || name === 'aria-describedby') {
        next = value.replace(/\S+/g, (id) => renamed(id, element));
      } else if (name === 'begin' || name === 'end') {
        next = value.replace(/[a-z_]\w*(?=\.[a-z])/gi, (id) => renamed(id, element));
      }
      if (next === value) continue;
      if (name === 'style') element.style.cssText = next;
      else attribute.value = next;
    }
  }
}
