/**
 * Stands in for `entities/decode` in the browser's bundles. The browser's own parser knows all of HTML's named
 * characters, so their table of 13 kB need not be downloaded.
 */
import type { ReaderAnswer } from '../../formats/serve.js';
import { decodeEntities } from '../../formats/shared/text.js';
import { trusted } from '../trusted-types.js';

const REFERENCE = /&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]{1,31});/gi;
const known = new Map<string, string>();

function parse(reference: string): string {
  // In an attribute, a name that only starts with a known one, such as `&copyright;`, stays as it is.
  const page = new DOMParser().parseFromString(
    trusted('createHTML', `<p title="${reference}">`),
    'text/html',
  );
  return page.querySelector('p')!.title;
}

function decode(reference: string): string {
  const common = decodeEntities(reference);
  // HTML reads the numbers of C1 controls as Windows-1252, and mends those of surrogates.
  if (common !== reference && !/[\x80-\x9f\p{Surrogate}]/u.test(common)) return common;
  if (typeof DOMParser === 'undefined') {
    // A worker has no parser. The page takes the first answer, and then reads the file itself.
    postMessage({ needsPage: true } satisfies ReaderAnswer);
    throw new Error(`A worker cannot decode ${reference}`);
  }
  if (known.size > 10_000) known.clear();
  if (!known.has(reference)) known.set(reference, parse(reference));
  return known.get(reference)!;
}

export function decodeHTMLStrict(text: string): string {
  return text.replace(REFERENCE, decode);
}
