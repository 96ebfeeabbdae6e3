/** Tells a node's name from the code or prose of a file that only resembles a list of links. */

/** Box drawing, a bullet, a key before its value, an assignment or the edge of a block. */
const SYNTAX = /[\u2500-\u257f]|^[-*+] |.:$|\{$|^\}|\s=\s/;
/** Signs alone, or the number of an item in a list. */
const MARKER = /^([\p{P}\p{Sm}`]+|\d+[.)])$/u;
/** What is left of another language's arrows, such as `..>`, `-up->`, `->>` and `-[:KNOWS]->`. */
const OTHER_ARROW = /^>|<$|\s[-.*<=]+$|\s-\w+$|\.-*>|<-*\.|-\[/;
/** A label after a colon or in brackets, a second statement, or half of a block. */
const STATEMENT = /:\s|[|;]|\w\{|\w\[[A-Z"(]|^[^{]*\}|\{[^{}]*$/;
const DECLARATION = /^(participant|actor|skinparam|title|class|note) |^@(start|end)|=/;
const MAX_WORDS = 5;

/** For a cell of a table. */
export const isSyntax = (cell: string): boolean => SYNTAX.test(cell) || MARKER.test(cell);

/** For a name beside an arrow, or in a list after a colon. */
export const isCode = (name: string): boolean =>
  [SYNTAX, OTHER_ARROW, STATEMENT].some((sign) => sign.test(name));

/** For a name on a line of its own, which no arrow vouches for. */
export function isProse(name: string): boolean {
  const { length } = name.split(/\s+/);
  const isSentence = length > MAX_WORDS || (length > 2 && /[a-z]{4}[.!]$/.test(name));
  return isSentence || MARKER.test(name) || DECLARATION.test(name);
}
