/** The apps in a folder of their own, where `graph-view` is installed as it is built now. */
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after } from 'node:test';

// From here both the frameworks and the package's dependencies are found by looking upward.
const SCRATCH = resolve('test/frameworks/.scratch');

export function createProject() {
  mkdirSync(SCRATCH, { recursive: true });
  const folder = mkdtempSync(join(SCRATCH, 'project-'));
  after(() => rmSync(folder, { recursive: true }));
  cpSync('test/frameworks/apps', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module' }));
  for (const path of ['package.json', ...JSON.parse(readFileSync('package.json', 'utf8')).files])
    cpSync(path, join(folder, 'node_modules/graph-view', path), { recursive: true });
  return folder;
}

export const tool = (path) => resolve('test/frameworks/node_modules', path);
