import { equal } from '../support/plain.js';
import { ProblemList, type Problem } from '../support/problems.js';

/** Each stage of the work replaces its own problems, so that one that is mended goes away. */
const STAGES = [
  'load',
  'data',
  'attributes',
  'templates',
  'images',
  'layout',
  'overlays',
  'export',
  'internal',
] as const;
export type ProblemStage = (typeof STAGES)[number];

export class ProblemBoard {
  all: Problem[] = [];
  private readonly byStage = new Map<ProblemStage, Problem[]>();

  /** `changed` is given the problems that were not there before. */
  constructor(private readonly changed: (added: Problem[]) => void) {}

  of(stage: ProblemStage): Problem[] {
    return this.byStage.get(stage) ?? [];
  }

  set(stage: ProblemStage, problems: Problem[]): void {
    if (equal(problems, this.of(stage))) return;
    this.byStage.set(stage, problems);
    const known = new Set(this.all.map(({ message }) => message));
    this.all = STAGES.flatMap((each) => this.of(each));
    this.changed(problems.filter(({ message }) => !known.has(message)));
  }

  add(stage: ProblemStage, problem: Problem): void {
    const list = new ProblemList();
    [...this.of(stage), problem].slice(0, 100).forEach(list.report);
    this.set(stage, list.all);
  }
}
