/** The part for text that is not plain: packed, in another encoding, very long, or JSON with a fault to locate. */
export { decodeBytes } from './encodings.js';
export { parseInPieces } from './json/in-pieces.js';
export { lineFinder, parseCarefully } from './json/scan.js';
export { reportSpellings } from './spellings.js';
