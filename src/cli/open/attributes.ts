/** The attributes of the `<graph-view>` that `graph-view open` shows. */
import { readFile } from 'node:fs/promises';
import type { ReadOptions } from '../../formats/read.js';
import { isDiagram } from '../../model/appearance.js';
import type { Graph } from '../../model/graph.js';
import { kebabCase } from '../../support/names.js';
import { quote } from '../../support/problems.js';
import { UsageError } from '../options.js';

export type Attributes = Record<string, string>;
/** What `--set` asks for. Undefined takes an attribute away. */
export type Settings = Map<string, string | undefined>;

interface Manifest {
  modules: { declarations: { tagName: string; attributes: { name: string; type?: { text: string } }[] }[] }[];
}

/** A file is shown without a request to any other server. */
const USUAL = { controls: '', legend: '', search: '', details: '', images: 'same-origin' };
const SOURCES = ['data', 'src', 'nodes-src'];

/** Checks each `NAME=VALUE`, or bare `NAME`, against the element's manifest in the package's folder. */
export async function readSettings(given: readonly string[], root: URL): Promise<Settings> {
  const { modules } = JSON.parse(await readFile(new URL('custom-elements.json', root), 'utf8')) as Manifest;
  const { attributes } = modules[0].declarations.find(({ tagName }) => tagName === 'graph-view')!;
  const settings: Settings = new Map();
  for (const text of given) {
    const [, name, value] = /^([^=]*)=?([^]*)$/.exec(text)!;
    const attribute = attributes.find((each) => each.name === name);
    if (!attribute)
      throw new UsageError(`--set names ${quote(name)}, which is not an attribute of <graph-view>.`);
    if (SOURCES.includes(name))
      throw new UsageError(
        `--set cannot set ${name}. Give the graph as the FILE argument, and a node table with --nodes.`,
      );
    const isOff = value === 'false' && (attribute.type?.text === 'boolean' || name in USUAL);
    const isEmptied =
      text.endsWith('=') && value === '' && attribute.type?.text !== 'boolean' && !(name in USUAL);
    settings.set(name, isOff || isEmptied ? undefined : value);
  }
  return settings;
}

/** A network that brings no colours is coloured by community, and its weights are shown. */
function suggestions({ nodes, links, layout }: Graph, settings: Settings): Attributes {
  const isSet = (...names: string[]): boolean => names.some((name) => settings.has(name));
  if (links.length === 0 || isDiagram(settings.get('layout'), layout)) return {};
  const hasColors =
    isSet('node-color') ||
    nodes.some(({ color, group, type, cluster, image }) => color ?? group ?? type ?? cluster ?? image);
  const varies = (field: string): boolean =>
    new Set(links.map(({ data }) => data[field]).filter((value) => typeof value === 'number')).size > 1;
  const hasWidths = isSet('link-width') || links.some(({ width }) => width !== undefined);
  const weight = hasWidths ? undefined : ['weight', 'value'].find(varies);
  return { ...(!hasColors && { 'color-by': 'community' }), ...(weight && { 'link-width-by': weight }) };
}

export function attributesFor(graph: Graph, settings: Settings): Attributes {
  const all = [...Object.entries({ ...USUAL, ...suggestions(graph, settings) }), ...settings];
  return Object.fromEntries([...new Map(all)].filter(([, value]) => value !== undefined)) as Attributes;
}

/** The attributes with which the element reads a file as the command does. */
export function readingAttributes(options: ReadOptions): Attributes {
  const given = Object.entries(options).filter(
    ([name, value]) => name !== 'nodesName' && value !== undefined,
  );
  return Object.fromEntries(given.map(([name, value]) => [kebabCase(name), value as string]));
}
