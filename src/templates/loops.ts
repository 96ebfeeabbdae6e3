/** The `for` statement. */
import type { Compiler } from './compiler.js';
import { field } from './fields.js';
import { Frame, type Render } from './frames.js';
import type { Evaluation } from './run.js';
import type { Syntax } from './syntax.js';
import { isObject, plain } from './values.js';

/** What a loop goes over. As in nunjucks, an object has entries only for a loop with two variables. */
function entriesOf(run: Evaluation, value: unknown, unpacks: boolean): ArrayLike<unknown> {
  if (Array.isArray(value)) {
    run.recorder?.member(value, 'length', value.length);
    return value;
  }
  run.recorder?.whole(value);
  if (isObject(value) && Symbol.iterator in value) {
    return Array.from(value as Iterable<unknown>, (item) => (run.spend(0.25), item));
  }
  const content = plain(value);
  if (unpacks) return Object.entries(content ?? {});
  return typeof content === 'string' ? content : [];
}

function read(run: Evaluation, holder: unknown, index: number): unknown {
  const key = String(index);
  run.touch(holder);
  const value = field(holder, key);
  run.recorder?.member(holder, key, value);
  return value;
}

export function compileLoop(node: Syntax, compiler: Compiler): Render {
  const unpacks = node.name.typename === 'Array';
  const names = (unpacks ? node.name.children : [node.name]).map(compiler.nameOf);
  const source = compiler.reference(node.arr);
  const body = compiler.body(node.body);
  const otherwise = node.else_ && compiler.body(node.else_);
  return (outer) => {
    const { run } = outer;
    const entries = entriesOf(run, source(outer), unpacks);
    const { length } = entries;
    // One frame serves all turns, so a variable that one turn sets is there in the next.
    const frame = new Frame(outer.context, 'loop', outer);
    let output = '';
    for (let index = 0; index < entries.length; index++) {
      run.spend(names.length);
      const item = read(run, entries, index);
      names.forEach((name, place) => frame.bind(name, unpacks ? read(run, item, place) : item));
      frame.put('loop', {
        index: index + 1,
        index0: index,
        revindex: length - index,
        revindex0: length - index - 1,
        first: index === 0,
        last: index === length - 1,
        length,
      });
      output += body(frame);
      run.allow(output.length);
    }
    return !length && otherwise ? otherwise(frame) : output;
  };
}
