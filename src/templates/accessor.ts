/** Templates that give one value for an item, as in `link-distance="{{ 30 + value * 4 }}"`. */
import { isUnset } from '../support/value-checks.js';
import { Compiler } from './compiler.js';
import { NUNJUCKS } from './grammar.js';
import { templateError } from './errors.js';
import { Context, Frame, type Evaluate } from './frames.js';
import { runProgram } from './partials.js';
import { Evaluation } from './run.js';
import { parse } from './syntax.js';
import type { Environment, Scope } from './types.js';
import { plain } from './values.js';

const NO_ENVIRONMENT: Environment = {};

function compile(source: string): Evaluate {
  const root = parse(source);
  const compiler = new Compiler(NUNJUCKS, undefined, false);
  const parts = root.children.filter(({ typename, children }) => {
    return (
      typename !== 'Output' || children[0].typename !== 'TemplateData' || /\S/.test(`${children[0].value}`)
    );
  });
  if (parts.length === 1 && source.trimStart().startsWith('{{')) {
    return compiler.guarded(root, () => compiler.value(parts[0].children[0]));
  }
  const program = compiler.program(root);
  return (frame) => runProgram(program, frame).trim();
}

/**
 * A source that is one `{{ }}` gives its value as it is, and any other gives its trimmed text, unescaped. The
 * result is undefined where there is no value: for null, empty text, and NaN that comes from a missing field.
 */
export function compileExpression(source: string): (scope: Scope, env?: Environment) => unknown {
  const evaluate = compile(source);
  return (scope, env = NO_ENVIRONMENT) => {
    const run = new Evaluation(env, false);
    try {
      const value = plain(evaluate(new Frame(new Context(run, scope), 'top')));
      const isMissing =
        run.nanCause === 'missing' &&
        (typeof value === 'string' ? value.includes('NaN') : Number.isNaN(value));
      return isMissing || isUnset(value) ? undefined : value;
    } catch (thrown) {
      throw templateError('template-failed', thrown, run.position);
    }
  };
}
