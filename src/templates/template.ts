/** Templates that give markup. */
import { Compiler } from './compiler.js';
import { NUNJUCKS } from './grammar.js';
import { templateError } from './errors.js';
import { field } from './fields.js';
import { Context, Frame } from './frames.js';
import { programs, runProgram } from './partials.js';
import { Recorder } from './reads.js';
import { Evaluation } from './run.js';
import { surveyOf } from './survey.js';
import { parse } from './syntax.js';
import type { Filter, Template } from './types.js';
import { entry } from './values.js';

/** Throws a `GraphError` with the line and column when the source does not parse. `name` is for messages. */
export function compileTemplate(source: string, name?: string): Template {
  const root = parse(source, name);
  const compiler = new Compiler(NUNJUCKS, name, true);
  const program = compiler.program(root);
  const template: Template = {
    survey: compiler.guarded(root, () => surveyOf(root)),
    render(scope, env = {}) {
      const recorder = new Recorder();
      const run = new Evaluation(env, true, recorder);
      try {
        return {
          output: runProgram(program, new Frame(new Context(run, scope), 'top')),
          reads: recorder.reads,
        };
      } catch (thrown) {
        throw templateError('template-failed', thrown, run.position);
      }
    },
  };
  programs.set(template, program);
  return template;
}

export interface RenderOptions {
  /** More filters, or replacements for built-in ones. */
  filters?: Record<string, Filter>;
  /** The sources that `include`, `import` and `extends` can name. */
  partials?: Record<string, string>;
}

/** Renders a nunjucks template, with autoescaping and without `eval`. The output is not sanitised. */
export function renderTemplate(source: string, context: object = {}, options: RenderOptions = {}): string {
  const compiled = new Map<string, Template>();
  const partial = (name: string): Template | undefined => {
    const text = entry(options.partials, name);
    if (text !== undefined && !compiled.has(name)) compiled.set(name, compileTemplate(text, name));
    return compiled.get(name);
  };
  return compileTemplate(source).render((name) => field(context, name), { filters: options.filters, partial })
    .output;
}
