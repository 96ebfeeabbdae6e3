import { error, messageOf, type Report } from '../model/problems.js';

/** Loads a part of the library that not every page needs. A failure is a problem, and gives undefined. */
export async function loadPart<T>(
  name: string,
  load: () => Promise<T>,
  report: Report,
): Promise<T | undefined> {
  try {
    return await load();
  } catch (thrown) {
    const message = `The code for ${name} could not be loaded (${messageOf(thrown)}). All files of dist/ must lie side by side.`;
    report(error('part-failed', message));
    return undefined;
  }
}
