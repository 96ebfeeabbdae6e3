/** Unicode normalisation sorts each run of combining marks, which takes engines quadratic time. */

/** More marks than any script puts on one letter. The two half-width signs become marks when normalised. */
export const MANY_MARKS = /([\p{M}\uff9e\uff9f]{32})/gu;

/** `String.normalize` in linear time. A run of marks that no real text has is normalised piece by piece. */
export function normalizeText(text: string, form = 'NFC'): string {
  return text
    .split(MANY_MARKS)
    .map((piece) => piece.normalize(form))
    .join('');
}
