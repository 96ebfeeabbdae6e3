import assert from 'node:assert/strict';
import { test } from 'node:test';
import { GraphError } from '../../src/support/problems.js';
import { compileTemplate, renderTemplate } from '../../src/templates/index.js';
import { errorOf } from './oracle.js';

const SYNTAX = [
  ['a\n  {% nope %}', 2, 6, /unknown block tag: nope/],
  ['\n\n{{ a b }}', 3, 6, /expected variable end/],
  ['{% if a %}\nb', 2, 2, /endif/],
  ['{% for a in b %}\n', 2, 1, /end of file/],
  ['{{ f(a', 1, 7, /end of file|expected comma/],
  ['{{ a.', 1, 6, /unexpected end of file/],
  ['\n{# open', 2, 8, /end of comment/],
  ['{% set a.b = 1 %}', 1, 9, /a plain name is expected/],
  ['{{ r/(/ }}', 1, 8, /regular expression/],
];

for (const [source, line, column, cause] of SYNTAX) {
  test(`${JSON.stringify(source)} does not parse`, () => {
    const error = errorOf(() => compileTemplate(source, 'card'));
    assert.ok(error instanceof GraphError);
    assert.deepEqual(
      [error.code, error.problem.line, error.problem.column],
      ['template-syntax', line, column],
    );
    assert.ok(
      error.message.startsWith(`The template "card" does not parse at line ${line}, column ${column}: `),
    );
    assert.match(error.message, cause);
  });
}

test('a failed call names what was called, and its line', () => {
  const error = errorOf(() => renderTemplate('a\n{% if 1 %}\n{{ node.go() }}{% endif %}', { node: {} }));
  assert.equal(error.code, 'template-failed');
  assert.equal(
    error.message,
    'The template failed at line 3, column 11: "node.go" cannot be called, because it is undefined.',
  );
});

test('what a helper throws is the cause', () => {
  const thrown = new Error('No such icon.');
  const icon = () => {
    throw thrown;
  };
  const error = errorOf(() => renderTemplate('\n{{ icon() }}', { icon }));
  assert.equal(error.cause, thrown);
  assert.match(error.message, /line 2.*: No such icon\.$/);
});

test('a built-in filter that cannot take a value is named, with the value', () => {
  assert.throws(() => renderTemplate('{{ 7 | upper }}'), /the filter "upper" cannot take 7/);
  assert.throws(() => renderTemplate('{{ gone | first }}'), /the filter "first" cannot take undefined/);
});

test('an error in a partial names the partial', () => {
  const partials = { fails: '\n\n{{ 1 | nope }}', broken: '\n{% if %}' };
  const [failed, broken] = ['fails', 'broken'].map((name) =>
    errorOf(() => renderTemplate(`{% include "${name}" %}`, {}, { partials })),
  );
  assert.match(failed.message, /^The template "fails" failed at line 3/);
  assert.match(broken.message, /^The template "broken" does not parse at line 2/);
});
