/** Where variables live. The rules are those of nunjucks. */
import { globalOf } from './globals.js';
import type { Evaluation } from './run.js';
import type { Scope } from './types.js';

export type Evaluate = (frame: Frame) => unknown;
export type Render = (frame: Frame) => string;

export interface Program {
  body: Render;
  blocks: Map<string, Render>;
}

/** What a template shares with its macros and with the templates that it extends. */
export class Context {
  /** What was defined at the top level. */
  variables?: Map<string, unknown>;
  exported?: Set<string>;
  /** The template, and then each one that it extends. */
  readonly lineage: Program[] = [];

  constructor(
    readonly run: Evaluation,
    /** Absent in a template that is imported without context. */
    readonly scope?: Scope,
  ) {}

  lookup(name: string): unknown {
    if (this.variables?.has(name)) return this.variables.get(name);
    const value = this.scope?.(name);
    if (this.scope) this.run.recorder?.variable(name, value);
    return value === undefined ? globalOf(name, this.run) : value;
  }

  define(name: string, value: unknown, exported: boolean): void {
    (this.variables ??= new Map()).set(name, value);
    if (exported && name[0] !== '_') (this.exported ??= new Set()).add(name);
  }

  /** For a partial, which sees these variables but cannot change them. */
  copy(): Context {
    const context = new Context(this.run, this.scope);
    this.run.spend((this.variables?.size ?? 0) / 4);
    context.variables = new Map(this.variables);
    return context;
  }
}

/** Stands for a parameter without a value, which still hides outer variables of its name. */
const UNSET = Symbol();

/** `top` is the top level of a template; `body` is that of a macro or a block. */
type FrameKind = 'top' | 'body' | 'loop' | 'caller';

export class Frame {
  readonly run: Evaluation;
  private variables?: Map<string, unknown>;

  constructor(
    readonly context: Context,
    readonly kind: FrameKind,
    private readonly parent?: Frame,
  ) {
    this.run = context.run;
  }

  lookup(name: string): unknown {
    const holder = this.holderOf(name);
    if (!holder) return this.context.lookup(name);
    const value = holder.variables!.get(name);
    return value === UNSET ? undefined : value;
  }

  /** Gives a loop variable or a parameter its value. */
  bind(name: string, value: unknown): void {
    this.put(name, value === undefined ? UNSET : value);
  }

  put(name: string, value: unknown): void {
    (this.variables ??= new Map()).set(name, value);
  }

  /** `set`. In a loop it changes an outer variable where there is one. */
  assign(name: string, value: unknown): void {
    ((this.kind === 'loop' && this.holderOf(name)) || this).put(name, value);
    if (this.kind === 'top') this.context.define(name, value, true);
  }

  /** `macro` and `import`. Outside loops and `call` bodies, macros see what these define. */
  define(name: string, value: unknown, exported: boolean): void {
    this.put(name, value);
    if (this.kind === 'top' || this.kind === 'body') this.context.define(name, value, exported);
  }

  private holderOf(name: string): Frame | undefined {
    return this.variables?.get(name) === undefined ? this.parent?.holderOf(name) : this;
  }
}
