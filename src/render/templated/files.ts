/** The files that templates need. Each is asked for once. This loads only where a template names a file or a folder. */
import { GraphError, problemOf, quote, type Problem } from '../../support/problems.js';
import { fetchBytes, type Fetched } from '../../support/fetch-bytes.js';
import { plainUtf8 } from '../../support/utf8.js';

/** A template or an icon is small, so one that takes longer than this is not coming. */
const PATIENCE_MS = 20_000;

export interface TextFile {
  text?: string;
  problem?: Problem;
  /** Set until the answer has come. */
  loading?: Promise<void>;
}

/** The URL of `NAME.svg` in a folder. A name may hold subfolders, but nothing that leads out. */
function urlIn(folder: string, name: string): string {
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

export class Files {
  readonly urlIn = urlIn;
  private readonly files = new Map<string, TextFile>();
  private requests = new AbortController();

  get(url: string): TextFile {
    let file = this.files.get(url);
    if (!file) {
      this.files.set(url, (file = {}));
      file.loading = this.load(url, file);
    }
    return file;
  }

  /** Ends the requests under way. They are made again if their files are asked for. */
  stop(): void {
    this.requests.abort();
    this.requests = new AbortController();
    for (const [url, file] of this.files) if (file.loading) this.files.delete(url);
  }

  private async load(url: string, file: TextFile): Promise<void> {
    try {
      const signal = AbortSignal.any([this.requests.signal, AbortSignal.timeout(PATIENCE_MS)]);
      file.text = decode(await fetchBytes(url, signal), url);
    } catch (thrown) {
      file.problem = problemOf(thrown, 'load-failed', `Could not load ${url}`);
    }
    file.loading = undefined;
  }
}
