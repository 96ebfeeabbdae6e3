import { equal } from '../support/plain.js';
import { ProblemList, type Problem } from '../support/problems.js';

/** Each part of the work replaces its own problems, so that one that is mended goes away. */
const ORIGINS = [
  'load',
  'data',
  'parts',
  'attributes',
  'corners',
  'templates',
  'images',
  'layout',
  'overlays',
  'paste',
  'export',
  'internal',
] as const;
export type ProblemOrigin = (typeof ORIGINS)[number];

export class ProblemStore {
  all: Problem[] = [];
  private readonly byOrigin = new Map<ProblemOrigin, Problem[]>();

  /** `changed` is given the problems that were not there before. */
  constructor(private readonly changed: (added: Problem[]) => void) {}

  of(origin: ProblemOrigin): Problem[] {
    return this.byOrigin.get(origin) ?? [];
  }

  set(origin: ProblemOrigin, problems: Problem[]): void {
    if (equal(problems, this.of(origin))) return;
    this.byOrigin.set(origin, problems);
    const known = new Set(this.all.map(({ message }) => message));
    this.all = ORIGINS.flatMap((each) => this.of(each));
    this.changed(problems.filter(({ message }) => !known.has(message)));
  }

  add(origin: ProblemOrigin, problem: Problem): void {
    const list = new ProblemList();
    [...this.of(origin), problem].slice(0, 100).forEach(list.report);
    this.set(origin, list.all);
  }
}
