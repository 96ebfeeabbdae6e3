/** Deletes the declarations in dist/types that neither entry leads to, since a user cannot import them. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const FOLDER = join('dist', 'types');

const reached = new Set(['index.d.ts', 'core.d.ts']);
for (const path of reached) {
  const { importedFiles } = ts.preProcessFile(readFileSync(join(FOLDER, path), 'utf8'));
  for (const { fileName } of importedFiles)
    if (fileName.startsWith('.')) reached.add(join(dirname(path), fileName.replace(/\.js$/, '.d.ts')));
}

for (const path of readdirSync(FOLDER, { recursive: true }))
  if (path.endsWith('.d.ts') && !reached.has(path)) rmSync(join(FOLDER, path));
