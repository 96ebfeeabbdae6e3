import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compileTemplate, readsChanged, renderTemplate } from '../../src/templates/index.js';
import { frozen, stockRender } from './oracle.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 400);

const pick = (list) => fc.constantFrom(...list.split(' '));
/** A tag that fills a template literal from arbitraries. */
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw(strings, ...values));

const variable = pick('a b c');
const { expression, body } = fc.letrec((tie) => {
  const inner = tie('expression');
  const operand = tie('operand');
  const chain = tie('chain');
  const block = tie('body');
  const options = (name, maxDepth) => ({ depthIdentifier: name, maxDepth, depthSize: 'medium' });
  return {
    operand: fc.oneof(
      options('operand', 2),
      {
        weight: 5,
        arbitrary: pick(
          `a b c a b c 0 1 2 7 0.1 "" "3" "<i>" true none gone list list[0] item.p item.q.r list.length`,
        ),
      },
      text`(${inner})`,
      text`-(${inner})`,
      text`[${inner}, ${inner}]`,
      text`(${inner}) | ${pick('abs int float round(1) default(5) d(5,true) dump e safe length replace(1,2)')}`,
      text`((${inner}) ~ "") | ${pick('upper title trim reverse first center(6) truncate(2) urlencode')}`,
      text`[${inner}, 2] | ${pick('sort sum join("-") last select reject("odd") reverse batch(1)')}`,
    ),
    chain: fc
      .tuple(
        operand,
        fc.array(text` ${pick('+ - * / // % ** ~ == != === !== < > <= >= and or')} ${operand}`, {
          maxLength: 3,
        }),
      )
      .map(([first, rest]) => first + rest.join('')),
    expression: fc.oneof(
      { weight: 5, arbitrary: chain },
      text`not ${chain}`,
      text`${chain} if ${chain} else ${chain}`,
      text`${chain} ${fc.constantFrom('in', 'not in')} list`,
      text`${chain} is ${fc.constantFrom('odd', 'not defined', 'number', 'gt(1)')}`,
    ),
    statement: fc.oneof(
      options('statement', 2),
      { weight: 3, arbitrary: text`{{${pick('- ')} ${inner} ${pick('- ')}}}` },
      fc.constantFrom(' x ', '\n<g>', '{# c #}', '{{ a }},{{ b }},{{ c }}'),
      text`{% set ${variable} = ${inner} %}`,
      text`{% set ${variable} %}${block}{% endset %}`,
      text`{% if ${inner} -%}${block}{% elif ${inner} %}${block}{%- else %}${block}{% endif %}`,
      text`{% for i in ${pick('list [1,2] [] "xy"')} %}{{ i }}{{ loop.revindex }}${block}{% else %}${block}{% endfor %}`,
      text`{% for k, v in item %}{{ k }}{{ v }}${block}{% endfor %}`,
      text`{% switch ${inner} %}{% case 1 %}${block}{% case true %}${block}{% default %}${block}{% endswitch %}`,
      text`{% filter upper %}${block}{% endfilter %}`,
    ),
    body: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
  };
});
const template = text`{% macro m(p, q=${expression}) %}{{ p }}{{ q }}${body}{% endmacro %}${body}{{ m(${expression}) }}${body}`;

const scalar = fc.constantFrom(0, 1, 3, -2.5, '', '2', 'a <b>', true, false, null);
const fields = {
  a: scalar,
  b: scalar,
  c: scalar,
  list: fc.array(scalar, { maxLength: 3 }),
  item: fc.record({ p: scalar, q: fc.record({ r: scalar }) }),
};
const context = fc.record(fields).map((value) => frozen(JSON.parse(JSON.stringify(value))));

test('generated expressions give what stock nunjucks gives', () => {
  fc.assert(
    fc.property(text`{{ ${expression} }}`, context, (source, data) => {
      assert.equal(renderTemplate(source, data), stockRender(source, data));
    }),
    { seed: SEED, numRuns: RUNS * 3 },
  );
});

test('generated templates give what stock nunjucks gives', () => {
  fc.assert(
    fc.property(template, context, (source, data) => {
      assert.equal(renderTemplate(source, data), stockRender(source, data));
    }),
    { seed: SEED, numRuns: RUNS / 2 },
  );
});

test('where no read has changed, a new run gives the same output', () => {
  let unchanged = 0;
  fc.assert(
    fc.property(
      body,
      context,
      context,
      fc.constantFrom(...Object.keys(fields)),
      (source, data, other, key) => {
        const compiled = compileTemplate(source);
        const next = { ...structuredClone(data), [key]: other[key] };
        const { output, reads } = compiled.render((name) => data[name]);
        if (readsChanged(reads, (name) => next[name])) return;
        unchanged++;
        assert.equal(compiled.render((name) => next[name]).output, output);
      },
    ),
    { seed: SEED, numRuns: RUNS },
  );
  assert.ok(unchanged > RUNS / 10);
});
