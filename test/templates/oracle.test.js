import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { renderTemplate } from '../../src/templates/index.js';
import { CASES, FAILURES, makeContext, PARTIALS } from './cases.js';
import { bothOutputs, stockRender } from './oracle.js';

for (const [topic, sources] of Object.entries(CASES)) {
  describe(`${topic}, as in stock nunjucks`, () => {
    for (const source of sources) {
      test(source, () => {
        const [ours, stock] = bothOutputs(source, makeContext, PARTIALS);
        assert.equal(ours, stock);
      });
    }
  });
}

describe('what stock nunjucks refuses', () => {
  for (const source of FAILURES) {
    test(source, () => {
      assert.throws(() => stockRender(source, makeContext(), PARTIALS));
      assert.throws(() => renderTemplate(source, makeContext(), { partials: PARTIALS }), {
        name: 'GraphError',
        code: /^template-(syntax|failed)$/,
      });
    });
  }
});
