/** The three texts travel in a link's fragment, which no server sees. */

export const linkTo = (texts) => `${location.origin}${location.pathname}#${new URLSearchParams(texts)}`;

/** The starter that the page's address holds, if any. Each link has a name, and so a draft, of its own. */
export function sharedStarter() {
  const { hash } = location;
  const fields = new URLSearchParams(hash.slice(1));
  const names = ['markup', 'template', 'data'];
  if (!names.some((name) => fields.has(name))) return undefined;
  const digest = [...hash].reduce((sum, character) => (sum * 31 + character.charCodeAt(0)) >>> 0, 0);
  return {
    name: `link-${digest}`,
    title: 'From a link',
    group: 'Shared',
    hash,
    load: () => Object.fromEntries(names.map((name) => [name, fields.get(name) ?? ''])),
  };
}
