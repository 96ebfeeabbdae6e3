/** Compiles statements to closures that give their output. */
import type { Compiler } from './compiler.js';
import type { Render } from './frames.js';
import { compileLoop } from './loops.js';
import { compileMacro } from './macros.js';
import { PARTIAL_STATEMENTS } from './partials.js';
import type { Syntax } from './syntax.js';
import { entry, isSafe, toMarkup, toText } from './values.js';

function output({ children: [node] }: Syntax, compiler: Compiler): Render {
  if (node.typename === 'TemplateData') return () => node.value as string;
  const evaluate = compiler.value(node);
  return (frame) => {
    const { run } = frame;
    const value = evaluate(frame);
    if (isSafe(value)) return String(value);
    // Printing a function would show the page's source code.
    if (typeof value === 'function') return '';
    if (typeof value === 'string') run.allow(value.length);
    run.weigh(value);
    return run.escapes ? toMarkup(value) : toText(value);
  };
}

function branch(node: Syntax, compiler: Compiler): Render {
  const condition = compiler.reference(node.cond);
  const body = compiler.body(node.body);
  const otherwise = node.else_ ? compiler.body(node.else_) : () => '';
  return (frame) => (condition(frame) ? body(frame) : otherwise(frame));
}

function choose(node: Syntax, compiler: Compiler): Render {
  const subject = compiler.value(node.expr);
  const labels = node.cases.map(({ cond }) => compiler.value(cond));
  // An empty case falls through to the next.
  const bodies = node.cases.map(({ body }) => (body.children.length ? compiler.body(body) : undefined));
  const otherwise = node.default ? compiler.body(node.default) : () => '';
  return (frame) => {
    const value = subject(frame);
    frame.run.spend((labels.length * (1 + frame.run.weigh(value) / 256)) / 4);
    const match = labels.findIndex((label) => {
      const candidate = label(frame);
      frame.run.touch(candidate);
      return candidate === value;
    });
    return ((match >= 0 && bodies.slice(match).find(Boolean)) || otherwise)(frame);
  };
}

const STATEMENTS: Record<string, (node: Syntax, compiler: Compiler) => Render> = {
  ...PARTIAL_STATEMENTS,
  Output: output,
  If: branch,
  IfAsync: branch,
  Switch: choose,
  For: compileLoop,
  AsyncEach: compileLoop,
  AsyncAll: compileLoop,
  Set(node, compiler) {
    const names = node.targets.map(compiler.nameOf);
    const evaluate = compiler.reference((node.value as Syntax | null) ?? node.body);
    return (frame) => {
      const value = evaluate(frame);
      frame.run.spend(names.length - 1);
      for (const name of names) frame.assign(name, value);
      return '';
    };
  },
  Macro(node, compiler) {
    const name = compiler.nameOf(node.name);
    const make = compileMacro(node, compiler);
    return (frame) => (frame.define(name, make(frame), true), '');
  },
};

export function compileStatements(nodes: Syntax[], compiler: Compiler): Render {
  const parts = nodes.map((node) => {
    const compile = entry(STATEMENTS, node.typename) ?? compiler.fail(node, 'a statement is expected');
    return { position: compiler.positionOf(node), render: compile(node, compiler) };
  });
  return (frame) => {
    const { run } = frame;
    let text = '';
    for (const { position, render } of parts) {
      run.position = position;
      run.spend(1);
      text += render(frame);
      run.allow(text.length);
    }
    return text;
  };
}
