import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { mergeChanges } from '../../src/scene/update/changes.js';
import { chooseMode } from '../../src/layout/run/choose-mode.js';
import { graphOf, inputOf, range, treePairs } from './support.js';

const data = graphOf(30, treePairs(30));
const at = range(30).map((i) => ({ x: 50 * i, y: 0 }));
const settled = inputOf(data, { at });
const given = { ...settled, isGiven: settled.isGiven.map(() => 1) };
const larger = inputOf(
  graphOf(30, treePairs(30), () => ({ radius: 20 })),
  { at },
);
const withNew = (count) => inputOf(data, { at: at.slice(count) });

/** Name, mode, cause, input, and what differs from a graph at rest. */
const CASES = [
  ['nothing', undefined, {}, settled],
  ['another graph', 'fresh', { fresh: true }, withNew(30)],
  ['another graph that places every node', 'hold', { fresh: true }, given],
  ['relayout() on that', 'fresh', { asked: 'fresh' }, given, { asGiven: true }],
  ['a new node', 'local', { structure: true }, withNew(1)],
  ['mostly new nodes', 'fresh', { structure: true }, withNew(20)],
  ['mostly new links', 'fresh', { structure: true, rewired: true }, settled],
  ['a filter', 'hold', { filtered: true }, settled],
  ['an undo', 'hold', { structure: true, edited: true, restored: true, moved: true }, settled],
  ['a new force value', 'reheat', { settings: true }, inputOf(data, { at, charge: -9 })],
  ['a force attribute that comes to the same', undefined, { settings: true }, settled],
  ['another layout', 'fresh', { settings: true }, inputOf(data, { at, layout: 'radial' })],
  ['true sizes after guessed ones', 'fresh', { resized: 'measured' }, larger, { pristine: true }],
  ['an edit of sizes in an editor', undefined, { resized: 'data', edited: true }, larger, { editable: true }],
  ['a run that was stopped', 'fresh', {}, settled, { stopped: true, unfinished: 'fresh' }],
];

for (const [name, mode, cause, input, state] of CASES) {
  test(`${name} calls for ${mode ?? 'no run'}`, () => {
    assert.equal(chooseMode({ input: settled, ...state }, input, cause), mode);
  });
}

test('causes add up alike in any order, and the strongest request wins', () => {
  const flag = fc.boolean();
  const cause = fc.record(
    {
      moved: flag,
      filtered: flag,
      asked: fc.constantFrom('fresh', 'reheat', undefined),
      resized: fc.constantFrom('data', 'measured', 'settings', undefined),
    },
    { requiredKeys: [] },
  );
  const sum = mergeChanges;
  const property = fc.property(fc.array(cause), (causes) => {
    assert.deepEqual(sum(causes), sum(causes.toReversed()));
    assert.equal(
      !!sum(causes).moved,
      causes.some(({ moved }) => moved),
    );
    assert.equal(
      sum(causes).asked === 'fresh',
      causes.some(({ asked }) => asked === 'fresh'),
    );
  });
  fc.assert(property, { seed: 1 });
});
