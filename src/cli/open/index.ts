/** `graph-view open` */
import { watchFile } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Graph } from '../../model/graph.js';
import { toStored } from '../../model/stored.js';
import { causeOf, isFolder, loadFile, readBytes, STDIN, type Outcome } from '../files.js';
import { UsageError, type Call } from '../options.js';
import { hasError, printProblems, shownPath } from '../output.js';
import {
  attributesFor,
  readingAttributes,
  readSettings,
  type Attributes,
  type Settings,
} from './attributes.js';
import { openBrowser } from './browser.js';
import { servedPage, standalonePage } from './page.js';
import { serve, type Resource } from './server.js';

/** The package's folder, from dist/lib/, where this code runs. */
const ROOT = new URL('../../', import.meta.url);
const BUNDLE = new URL('dist/graph-view.iife.js', ROOT);
/** Polling also follows a file that an editor saves by replacing it. */
const POLL_MS = 200;

const nameOf = (path: string): string => (path === STDIN ? 'graph' : basename(path));

async function load({ paths: [path], read }: Call): Promise<Outcome> {
  const outcome = await loadFile(path, read);
  printProblems(outcome.problems, path, process.stderr);
  return outcome;
}

async function write({ paths: [path], output }: Call, graph: Graph, settings: Settings): Promise<void> {
  // A page on disk has no origin of its own whose images it could be limited to.
  const attributes = attributesFor(graph, new Map([['images', 'none'], ...settings]));
  const html = standalonePage(
    graph.title ?? nameOf(path),
    attributes,
    toStored(graph),
    await readFile(BUNDLE, 'utf8'),
  );
  if (output === STDIN) return void process.stdout.write(html);
  await writeFile(output!, html).catch((thrown) => {
    throw new Error(`${output} cannot be written: ${causeOf(thrown)}.`, { cause: thrown });
  });
}

async function show(call: Call, first: Outcome, settings: Settings): Promise<void> {
  const {
    paths: [path],
    read,
    port = 0,
  } = call;
  // The page reads the file itself, and so shows its problems. The name in its address helps to tell its format.
  const files = Object.entries({ src: path, 'nodes-src': read.nodesName })
    .filter((entry): entry is [string, string] => entry[1] !== undefined)
    .map(([attribute, file]) => ({
      attribute,
      file,
      url: `/${attribute}/${encodeURIComponent(nameOf(file))}`,
    }));
  let [graph, saves] = [first.graph!, 0];
  const attributes = (): Attributes => ({
    ...readingAttributes(read),
    ...attributesFor(graph, settings),
    ...Object.fromEntries(files.map(({ attribute, url }) => [attribute, saves ? `${url}?${saves}` : url])),
  });
  const resources = new Map<string, Resource>([
    ['/', { type: 'text/html; charset=utf-8', body: () => servedPage(nameOf(path), attributes()) }],
    ['/graph-view.js', { type: 'text/javascript', body: () => readFile(BUNDLE) }],
  ]);
  for (const { file, url } of files)
    resources.set(url, {
      type: 'application/octet-stream',
      body: async () => (file === STDIN ? first.bytes! : readBytes(file)),
    });

  const site = await serve(resources, port).catch((thrown) => {
    throw new Error(`Port ${port} cannot be used: ${causeOf(thrown)}.`, { cause: thrown });
  });
  site.announce(attributes());
  let reading = Promise.resolve();
  const reload = async (): Promise<void> => {
    if (path !== STDIN) graph = (await load(call)).graph ?? graph;
    saves++;
    site.announce(attributes());
  };
  for (const { file } of files)
    if (file !== STDIN) watchFile(file, { interval: POLL_MS }, () => (reading = reading.then(reload)));
  process.stdout.write(`${shownPath(path)} is at ${site.address}\nPress Ctrl+C to stop.\n`);
  openBrowser(site.address);
}

/** Without `-o`, the server keeps the process alive after this has returned. */
export async function open(call: Call): Promise<number> {
  const {
    paths: [path],
    read,
    set = [],
    output,
  } = call;
  if (await isFolder(path)) throw new UsageError(`open takes a file, but ${path} is a folder.`);
  if (read.nodesName === STDIN && output === undefined)
    throw new UsageError('open cannot read --nodes from standard input.');
  if (output !== undefined && output !== STDIN && !/\.html?$/i.test(output))
    throw new UsageError(
      `open writes a web page, so the name after -o must end in .html, but it is ${output}.`,
    );
  const settings = await readSettings(set, ROOT);
  const outcome = await load(call);
  if (!outcome.graph) return 1;
  await (output === undefined ? show(call, outcome, settings) : write(call, outcome.graph, settings));
  return hasError(outcome.problems) ? 1 : 0;
}
