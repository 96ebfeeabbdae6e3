/** Runs commands side by side, and prints the output of each in one piece when it ends. */
import { spawn } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * @typedef {object} Stage
 * @property {string} name
 * @property {(countsFile: string) => string[]} args For Node. A stage with tests writes their counts to that file,
 *   whose path is also in TEST_COUNTS.
 * @property {Record<string, string>} [env]
 * @property {Stage[]} [after] It starts once these have ended, well or not.
 *
 * @typedef {{passed: number, failed: number, skipped: number}} Counts
 * @typedef {Counts & {seconds: number}} Result A stage that fails with no failed test counts as one.
 */

/** @type {(counts: Counts) => string} */
export const summaryOf = ({ passed, failed, skipped }) =>
  `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;

/**
 * @param {Stage} stage
 * @returns {Promise<Result>}
 */
async function runStage({ name, args, env }) {
  const scratch = mkdtempSync(join(tmpdir(), 'graph-view-'));
  const [outputFile, countsFile] = ['output.txt', 'counts.json'].map((file) => join(scratch, file));
  const output = openSync(outputFile, 'w');
  const start = performance.now();
  console.log(`-- ${name} started`);
  const child = spawn(process.execPath, args(countsFile), {
    stdio: ['ignore', output, output],
    env: { ...process.env, ...env, TEST_COUNTS: countsFile },
  });
  const status = await new Promise((resolve, reject) => child.once('exit', resolve).once('error', reject));
  closeSync(output);
  const counts = JSON.parse((existsSync(countsFile) && readFileSync(countsFile, 'utf8')) || '{}');
  const result = { passed: 0, failed: 0, skipped: 0, ...counts, seconds: (performance.now() - start) / 1000 };
  if (status !== 0) result.failed ||= 1;
  console.log(`\n== ${name} (${result.seconds.toFixed(0)} s)\n${readFileSync(outputFile, 'utf8')}`);
  rmSync(scratch, { recursive: true });
  return result;
}

/**
 * Of the stages that may start, the first in the list does.
 * @param {Stage[]} stages
 * @param {number} limit How many run at once.
 * @returns {Promise<Map<Stage, Result>>}
 */
export async function runStages(stages, limit) {
  const results = new Map();
  const running = new Map();
  const mayStart = (stage) =>
    !results.has(stage) && !running.has(stage) && (stage.after ?? []).every((other) => results.has(other));
  while (results.size < stages.length) {
    for (const stage of stages.filter(mayStart).slice(0, limit - running.size))
      running.set(
        stage,
        runStage(stage).then((result) => [stage, result]),
      );
    const [stage, result] = await Promise.race(running.values());
    running.delete(stage);
    results.set(stage, result);
  }
  return results;
}
