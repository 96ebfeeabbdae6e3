/** Decides where the graph comes from, and loads it. The last source that was set wins. */
import type { GraphSource, Loaded, ReadOptions } from '../../formats/read.js';
import { problemOf, type Problem } from '../../support/problems.js';
import { nextTask } from '../../support/slices.js';
import { isUnset } from '../../support/value-checks.js';
import { fetchBytes } from '../../support/fetch-bytes.js';
import { READ_OPTIONS, type ViewerElement } from '../attributes.js';
import { preloadNodeTable, preloadReader } from './preload.js';
import { readInWorker } from './read-in-worker.js';

export type SourceName = 'data' | 'src' | 'child';

export interface SourceHost {
  element: ViewerElement;
  data(): GraphSource | null | undefined;
  /** A load has begun. It is over when the promise settles or the signal aborts. */
  started(load: Promise<void>, signal: AbortSignal): void;
  progress(share: number): void;
  /** `result` is undefined if there is no source at all. `request` is the number of the load. */
  loaded(result: Loaded | undefined, fromAnotherFile: boolean, request: number): void;
  failed(problem: Problem): void;
}

const SCRIPT_FORMATS: Record<string, string> = {
  'application/json': 'json',
  'text/csv': 'csv',
  'text/tab-separated-values': 'tsv',
  'text/vnd.graphviz': 'dot',
  'text/vnd.mermaid': 'mermaid',
};
const SCRIPTS = Object.keys(SCRIPT_FORMATS).map((type) => `:scope > script[type="${type}" i]`).join(); // prettier-ignore

/** A page may give a `URL` object. */
const urlOf = (url: unknown): string | undefined => (url ? String(url) : undefined);

export class SourceController {
  /** The source that was set last. Unset until the first load, for which the order is data, src, child. */
  private latest?: SourceName;
  private active?: SourceName;
  private begun = false;
  private hasFailed = false;
  private stale = true;
  private childText?: string;
  /** The file that the last graph came from, if any. */
  private file?: string;
  private requests = 0;
  /** The load of the source as it is now. */
  private newest?: AbortController;
  /** An older load that is left to finish, since a feed may replace each load before its end. */
  private kept?: AbortController;
  /** A load has been replaced since the newest one last finished. */
  private isBehind = false;

  constructor(private readonly host: SourceHost) {}

  get current(): SourceName | undefined {
    return this.stale ? this.choose() : this.active;
  }

  /** Whether setting `src` to the value that it has is a request: another source has won, or the load failed. */
  get wantsSrcAgain(): boolean {
    return this.active !== 'src' || this.hasFailed;
  }

  get loading(): boolean {
    return !!this.newest;
  }

  /** The number of the load that brings the source as it is now. */
  get request(): number {
    return this.requests + (this.stale ? 1 : 0);
  }

  /** Whether a graph is on its way. */
  get pending(): boolean {
    return this.stale || this.loading;
  }

  /** Notes that a source was set, or without a name, that the way to read it has changed. */
  touch(name?: SourceName): void {
    if (name && this.begun && this.has(name)) this.latest = name;
    if (!name || name === this.active || name === this.choose()) this.stale = true;
  }

  /** Notes that `data` was set to what is shown already. */
  keepData(): void {
    this.latest = this.active = 'data';
  }

  /** Starts a load if the source has changed. */
  sync(): void {
    const text = this.script()?.textContent;
    if (text !== this.childText) {
      // A script that comes late, or is edited, has been set. One that was there all along has not.
      this.childText = text;
      this.touch('child');
    }
    if (!this.stale) return;
    if (this.isBehind && !this.kept) this.kept = this.newest;
    else this.newest?.abort();
    this.isBehind = !!this.newest;
    this.newest = undefined;
    this.latest = this.active = this.choose();
    this.begun = true;
    this.requests++;
    if (!this.active) this.stop();
    this.stale = false;
    if (!this.active) return this.host.loaded(undefined, false, this.requests);
    const controller = (this.newest = new AbortController());
    this.host.started(this.load(this.active, controller), controller.signal);
  }

  /** Ends the loads under way. The next `sync` starts the newest again. */
  stop(): void {
    if (this.loading) this.stale = true;
    for (const load of [this.newest, this.kept]) load?.abort();
    this.newest = this.kept = undefined;
    this.isBehind = false;
  }

  private script(): HTMLScriptElement | null {
    return this.host.element.querySelector(SCRIPTS);
  }

  private has(name: SourceName): boolean {
    if (name === 'child') return !!this.script()?.textContent.trim();
    if (name === 'data') return !isUnset(this.host.data());
    // A node table is a graph by itself only where there is nothing for it to go with.
    const { src, nodesSrc } = this.host.element;
    return !!src || (!!nodesSrc && !this.has('data') && !this.has('child'));
  }

  private choose(): SourceName | undefined {
    return [this.latest, 'data', 'src', 'child'].find(
      (name): name is SourceName => !!name && this.has(name as SourceName),
    );
  }

  private async load(name: SourceName, controller: AbortController): Promise<void> {
    const { signal } = controller;
    const { requests } = this;
    const data = this.host.data();
    const file =
      name === 'src'
        ? urlOf(this.host.element.src)?.split(/[?#]/)[0]
        : name === 'data' && data instanceof File
          ? data.name
          : undefined;
    const result = await this.read(name, signal).catch((thrown: unknown) =>
      problemOf(thrown, 'load-failed', 'The graph could not be read'),
    );
    if (signal.aborted) return;
    if (controller === this.newest) {
      this.kept?.abort();
      this.newest = undefined;
      this.isBehind = false;
      this.hasFailed = !('graph' in result);
    }
    this.kept = undefined;
    if (!('graph' in result)) return this.host.failed(result);
    this.host.loaded(result, file !== undefined && file !== this.file, requests);
    this.file = file;
  }

  private async read(name: SourceName, signal: AbortSignal): Promise<Loaded> {
    const { element } = this.host;
    const [src, nodesSrc] = [element.src, element.nodesSrc].map(urlOf);
    const given = READ_OPTIONS.filter((key) => element[key]).map((key) => [key, element[key]]);
    const options: ReadOptions = {
      ...Object.fromEntries(given),
      signal,
    };
    if (nodesSrc) preloadNodeTable(nodesSrc);
    if (name === 'src' && !src) {
      const { bytes, charset } = await fetchBytes(nodesSrc!, signal);
      return readInWorker(bytes, { ...options, charset, name: nodesSrc });
    }

    let source: GraphSource | Promise<GraphSource>;
    if (name === 'src') {
      options.name = /^(data|blob):/.test(src!) ? undefined : src;
      source = fetchBytes(src!, signal, (share) => share !== undefined && this.host.progress(share)).then(
        ({ bytes, charset }) => {
          options.charset = charset;
          return bytes;
        },
      );
    } else if (name === 'child') {
      options.format ??= SCRIPT_FORMATS[this.script()!.type.toLowerCase()];
      source = this.childText!;
    } else {
      source = this.host.data()!;
      if (source instanceof File) options.name = source.name;
    }
    preloadReader(options.name, options.format);
    // The task that has set the source may have been a long one already.
    if (name !== 'src') await nextTask();
    signal.throwIfAborted();
    if (!nodesSrc && name !== 'src') return readInWorker(source, options);
    const [links, nodes] = await Promise.all([source, nodesSrc ? fetchBytes(nodesSrc, signal) : undefined]);
    return readInWorker(links, {
      ...options,
      nodes: nodes?.bytes,
      nodesCharset: nodes?.charset,
      nodesName: nodesSrc,
    });
  }
}
