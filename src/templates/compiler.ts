/** Turns a syntax tree into closures, and holds what the parts of that work share. */
import { LIMITS } from '../support/limits.js';
import { LimitError, templateError, type Position } from './errors.js';
import type { Evaluate, Program, Render } from './frames.js';
import type { Syntax } from './syntax.js';

/** The parts of the work, which call back into the compiler for what is nested in them. */
export interface Grammar {
  expression(node: Syntax, compiler: Compiler): Evaluate;
  statements(nodes: Syntax[], compiler: Compiler): Render;
}

export class Compiler {
  readonly blocks = new Map<string, Render>();
  inBlock = false;
  private depth = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly name: string | undefined,
    /** Whether runs record what they read. */
    private readonly records: boolean,
  ) {}

  /** For a value that is only passed on, tested for truth or looked into: its content is not read yet. */
  readonly reference = (node: Syntax): Evaluate => this.grammar.expression(node, this);

  /** For a value of which any part may be read. */
  readonly value = (node: Syntax): Evaluate => {
    const evaluate = this.reference(node);
    if (!this.records || node.typename === 'Literal') return evaluate;
    return (frame) => {
      const value = evaluate(frame);
      frame.run.recorder?.whole(value);
      return value;
    };
  };

  readonly nameOf = (node: Syntax): string =>
    node.typename === 'Symbol' ? (node.value as string) : this.fail(node, 'a plain name is expected');

  program(root: Syntax): Program {
    return {
      body: this.guarded(root, () => this.grammar.statements(root.children, this)),
      blocks: this.blocks,
    };
  }

  /** An `elif` is a lone statement in place of a list, and is not a level of nesting. */
  body(node: Syntax): Render {
    if (node.typename !== 'NodeList') return this.grammar.statements([node], this);
    return this.nested(node.children[0] ?? node, () => this.grammar.statements(node.children, this));
  }

  nested<T>(node: Syntax, compile: () => T): T {
    if (++this.depth > LIMITS.depth) this.fail(node, new LimitError('depth'));
    const result = compile();
    this.depth--;
    return result;
  }

  /** Reports an overflow of the stack, which a very long chain of operators can cause, as a limit. */
  guarded<T>(node: Syntax, compile: () => T): T {
    try {
      return compile();
    } catch (thrown) {
      if (thrown instanceof Error && thrown.name === 'GraphError') throw thrown;
      return this.fail(node, thrown);
    }
  }

  positionOf(node: Syntax): Position {
    return { name: this.name, line: node.lineno + 1, column: node.colno + 1 };
  }

  fail(node: Syntax, cause: unknown): never {
    throw templateError('template-syntax', cause, this.positionOf(node));
  }
}
