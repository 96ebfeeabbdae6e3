import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { test } from 'node:test';
import { createProject, tool } from './project.js';

const folder = createProject();
const MANUAL = readFileSync('docs/frameworks.md', 'utf8');
const TSC_ERROR = /^(?:(\S+)\((\d+),\d+\): )?error TS.*/gm;

const CHECKERS = {
  react: { misuse: 'misuse/react.tsx', command: ['typescript/bin/tsc', '--project'], errors: TSC_ERROR },
  vue: { misuse: 'misuse/Misuse.vue', command: ['vue-tsc/bin/vue-tsc.js', '--project'], errors: TSC_ERROR },
  svelte: {
    misuse: 'misuse/Misuse.svelte',
    command: ['svelte-check/bin/svelte-check', '--output', 'machine', '--tsconfig'],
    errors: /^\d+ (?:ERROR|WARNING) "(.+?)" (\d+):/gm,
  },
};

/** Gives all that the checker prints. */
function check(name, [script, ...args], settings) {
  const config = `tsconfig.${name}.json`;
  writeFileSync(join(folder, config), JSON.stringify({ extends: './tsconfig.json', ...settings }));
  const { stdout, stderr } = spawnSync(process.execPath, [tool(script), ...args, config], {
    cwd: folder,
    encoding: 'utf8',
  });
  return stdout + stderr;
}

test('the declarations for all three hold together, with skipLibCheck off', () => {
  writeFileSync(
    join(folder, 'all.ts'),
    Object.keys(CHECKERS)
      .map((name) => `import 'graph-view/${name}';`)
      .join('\n'),
  );
  const compilerOptions = {
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    module: 'nodenext',
    moduleResolution: 'nodenext',
  };
  assert.equal(check('all', CHECKERS.react.command, { compilerOptions, include: ['all.ts'] }), '');
});

for (const [name, { misuse, command, errors }] of Object.entries(CHECKERS)) {
  test(`the ${name} app and the manual's example type-check, and each line that is marked wrong does not`, () => {
    const extension = extname(misuse).slice(1);
    const [, example] = MANUAL.match(new RegExp(`^\`{3}${extension}\\n([^]*?)^\`{3}`, 'm'));
    writeFileSync(join(folder, name, `Manual.${extension}`), example);
    const output = check(name, command, { include: [name, misuse] });
    const found = [...output.matchAll(errors)].map(
      ([, file, line]) => `${file?.replace(/\\+/g, '/')}:${line}`,
    );
    const marked = readFileSync(join(folder, misuse), 'utf8')
      .split('\n')
      .flatMap((line, index) => (/(\/\*|<!--) wrong/.test(line) ? `${misuse}:${index + 1}` : []));
    assert.ok(marked.length > 0);
    assert.deepEqual(new Set(found), new Set(marked), output);
  });
}
