import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { needsSharedData, SHARED_DATA } from '../support/shared-data.js';
import { bothOutputs } from './oracle.js';

const FLAGS = ['isSelected', 'isReadOnly', 'canHaveLink', 'hasError', 'hasWarning', 'isFull'];

/** Each bit of `state` sets one flag. */
function contextOf(state) {
  const { isFull, ...flags } = Object.fromEntries(FLAGS.map((flag, bit) => [flag, !!(state & (1 << bit))]));
  const attributes = isFull
    ? [
        { name: 'name', value: 'build <&> test' },
        { name: 'count', value: 3 },
      ]
    : [];
  return {
    ...flags,
    id: 'id_1',
    externalId: 'web "front"',
    d: 'M0,0L10,10',
    definition: { type: 'server', action: 'push', blockType: isFull ? 'module' : 'resource' },
    drawOption: isFull ? { x: 0, y: 0, width: 300, height: 90, hide: true } : {},
    attributes,
    icon: '<svg><circle r="4"/></svg>',
    numberOfErrors: 2,
    numberOfWarnings: 1,
    getIcon: (name) => `<svg class="${name}"/>`,
    getAttribute: (name) => attributes.find((attribute) => attribute.name === name) ?? null,
  };
}

test('every Leto file renders as in stock nunjucks, in every state', needsSharedData, () => {
  const folder = join(SHARED_DATA, 'leto');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.svg'));
  assert.ok(files.some((file) => file.includes('models')));
  for (const file of files) {
    const source = readFileSync(join(folder, file), 'utf8');
    const states = /\{[{%]/.test(source) ? 2 ** FLAGS.length : 1;
    for (let state = 0; state < states; state++) {
      const [ours, stock] = bothOutputs(source, () => contextOf(state));
      assert.equal(ours, stock, `${file} in state ${state}`);
    }
  }
});
