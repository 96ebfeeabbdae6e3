/** What the rest of the project sees of a template. */

/** Looks up a top-level variable. Undefined falls to the globals: `range`, `cycler` and `joiner`. */
export type Scope = (name: string) => unknown;

/** A function of the page's author. It is given whatever the template passes. */
export type Filter = (...args: never[]) => unknown;

export interface Environment {
  /** These win over the built-in filters, and get plain strings in place of safe ones. */
  filters?: Record<string, Filter>;
  /** Finds the template that an `include`, `import` or `extends` names. */
  partial?(name: string): Template | undefined;
}

/** One value that a run has read. */
export interface Read {
  value: unknown;
  /** Whether all of it mattered. Otherwise it is an object of which only `members` did. */
  whole: boolean;
  members?: Reads;
}

export type Reads = Map<string, Read>;

export interface Rendered {
  output: string;
  reads: Reads;
}

/** What a template's source tells. Variables are given with their fields, as in `drawOption.width`. */
export interface Survey {
  reads: string[];
  /** Those that may end up as visible text: all but the ones in a condition, in a tag, or in a `<title>`. */
  shows: string[];
  /** The variables that it prints, with the line of each. One with a fallback, or under a condition, `isGuarded`. */
  prints: { path: string; line: number; isGuarded: boolean }[];
  /** The names that it defines itself, or tests before using them. */
  handles: string[];
  /** The names of the templates that it brings in. One that is worked out as it runs is undefined. */
  partials: (string | undefined)[];
  /** Its fixed text and constants, without code and comments. */
  markup: string;
}

export interface Template {
  survey: Survey;
  /** Throws a `GraphError`: `template-failed`, `limit-steps`, `limit-output` or `limit-depth`. */
  render(scope: Scope, env?: Environment): Rendered;
}
