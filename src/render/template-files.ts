/** The files that templates need. Each is asked for once, unless that fails. */
import { GraphError, messageOf, quote } from '../support/problems.js';
import { Resource } from '../support/resource.js';
import { fetchBytes, NotFoundError, type Fetched } from '../support/fetch-bytes.js';
import { plainUtf8 } from '../support/utf8.js';

/** A template or an icon is small, so one that takes longer than this is not coming. */
const TIMEOUT_MS = 20_000;

/** The URL of `NAME.svg` in a folder. A name may hold subfolders, but nothing that leads out. */
export function urlIn(folder: string, name: string): string {
  const parts = name.split('/');
  // A server may decode a name once more, so escaped dots and slashes are refused as well.
  if (parts.some((part) => /^\.*$|[\\:]|%(2e|2f|5c|25)/i.test(part))) {
    throw new GraphError(
      'unsafe-url',
      `The name ${quote(name)} would lead out of the folder ${folder}, so it is not loaded.`,
      folder,
    );
  }
  const [, path, query] = /^([^?#]*)(\?[^#]*)?/.exec(folder)!;
  const file = parts.map((part) => encodeURIComponent(part.replace(/\p{Surrogate}/gu, '\ufffd'))).join('/');
  return `${path.replace(/\/?$/, '/')}${file}.svg${query ?? ''}`;
}

function textOf({ bytes, charset }: Fetched): string {
  const marked = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : undefined;
  try {
    return plainUtf8(bytes) ?? new TextDecoder(marked ?? charset).decode(bytes);
  } catch {
    // The server has named a charset that is not known.
    return new TextDecoder().decode(bytes);
  }
}

function decode(file: Fetched, url: string): string {
  const text = textOf(file);
  if (/^\s*<(!doctype\s+html|html)\b/i.test(text)) {
    throw new GraphError('load-failed', `Could not load ${url}: the server answered with an HTML page.`, url);
  }
  return text;
}

export class TemplateFiles {
  private readonly files = new Map<string, Resource<string>>();
  /** The files that have been asked for since `takeFailed` last returned them. */
  private readonly wanted = new Set<Resource<string>>();
  private readonly absent = new WeakSet<Resource<string>>();
  private requests = new AbortController();
  /** Counts the files that have arrived after a failure. */
  recoveries = 0;

  /** Starts the first request for the file. If a folder has no file of that name, it is not asked again. */
  get(url: string, isInFolder = false): Resource<string> {
    let file = this.files.get(url);
    if (!file) {
      this.files.set(url, (file = new Resource((failures) => this.fetch(url, failures, isInFolder))));
      void file.load();
    }
    if (file.value === undefined && !this.absent.has(file)) this.wanted.add(file);
    return file;
  }

  /** The files that are worth another try. */
  takeFailed(): Resource<string>[] {
    const failed = [...this.wanted].filter(({ problem }) => problem);
    for (const file of this.wanted) if (file.value !== undefined || file.isRetryDue) this.wanted.delete(file);
    return failed;
  }

  /** Ends the requests under way. They are made again if their files are asked for. */
  stop(): void {
    this.requests.abort();
    this.requests = new AbortController();
    this.wanted.clear();
    for (const [url, file] of this.files) if (file.loading) this.files.delete(url);
  }

  private async fetch(url: string, failures: number, isInFolder: boolean): Promise<string> {
    try {
      const signal = AbortSignal.any([this.requests.signal, AbortSignal.timeout(TIMEOUT_MS)]);
      const text = decode(await fetchBytes(url, signal), url);
      if (failures > 0) this.recoveries++;
      return text;
    } catch (thrown) {
      const file = this.files.get(url);
      if (file && isInFolder && thrown instanceof NotFoundError) {
        this.absent.add(file);
        this.wanted.delete(file);
      }
      throw thrown instanceof GraphError
        ? thrown
        : new GraphError('load-failed', `Could not load ${url}: ${messageOf(thrown)}`);
    }
  }
}

/** Waits for the first request for a file. A retry holds nothing up. */
export function whenTried(file: Resource<string>): Promise<unknown> | undefined {
  return file.problem ? undefined : file.loading;
}
