/** Something that could not be read or drawn. The message names the cause and the place. */
export interface Problem {
  severity: 'error' | 'warning';
  /** A stable name for the kind of problem, such as `missing-node`. */
  code: string;
  message: string;
  /** The place in a few words: `line 3, column 7`, `node "a"`, `attribute charge`. */
  where?: string;
  /** The name or URL of the source file, where it has one. */
  file?: string;
  /** The line in the source file, counted from 1, where it is known. */
  line?: number;
  column?: number;
}

export type Report = (problem: Problem) => void;
export type SourceLocation = Pick<Problem, 'where' | 'file' | 'line' | 'column'>;

export function error(code: string, message: string, place?: string | SourceLocation): Problem {
  return { severity: 'error', code, message, ...(typeof place === 'string' ? { where: place } : place) };
}

export function warning(code: string, message: string, place?: string | SourceLocation): Problem {
  return { ...error(code, message, place), severity: 'warning' };
}

/** Thrown where nothing can be made of the input. */
export class GraphError extends Error {
  override readonly name = 'GraphError';
  readonly code: string;
  readonly problem: Problem;

  constructor(code: string, message: string, place?: string | SourceLocation) {
    super(message);
    this.code = code;
    this.problem = error(code, message, place);
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The problem that a `GraphError` carries, or one made from anything else that was thrown. */
export function problemOf(thrown: unknown, code: string, lead: string): Problem {
  return thrown instanceof GraphError ? thrown.problem : error(code, `${lead}: ${messageOf(thrown)}`);
}

const QUOTE_LENGTH = 80;

/** A value as a message shows it. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    return `"${value.length > QUOTE_LENGTH ? `${value.slice(0, QUOTE_LENGTH)}…` : value}"`;
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

const MAX_OF_A_KIND = 100;

/** Collects problems. Repeats count once. Past 100 of one code, a last problem says how many more there are. */
export class ProblemList {
  private readonly kept = new Map<string, Problem>();
  private readonly counts = new Map<string, number>();
  private readonly overflow = new Map<string, Problem['severity']>();

  readonly report: Report = (problem) => {
    if (this.kept.has(problem.message)) return;
    const count = (this.counts.get(problem.code) ?? 0) + 1;
    this.counts.set(problem.code, count);
    if (count <= MAX_OF_A_KIND) this.kept.set(problem.message, problem);
    else this.overflow.set(problem.code, problem.severity);
  };

  get all(): Problem[] {
    const summaries = [...this.overflow].map(([code, severity]): Problem => {
      const rest = this.counts.get(code)! - MAX_OF_A_KIND;
      return { severity, code, message: `There are ${rest} more problems of the kind "${code}".` };
    });
    return [...this.kept.values(), ...summaries];
  }
}
