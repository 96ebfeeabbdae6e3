/** Macros, and the bodies of `call` blocks. */
import { splitArguments } from './calls.js';
import type { Compiler } from './compiler.js';
import { Frame, type Evaluate } from './frames.js';
import type { Syntax } from './syntax.js';
import { entry, safe } from './values.js';

const macros = new WeakSet<object>();

export function isMacro(value: object): boolean {
  return macros.has(value);
}

/** Compiles to a closure that makes the macro. */
export function compileMacro(node: Syntax, compiler: Compiler): Evaluate {
  const parameters = node.args.children.flatMap((arg): { name: string; fallback?: Evaluate }[] =>
    arg.typename === 'KeywordArgs'
      ? arg.children.map((pair) => ({
          name: compiler.nameOf(pair.key),
          fallback: compiler.reference(pair.value as Syntax),
        }))
      : [{ name: compiler.nameOf(arg) }],
  );
  const body = compiler.body(node.body);
  const isCaller = node.typename === 'Caller';
  return (outer) => {
    const { context, run } = outer;
    const macro = (...args: unknown[]): unknown =>
      run.nested(() => {
        const [positional, keywords] = splitArguments(args);
        const frame = isCaller ? new Frame(context, 'caller', outer) : new Frame(context, 'body');
        run.spend(parameters.length / 4);
        frame.put('caller', entry(keywords, 'caller'));
        parameters.forEach(({ name, fallback }, index) => {
          const isPositional = index < positional.length;
          const value = isPositional ? positional[index] : entry(keywords, name);
          if (!fallback) frame.bind(name, value);
          else frame.put(name, isPositional || Object.hasOwn(keywords, name) ? value : fallback(frame));
        });
        return safe(body(frame));
      });
    macros.add(macro);
    return macro;
  };
}
