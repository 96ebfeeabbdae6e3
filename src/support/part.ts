/** Parts of the library that not every page needs. Each is one file of the module build. */
import { GraphError, messageOf, type Report } from './problems.js';
import { Resource } from './resource.js';
import { TimeoutError, withTimeout } from './timeout.js';

/** The end of each part's file name. Only the module build defines it. */
declare const BUILD_ID: string | undefined;

function importPart<T>(name: string, importIt: () => Promise<T>, failures: number): Promise<T> {
  // Chromium remembers that an import has failed, and any browser joins one that hangs, so a retry needs a new URL.
  if (typeof BUILD_ID === 'string' && failures > 0) {
    const url = `./graph-view-${name}-${BUILD_ID}.js?retry=${failures}`;
    return import(url);
  }
  return importIt();
}

export class Part<T> extends Resource<T> {
  /**
   * `name` is that of the imported file, or of its folder if the file is an index. No other part may import that file.
   * `code` is the problem's, if the server answers with a failure.
   */
  constructor(name: string, importIt: () => Promise<T>, code = 'part-failed') {
    super((failures) =>
      withTimeout(importPart(name, importIt, failures)).catch((thrown: unknown) => {
        const message = `The code for ${name} could not be loaded (${messageOf(thrown)}). Serve all files of dist/ from one folder.`;
        throw new GraphError(thrown instanceof TimeoutError ? 'part-failed' : code, message);
      }),
    );
  }

  /** For work that cannot go on without the part. It rejects with a `GraphError`. */
  async require(): Promise<T> {
    const module = await this.load();
    if (!module) throw new GraphError(this.problem!.code, this.problem!.message);
    return module;
  }

  /** For work that can go on without it. */
  async loadOrReport(report: Report): Promise<T | undefined> {
    const module = await this.load();
    if (!module) report(this.problem!);
    return module;
  }

  /** Starts the first request, ahead of the work that will need the part. */
  preload(): void {
    if (!this.problem) void this.load();
  }
}
