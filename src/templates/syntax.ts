/** nunjucks' parser, and the shape of the tree that it gives. */
import lexer from 'nunjucks/src/lexer.js';
import parser from 'nunjucks/src/parser.js';
import { messageOf } from '../model/problems.js';
import { templateError } from './errors.js';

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

export function parse(source: string, name?: string): Syntax {
  const tokens = lexer.lex(source);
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
