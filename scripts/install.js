/** Installs the locked dependencies of a folder, unless they are there already. */
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2] ?? '.';
const stamp = join(folder, 'node_modules', '.installed');
const lock = createHash('sha256')
  .update(readFileSync(join(folder, 'package-lock.json')))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  // Inside `npm pack --dry-run` or `npm install --global`, npm would inherit those settings.
  execSync('npm ci --include=dev --ignore-scripts --dry-run=false --global=false', {
    cwd: folder,
    stdio: 'inherit',
  });
  writeFileSync(stamp, lock);
}
