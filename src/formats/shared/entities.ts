/**
 * All of HTML's named characters. Only the readers of diagrams, whose labels are written by hand, import
 * this. The others use the short table in text.ts. The browser's bundles have viewer/source/entities.ts for the library.
 */
import { decodeHTMLStrict } from 'entities/decode';

/** Resolves `&rarr;` and `&#8594;`. Without its semicolon a name stays text, as in `?a=1&copy=2`. */
export function decodeAllEntities(text: string): string {
  return decodeHTMLStrict(text);
}
