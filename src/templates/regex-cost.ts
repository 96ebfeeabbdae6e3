import type { Run } from './run.js';

export function payForSearch(run: Run, pattern: RegExp, text: string): void {
  run.spend((pattern.source.length * text.length) / 32);
}
