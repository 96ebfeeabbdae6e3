/** Sorts the tests that run in Node by what they need. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The folders of test/ whose tests need a browser or a build. A test anywhere else is a unit test. */
const NEED_A_BUILD = ['build', 'frameworks', 'install', 'pages', 'released'];

/** @type {(folder: string) => string[]} */
const testsIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(node_modules$|\.)/.test(entry.name) ? [] : testsIn(path);
    return entry.name.endsWith('.test.js') ? [path] : [];
  });

const all = testsIn('test').sort();
export const pageTests = all.filter((path) => NEED_A_BUILD.includes(path.split(/[\\/]/)[1]));
export const unitTests = all.filter((path) => !pageTests.includes(path));
