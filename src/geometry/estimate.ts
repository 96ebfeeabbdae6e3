import { ELLIPSIS, graphemes, WIDE } from './text.js';

function emsOf(grapheme: string): number {
  if (grapheme > '\u02ff' && /\p{Emoji_Presentation}|\ufe0f/u.test(grapheme)) return 1.25;
  if (grapheme > '\u02ff' && (grapheme === ELLIPSIS || WIDE.test(grapheme))) return 1;
  if (" !'(),-./:;I[]fijlrt|".includes(grapheme)) return 0.31;
  if ('%@MWmw'.includes(grapheme)) return 0.9;
  return grapheme >= 'A' && grapheme <= 'Z' ? 0.69 : 0.56;
}

/** The width of a text in a typical sans-serif font, for where nothing can be measured. */
export function estimateWidth(text: string, fontSize = 12): number {
  return graphemes(text).reduce((sum, grapheme) => sum + emsOf(grapheme), 0) * fontSize;
}
