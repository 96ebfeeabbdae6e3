import manifest from '../../package.json' with { type: 'json' };
import { messageOf, quote } from '../support/problems.js';
import { convert } from './convert.js';
import { open } from './open/index.js';
import { HELP, parseCall, UsageError } from './options.js';
import { printable } from './output.js';
import { validate } from './validate.js';

const COMMANDS = { open, validate, convert };

/** Gives the exit code: 0, 1 where a file has an error, 2 for a wrong call. */
export async function run(words: string[]): Promise<number> {
  const [command, ...rest] = words;
  try {
    if (command === 'help' || words.includes('--help') || words.includes('-h')) {
      process.stdout.write(HELP);
      return 0;
    }
    if (words.includes('--version') || words.includes('-v')) {
      process.stdout.write(`${manifest.version}\n`);
      return 0;
    }
    if (command === 'open' || command === 'validate' || command === 'convert')
      return await COMMANDS[command](parseCall(command, rest));
    const given = command === undefined ? 'No command is given' : `${quote(command)} is not a command`;
    throw new UsageError(`${given}. The commands are open, validate and convert.`);
  } catch (thrown) {
    const isUsage = thrown instanceof UsageError;
    const hint = isUsage ? 'See graph-view --help.\n' : '';
    process.stderr.write(`graph-view: ${printable(messageOf(thrown))}\n${hint}`);
    return isUsage ? 2 : 1;
  }
}
