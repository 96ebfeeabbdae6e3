/** nunjucks' parser, and the shape of the tree that it gives. */
import lexer from 'nunjucks/src/lexer.js';
import parser from 'nunjucks/src/parser.js';
import { LIMITS } from '../support/limits.js';
import { messageOf } from '../support/problems.js';
import { LimitError, templateError } from './errors.js';

/** Which of the fields a node has depends on its `typename`. Lines and columns count from 0. */
export interface Syntax {
  typename: string;
  lineno: number;
  colno: number;
  /** A constant in a literal, a name in a symbol, and a node in a pair or a `set`. */
  value: unknown;
  children: Syntax[];
  name: Syntax;
  names: Syntax;
  args: Syntax;
  key: Syntax;
  target: Syntax;
  targets: Syntax[];
  val: Syntax;
  left: Syntax;
  right: Syntax;
  expr: Syntax;
  ops: { type: string; expr: Syntax }[];
  cond: Syntax;
  arr: Syntax;
  body: Syntax;
  else_: Syntax | null;
  cases: Syntax[];
  default: Syntax | null;
  template: Syntax;
  ignoreMissing: boolean | null;
  withContext: boolean | null;
}

/** Whitespace control takes the parser quadratic time in each run of whitespace: some 100 characters a step. */
function checkWhitespace(source: string, name?: string): void {
  if (!/\{[{%#]-/.test(source)) return;
  let steps = 0;
  for (const { 0: blank, index } of source.matchAll(/\s{100,}/g)) {
    steps += blank.length ** 2 / 100;
    if (steps <= LIMITS.templateSteps) continue;
    const lines = source.slice(0, index).split('\n');
    const position = { name, line: lines.length, column: lines.at(-1)!.length + 1 };
    throw templateError('template-syntax', new LimitError('steps'), position);
  }
}

export function parse(source: string, name?: string): Syntax {
  checkWhitespace(source, name);
  const tokens = lexer.lex(source);
  // Unanchored, the search for the end of a `raw` block that has none starts again at each character.
  const extract = tokens._extractRegex.bind(tokens);
  tokens._extractRegex = (pattern) => extract(new RegExp(pattern, 'y'));
  try {
    return new parser.Parser(tokens).parseAsRoot() as Syntax;
  } catch (thrown) {
    const { lineno, colno } = thrown as Partial<Syntax>;
    // The parser trips over the null that marks the end where a tag or a bracket is left open.
    const tripped = tokens.isFinished() ? 'unexpected end of file' : 'unexpected token';
    const cause = thrown instanceof TypeError ? tripped : messageOf(thrown).replace(/^parse\w+: /, '');
    // The lexer counts on past the end.
    const reached = tokens.isFinished() ? source.length - source.lastIndexOf('\n') : tokens.colno + 1;
    throw templateError('template-syntax', cause, {
      name,
      line: lineno ?? tokens.lineno + 1,
      column: colno ?? reached,
    });
  }
}
