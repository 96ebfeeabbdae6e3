/** Compiles expressions to closures. */
import type { Fields } from '../model/data.js';
import { quote } from '../support/problems.js';
import { asKeywords, isBuiltIn, splitArguments } from './calls.js';
import type { Compiler } from './compiler.js';
import { field, putField } from './fields.js';
import { filterNamed } from './filters.js';
import type { Evaluate, Frame } from './frames.js';
import { applyTest } from './list-filters.js';
import { compileMacro, isMacro } from './macros.js';
import { methodOf } from './methods.js';
import { compileOperators, contains, operation } from './operators.js';
import type { Evaluation } from './run.js';
import type { Syntax } from './syntax.js';
import { entry, plain, type Callable } from './values.js';

type Compile = (node: Syntax, compiler: Compiler) => Evaluate;

/** `holder.key`: a field, or else a method that is allowed. */
function member(run: Evaluation, holder: unknown, key: string): unknown {
  run.spend(1);
  if (key !== 'length') run.touch(holder);
  const value = field(holder, key);
  run.recorder?.member(holder, key, value);
  const found = value === undefined ? methodOf(run, holder, key) : value;
  if (typeof found !== 'function' || isMacro(found)) return found;
  run.recorder?.whole(holder);
  return found === value ? Object.assign(found.bind(holder), found) : found;
}

function all(nodes: Syntax[], compile: (node: Syntax) => Evaluate): (frame: Frame) => unknown[] {
  const parts = nodes.map(compile);
  return (frame) => {
    frame.run.spend(parts.length / 4);
    return parts.map((part) => part(frame));
  };
}

function pairs(node: Syntax, compiler: Compiler, compile: Compiler['value']): (frame: Frame) => Fields {
  const keys = node.children.map(({ key }) =>
    typeof key.value === 'string' ? key.value : compiler.fail(key, 'a key must be a name or a string'),
  );
  const values = all(node.children, (pair) => compile(pair.value as Syntax));
  return (frame) => {
    const fields: Fields = {};
    values(frame).forEach((value, index) => putField(fields, keys[index], value));
    return fields;
  };
}

/** How a message names what is called. */
function nameOf(node: Syntax): string {
  if (node.typename === 'LookupVal') return `${nameOf(node.target)}.${nameOf(node.val)}`;
  return typeof node.value === 'string' ? node.value : '…';
}

function call(node: Syntax, compiler: Compiler): Evaluate {
  const callee = compiler.reference(node.name);
  const args = compiler.nested(node, () =>
    all(node.args.children, (arg) =>
      arg.typename === 'KeywordArgs' ? keywords(arg, compiler, compiler.reference) : compiler.reference(arg),
    ),
  );
  const position = compiler.positionOf(node);
  return (frame) => {
    const { run } = frame;
    const target = callee(frame);
    const values = args(frame);
    run.position = position;
    run.spend(1);
    if (typeof target !== 'function') {
      throw new Error(`${quote(nameOf(node.name))} cannot be called, because it is ${quote(target)}`);
    }
    if (isMacro(target)) return (target as Callable)(...values);
    if (run.recorder) {
      for (const value of [...values, ...Object.values(splitArguments(values)[1])]) run.recorder.whole(value);
    }
    return run.made((target as Callable)(...(isBuiltIn(target) ? values : values.map(plain))), values);
  };
}

function keywords(node: Syntax, compiler: Compiler, compile: Compiler['value']): Evaluate {
  const fields = pairs(node, compiler, compile);
  return (frame) => asKeywords(fields(frame));
}

function logical(stopsAt: boolean): Compile {
  return (node, { reference }) => {
    const [left, right] = [node.left, node.right].map(reference);
    return (frame) => {
      const value = left(frame);
      frame.run.spend(1);
      return !!value === stopsAt ? value : right(frame);
    };
  };
}

const EXPRESSIONS: Record<string, Compile> = {
  Literal({ value }) {
    return () => value;
  },
  Symbol({ value }) {
    return (frame) => frame.lookup(value as string);
  },
  Group(node, compiler) {
    if (!node.children.length) compiler.fail(node, 'the brackets are empty');
    return compiler.nested(node, () => {
      if (node.children.length === 1) return compiler.reference(node.children[0]);
      const values = all(node.children, compiler.reference);
      return (frame) => values(frame).at(-1);
    });
  },
  Array(node, compiler) {
    const values = compiler.nested(node, () => all(node.children, compiler.value));
    return (frame) => frame.run.own(values(frame));
  },
  Dict: (node, compiler) => compiler.nested(node, () => pairs(node, compiler, compiler.value)),
  KeywordArgs: (node, compiler) => keywords(node, compiler, compiler.value),
  LookupVal(node, compiler) {
    const holder = compiler.reference(node.target);
    const key = compiler.value(node.val ?? compiler.fail(node, 'the brackets are empty'));
    return (frame) => {
      const target = holder(frame);
      const name = key(frame);
      frame.run.weigh(name);
      return member(frame.run, target, String(name));
    };
  },
  FunCall: call,
  Filter(node, compiler) {
    const filter = filterNamed(node.name.value as string);
    const args = all(node.args.children, compiler.value);
    const position = compiler.positionOf(node);
    return (frame) => {
      const { run } = frame;
      const values = args(frame);
      run.position = position;
      run.spend(1);
      return run.made(filter(run, values), values);
    };
  },
  Is({ left, right }, compiler) {
    const name = String((right.name ?? right).value);
    const args = all([left, ...(right.args?.children ?? [])], compiler.value);
    return (frame) => applyTest(frame.run, name, args(frame));
  },
  In(node, compiler) {
    const args = all([node.left, node.right], compiler.value);
    return (frame) => {
      const [item, container] = args(frame);
      return contains(frame.run, container, item);
    };
  },
  InlineIf(node, { reference }) {
    const [condition, body] = [node.cond, node.body].map(reference);
    const otherwise = node.else_ ? reference(node.else_) : () => '';
    return (frame) => (frame.run.spend(1), condition(frame) ? body(frame) : otherwise(frame));
  },
  And: logical(false),
  Or: logical(true),
  Neg: (node, { value }) => operation((a) => -a, value(node.target)),
  Pos: (node, { value }) => operation((a) => +a, value(node.target)),
  Pow: (node, { value }) => operation(Math.pow, value(node.left), value(node.right)),
  Capture(node, compiler) {
    const body = compiler.body(node.body);
    return (frame) => frame.run.joined(body(frame));
  },
  Caller: compileMacro,
};

export function compileNode(node: Syntax, compiler: Compiler): Evaluate {
  return (
    compileOperators(node, compiler) ??
    entry(EXPRESSIONS, node.typename)?.(node, compiler) ??
    compiler.fail(node, 'an expression is expected')
  );
}
