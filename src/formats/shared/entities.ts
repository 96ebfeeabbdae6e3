/**
 * All of HTML's named characters. The table is 13 kB gzipped, so only the readers of diagrams, whose labels are
 * written by hand, import this. The others use the short table in text.ts.
 */
import { decodeHTMLStrict } from 'entities/decode';

/** Resolves `&rarr;` and `&#8594;`. Without its semicolon a name stays text, as in `?a=1&copy=2`. */
export function decodeAllEntities(text: string): string {
  return decodeHTMLStrict(text);
}
