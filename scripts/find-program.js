import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The program that an environment variable names, else one of `names` on the PATH, else one of `places`.
 * @param {string} variable
 * @param {string[]} names
 * @param {string[]} places
 * @returns {string | undefined}
 */
export function findProgram(variable, names, places) {
  const { [variable]: given, PATH = '' } = process.env;
  if (given && !existsSync(given)) throw new Error(`${variable} is ${given}, but there is no such file.`);
  const onPath = names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return given || [...onPath, ...places].find((path) => existsSync(path));
}
