/** The licence texts of the libraries whose code is in the bundles. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const RULE = '='.repeat(80);

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return `${RULE}\n${name} ${version} (${license})\n\n${texts.join('\n\n') || `The package has no licence file. Its package.json names the licence: ${license}.`}\n`;
}

/** `modules` are the paths of all files that went into the bundles. */
export function notices(modules) {
  const folders = modules.flatMap(
    (path) => path.replaceAll('\\', '/').match(/.*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const lead = 'The files in this folder contain code of these libraries, under these licences.\n';
  return [lead, ...[...new Set(folders)].sort().map(noticeOf)].join('\n');
}
