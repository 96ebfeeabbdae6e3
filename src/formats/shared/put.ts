/** Sets the model's fields on an item from another program, without losing what it has under those names. */
import type { Fields } from '../../model/data.js';
import { TEXT } from '../../support/value-checks.js';

/** Moves a field out of the model's way. It stays readable with `_` after its name. */
export function setAside(item: Fields, key: string): void {
  if (item[key] === undefined) return;
  let aside = `${key}_`;
  while (Object.hasOwn(item, aside)) aside += '_';
  item[aside] = item[key];
  delete item[key];
}

/** Sets a field of the model. Another value that the file has under that name is set aside. */
export function put(item: Fields, key: string, value: unknown): void {
  if (value === undefined || value === item[key]) return;
  if (item[key] !== null && item[key] !== '') setAside(item, key);
  item[key] = value;
}

/** Sets an id or a link end as text, so that no number is taken for a position in the list of nodes. */
export function putId(item: Fields, key: string, value: unknown): void {
  const id = TEXT.read(value);
  if (id === TEXT.read(item[key]) && id !== undefined) item[key] = id;
  else if (id !== undefined) put(item, key, id);
}

function putEnd(link: Fields, key: string, end: unknown): void {
  if (TEXT.read(end) === undefined) setAside(link, key);
  else putId(link, key, end);
}

export function putEnds(link: Fields, id: unknown, source: unknown, target: unknown): void {
  putId(link, 'id', id === '' ? undefined : id);
  putEnd(link, 'source', source);
  putEnd(link, 'target', target);
}
