/** The runner behind `npm test` loses no failure, and keeps the order that stages ask for. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runStages } from '../../scripts/stages.js';

const stage = (name, code = '', after = []) => ({ name, args: () => ['-e', code], after });
const counting = (counts) => `fs.writeFileSync(process.env.TEST_COUNTS, '${JSON.stringify(counts)}');`;

async function run(t, stages, limit) {
  const log = t.mock.method(console, 'log', () => {});
  const results = await runStages(stages, limit);
  const output = log.mock.calls.map((call) => call.arguments[0]).join('\n');
  return { output, counts: stages.map((one) => [results.get(one).passed, results.get(one).failed]) };
}

test('failed tests are counted, and a stage that fails without any counts as one', async (t) => {
  const stages = [
    stage('good', counting({ passed: 3 })),
    stage('bad', `${counting({ passed: 1, failed: 2 })} process.exit(1)`),
    stage('late', `${counting({ passed: 4, failed: 0 })} process.exit(1)`),
    stage('crash', 'throw new Error("the cause")'),
    stage('killed', 'process.kill(process.pid)'),
  ];
  const { counts, output } = await run(t, stages, 2);
  assert.deepEqual(counts, [[3, 0], [1, 2], [4, 1], [0, 1], [0, 1]]); // prettier-ignore
  assert.match(output, /== crash \(\d+ s\)\n[^=]*Error: the cause/);
});

test('stages start side by side up to the limit, and after those that they wait for', async (t) => {
  const first = stage('a');
  const { output } = await run(t, [first, stage('b', '', [first]), stage('c'), stage('d')], 2);
  const events = output.match(/^(--|==) \w/gm);
  assert.deepEqual(events.slice(0, 2), ['-- a', '-- c']);
  assert.match(events[2], /^==/);
  assert.ok(events.indexOf('-- b') > events.indexOf('== a'));
});
