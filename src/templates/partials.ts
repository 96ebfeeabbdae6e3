/** The statements that bring in other templates: `include`, `import`, `extends` and `block`. */
import type { Fields } from '../model/data.js';
import { quote } from '../support/problems.js';
import type { Compiler } from './compiler.js';
import { putField } from './fields.js';
import { Context, Frame, type Program, type Render } from './frames.js';
import type { Syntax } from './syntax.js';
import type { Template } from './types.js';
import { plain, safe } from './values.js';

/** The compiled form of each template that was handed out. */
export const programs = new WeakMap<Template, Program>();

/** Runs a template and then, in its place, the one that it extends. */
export function runProgram(program: Program, frame: Frame): string {
  const { lineage } = frame.context;
  if (!lineage.length) lineage.push(program);
  const { length } = lineage;
  const output = program.body(frame);
  return lineage.length > length ? frame.run.nested(() => runProgram(lineage.at(-1)!, frame)) : output;
}

function finder(node: Syntax, compiler: Compiler): (frame: Frame) => Program {
  const nameOf = compiler.value(node.template);
  return (frame) => {
    const name = plain(nameOf(frame));
    if (typeof name !== 'string') throw new Error(`the name of a template must be text, not ${quote(name)}`);
    frame.run.weigh(name);
    const template = frame.run.env.partial?.(name);
    const program = template && programs.get(template);
    if (!program && !node.ignoreMissing) throw new Error(`there is no template named ${quote(name)}`);
    return program ?? { body: () => '', blocks: new Map() };
  };
}

function importer(node: Syntax, compiler: Compiler): (frame: Frame) => Fields {
  const find = finder(node, compiler);
  return (frame) => {
    const { run } = frame;
    const program = find(frame);
    const context = node.withContext ? frame.context.copy() : new Context(run);
    run.nested(() => runProgram(program, new Frame(context, 'top', node.withContext ? frame : undefined)));
    const exports: Fields = {};
    for (const name of context.exported ?? []) {
      const value = context.lookup(name);
      run.recorder?.whole(value);
      putField(exports, name, value);
    }
    return exports;
  };
}

/** Renders the first block of a name from `start` on in the lineage. */
function renderBlock(name: string, outer: Frame, start: number): string {
  const { context, run } = outer;
  const level = context.lineage.findIndex(({ blocks }, index) => index >= start && blocks.has(name));
  if (level < 0) throw new Error(`super() finds no block ${quote(name)} in a parent template`);
  const frame = new Frame(context, 'body', outer);
  // The parent's block does not see what this one sets.
  frame.put('super', () => safe(renderBlock(name, outer, level + 1)));
  return run.nested(() => context.lineage[level].blocks.get(name)!(frame));
}

export const PARTIAL_STATEMENTS: Record<string, (node: Syntax, compiler: Compiler) => Render> = {
  Include(node, compiler) {
    const find = finder(node, compiler);
    return (frame) => {
      const program = find(frame);
      return frame.run.nested(() => runProgram(program, new Frame(frame.context.copy(), 'top', frame)));
    };
  },
  Import(node, compiler) {
    const load = importer(node, compiler);
    const name = compiler.nameOf(node.target);
    return (frame) => (frame.define(name, load(frame), false), '');
  },
  FromImport(node, compiler) {
    const load = importer(node, compiler);
    const names = node.names.children.map((name) =>
      (name.typename === 'Pair' ? [name.key, name.value as Syntax] : [name, name]).map(compiler.nameOf),
    );
    return (frame) => {
      const exports = load(frame);
      frame.run.spend(names.length);
      for (const [name, alias] of names) {
        if (!Object.hasOwn(exports, name)) throw new Error(`the imported template has no ${quote(name)}`);
        frame.define(alias, exports[name], false);
      }
      return '';
    };
  },
  Extends(node, compiler) {
    const find = finder(node, compiler);
    return (frame) => {
      // Each one lengthens the search for a block.
      frame.run.spend(frame.context.lineage.push(find(frame)));
      return '';
    };
  },
  Block(node, compiler) {
    const name = compiler.nameOf(node.name);
    const { blocks, inBlock } = compiler;
    compiler.inBlock = true;
    const body = compiler.body(node.body);
    compiler.inBlock = inBlock;
    if (blocks.has(name)) compiler.fail(node, `the block ${quote(name)} is defined twice`);
    blocks.set(name, body);
    return (frame) => {
      const { lineage } = frame.context;
      frame.run.spend(lineage.length / 4);
      // After `extends`, it is the parent that places the blocks.
      return inBlock || lineage.at(-1)!.blocks === blocks ? renderBlock(name, frame, 0) : '';
    };
  },
};
