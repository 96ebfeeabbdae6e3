/** Parts of the library that not every page needs, and that may fail to arrive. */
import { GraphError, messageOf, type Report } from './problems.js';

/** Waits for a part, and rejects with what was wanted, which a browser's own error would not say. */
export async function needPart<T>(name: string, loading: Promise<T>, code = 'part-failed'): Promise<T> {
  try {
    return await loading;
  } catch (thrown) {
    const message = `The code for ${name} could not be loaded (${messageOf(thrown)}). Serve all files of dist/ from one folder.`;
    throw new GraphError(code, message);
  }
}

/** The same for a part that the graph can do without. A failure is a problem, and gives undefined. */
export function loadPart<T>(name: string, loading: Promise<T>, report: Report): Promise<T | undefined> {
  return needPart(name, loading).catch(({ problem }: GraphError) => void report(problem));
}
