import type { GraphData, StoredNode } from 'graph-view';

export interface Service {
  id: string;
  load: number;
}

export const CARD = `<svg width="90" height="30">
  <rect class="body" width="90" height="30" rx="6" fill="{{ color }}"/>
  <text x="8" y="20" fill="{{ ink }}">{{ label }} {{ load }}%</text>
</svg>`;

const NAMES = ['web', 'api', 'auth', 'db', 'cache', 'mail'];

/** A new object on every call, as a store or a query gives. */
export function services(count: number): GraphData<Service> {
  const nodes: Service[] = NAMES.slice(0, count).map((id, index) => ({ id, load: 10 * (index + 1) }));
  const links = nodes.slice(1).map(({ id }, index) => ({ source: NAMES[index >> 1], target: id }));
  return { nodes, links };
}

export function colorOf({ load }: StoredNode<Service>): string {
  return load > 30 ? '#cc0000' : '#006600';
}
