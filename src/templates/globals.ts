/** The three global functions. These count their steps and do not use `this`, unlike nunjucks' own. */
import { builtIn } from './calls.js';
import type { Evaluation } from './run.js';

function range(run: Evaluation, args: unknown[]): number[] {
  run.weigh(args);
  const [first, second, third] = args.map(Number);
  const [start, stop, step] = args[1] === undefined ? [0, first, 1] : [first, second, third || 1];
  const count = (stop - start) / step;
  run.spend(count);
  const list: number[] = [];
  // The count also ends the loop where the step is too small to change the number.
  for (let at = start; (step > 0 ? at < stop : at > stop) && list.length < count + 1; at += step)
    list.push(at);
  return run.own(list);
}

function cycler(...items: unknown[]): object {
  let turns = 0;
  const cycle = {
    current: null as unknown,
    next: (): unknown => (cycle.current = items[turns++ % items.length]),
    reset(): void {
      turns = 0;
      cycle.current = null;
    },
  };
  return cycle;
}

function joiner(separator: unknown): () => unknown {
  let calls = 0;
  return () => (calls++ ? separator || ',' : '');
}

export function globalOf(name: string, run: Evaluation): unknown {
  if (name === 'range') return (...args: unknown[]) => range(run, args);
  return name === 'cycler' ? builtIn(cycler) : name === 'joiner' ? builtIn(joiner) : undefined;
}
