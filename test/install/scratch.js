/** Folders outside the checkout, so that nothing is found in its node_modules and its dist/ is left alone. */
import { exec } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after } from 'node:test';
import { promisify } from 'node:util';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'graph-view-')));
after(() => rmSync(root, { recursive: true }));

const UNTRACKED = ['.git', '.scratch', 'dist', 'node_modules'];

/** `npm test` hands its own settings down, and a user's shell has none of them. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GIT_(DIR|INDEX|WORK))/.test(name),
  ),
);

/** Runs a command line, and gives its output. It rejects where the command fails. */
export async function run(cwd, command) {
  try {
    return (await promisify(exec)(command, { cwd, env })).stdout;
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

/** The working tree as a fresh clone would have it. */
export function copyOfCheckout() {
  const folder = mkdtempSync(join(root, 'clone-'));
  cpSync('.', folder, { recursive: true, filter: (path) => !UNTRACKED.includes(basename(path)) });
  return folder;
}

/** A user's project, with the package installed from a tarball or a URL. */
export async function projectWith(source) {
  const folder = mkdtempSync(join(root, 'project-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  await run(folder, `npm install --prefer-offline --no-audit --no-fund "${source}"`);
  cpSync('test/install/consumer', folder, { recursive: true });
  return folder;
}
