/**
 * Arithmetic and comparison. nunjucks writes these out as JavaScript without brackets, so it is JavaScript's
 * precedence that holds, and not the shape of the tree: `a * b % c` is parsed as `a * (b % c)`.
 */
import { quote } from '../support/problems.js';
import type { Compiler } from './compiler.js';
import { payForFind, payForSubstring } from './costs.js';
import { hasField } from './fields.js';
import type { Evaluate } from './frames.js';
import type { Evaluation } from './run.js';
import type { Syntax } from './syntax.js';
import { entry, isDictionary, isList, isObject, plain } from './values.js';

/** Operands are typed as numbers only to satisfy the compiler: JavaScript's coercions are wanted. */
type Operator = [precedence: number, apply: (a: number, b: number) => unknown];

const OPERATORS: Record<string, Operator> = {
  '==': [0, (a, b) => a == b],
  '!=': [0, (a, b) => a != b],
  '===': [0, (a, b) => a === b],
  '!==': [0, (a, b) => a !== b],
  '<': [1, (a, b) => a < b],
  '>': [1, (a, b) => a > b],
  '<=': [1, (a, b) => a <= b],
  '>=': [1, (a, b) => a >= b],
  Add: [2, (a, b) => a + b],
  Concat: [2, (a, b) => a + '' + b],
  Sub: [2, (a, b) => a - b],
  Mul: [3, (a, b) => a * b],
  Div: [3, (a, b) => a / b],
  Mod: [3, (a, b) => a % b],
};

/** Operands, with an operator between each two. */
interface Chain {
  operands: Evaluate[];
  operators: Operator[];
}

/** Applies an operation to two operands, within the limits. */
export function operation(apply: Operator[1], left: Evaluate, right: Evaluate = () => 0): Evaluate {
  // Joining two strings takes no longer for long ones.
  const joins = apply === OPERATORS.Add[1] || apply === OPERATORS.Concat[1];
  return (frame) => {
    const { run } = frame;
    const a = left(frame);
    const b = right(frame);
    run.spend(1);
    if (typeof a !== 'number' && (!joins || isObject(a))) run.weigh(a);
    if (typeof b !== 'number' && (!joins || isObject(b))) run.weigh(b);
    const result = apply(a as number, b as number);
    return typeof result === 'string' || Number.isNaN(result) ? run.made(result, [a, b]) : result;
  };
}

function flatten(node: Syntax, compiler: Compiler, chain: Chain): void {
  const operator = entry(OPERATORS, node.typename);
  if (operator) {
    flatten(node.left, compiler, chain);
    chain.operators.push(operator);
    flatten(node.right, compiler, chain);
  } else if (node.typename === 'Compare') {
    flatten(node.expr, compiler, chain);
    for (const { type, expr } of node.ops) {
      chain.operators.push(OPERATORS[type]);
      flatten(expr, compiler, chain);
    }
  } else if (node.typename === 'Not') {
    // `not` takes only the first operand after it.
    const first = chain.operands.length;
    flatten(node.target, compiler, chain);
    const operand = chain.operands[first];
    chain.operands[first] = (frame) => (frame.run.spend(1), !operand(frame));
  } else chain.operands.push(compiler.value(node));
}

function associate({ operands, operators }: Chain): Evaluate {
  let next = 0;
  const climb = (lowest: number): Evaluate => {
    let left = operands[next];
    while (next < operators.length && operators[next][0] >= lowest) {
      const [precedence, apply] = operators[next++];
      left = operation(apply, left, climb(precedence + 1));
    }
    return left;
  };
  return climb(0);
}

/** Compiles a run of operators. Undefined for a node of another kind. */
export function compileOperators(node: Syntax, compiler: Compiler): Evaluate | undefined {
  const { typename } = node;
  const floors = typename === 'FloorDiv';
  if (!floors && typename !== 'Compare' && typename !== 'Not' && !entry(OPERATORS, typename))
    return undefined;
  const chain: Chain = { operands: [], operators: [] };
  flatten(floors ? { ...node, typename: 'Div' } : node, compiler, chain);
  const evaluate = associate(chain);
  return floors ? (frame) => Math.floor(evaluate(frame) as number) : evaluate;
}

/** The `in` operator. */
export function contains(run: Evaluation, container: unknown, item: unknown): boolean {
  const content = plain(container);
  if (isList(content)) {
    payForFind(run, content, item);
    return content.indexOf(item) >= 0;
  }
  run.weigh([item, typeof content === 'string' && content]);
  if (typeof content === 'string') {
    payForSubstring(run, content, String(item));
    return content.includes(String(item));
  }
  if (content instanceof Map || content instanceof Set) return content.has(item);
  if (isDictionary(content)) return hasField(content, String(item));
  throw new Error(`"in" cannot search ${quote(content)}`);
}
