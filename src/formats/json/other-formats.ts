/** Well-known kinds of JSON that have lists of things with ids, but no graph that can be read. */
import type { Fields } from '../../model/data.js';
import { fieldsOf } from '../../support/value-checks.js';
import { unreadFormat } from '../other-formats.js';

const KINDS: [matches: (root: Fields) => unknown, name: string][] = [
  [({ type }) => /^excalidraw/.test(String(type)), 'an Excalidraw drawing'],
  [({ tldrawFileFormatVersion }) => tldrawFileFormatVersion, 'a tldraw drawing'],
  [({ type, features }) => type === 'FeatureCollection' && features, 'GeoJSON'],
  [({ type, arcs }) => type === 'Topology' && arcs, 'TopoJSON'],
  [({ nbformat, cells }) => nbformat && cells, 'a Jupyter notebook'],
  [({ openapi, swagger, info }) => (openapi ?? swagger) && info, 'an OpenAPI description'],
  [({ lockfileVersion }) => typeof lockfileVersion === 'number', 'an npm lock file'],
];

export function refuseOtherJson(value: unknown): void {
  const name = KINDS.find(([matches]) => matches(fieldsOf(value)))?.[1];
  if (name) throw unreadFormat(name);
}
