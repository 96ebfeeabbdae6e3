/** The TypeScript program that the build's checks share, since making and checking one takes seconds. */
import ts from 'typescript';

const { options, fileNames } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', { types: [] }, ts.sys);
const host = { ...ts.createCompilerHost(options), jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
/** @type {ts.Program | undefined} */
let latest;

/**
 * A program that holds the files and all that they import.
 * @param {string[]} files
 * @returns {ts.Program}
 */
export function programOf(files) {
  if (!files.every((file) => latest?.getSourceFile(file)))
    latest = ts.createProgram(
      [...files, ...fileNames.filter((name) => name.endsWith('.d.ts'))],
      options,
      host,
    );
  return latest;
}
