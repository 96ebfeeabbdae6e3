import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { renderTemplate } from '../../src/templates/index.js';
import { payForSearch } from '../../src/templates/regex-cost.js';
import { Evaluation } from '../../src/templates/run.js';

const pick = (list) => fc.constantFrom(...list.split(' '));
const quantifier = fc.oneof(fc.constant(''), pick('* + ? *? +? ?? {2} {0,2} {1,} {1,2}? {0}'));
const joined = (...parts) => fc.tuple(...parts).map((values) => values.join(''));

const { choice } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'term' },
    {
      weight: 3,
      arbitrary: joined(pick(String.raw`a b A . \w \s \x61 \u0062 [ab] [^a] [\]|(] \( \n ] }`), quantifier),
    },
    pick(String.raw`^ $ \b \B`),
    joined(pick('( (?: (?= (?!'), tie('choice'), pick(')'), quantifier),
    joined(pick('(?<= (?<!'), tie('choice'), pick(')')),
  ),
  choice: fc
    .array(fc.array(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((options) => options.map((terms) => terms.join('')).join('|')),
}));

test('the rehearsal of a search finds the matches that the engine finds', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'a', 'b', 'A', ' ', '\n', '('), maxLength: 6 });
  fc.assert(
    fc.property(choice, pick('g gi gm gs'), text, (source, flags, subject) => {
      const pattern = new RegExp(source, flags);
      const expected = [...subject.matchAll(pattern)].map((match) => [
        match.index,
        match.index + match[0].length,
      ]);
      assert.deepEqual(payForSearch(new Evaluation({}, true), pattern, subject), expected);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 3000) },
  );
});

test('a risky pattern works on a text where it is quick', () => {
  const source = String.raw`{{ r/^(?<part>\w+\.?)*$/.test(host) }}`;
  assert.equal(renderTemplate(source, { host: 'a.rather.long.name.of.a.host.example' }), 'true');
});

test('a simple pattern crosses a long text', () => {
  assert.equal(renderTemplate('{{ s | replace(r/^.*b/, "") }}', { s: `${'a'.repeat(200_000)}bc` }), 'c');
});

test('a back-reference is refused', () => {
  assert.throws(() => renderTemplate(String.raw`{{ r/(a)\1/.test("aa") }}`), /cannot use \\1/);
});
