/** In the order in which they are tried. The first that matches wins. */
export const DIALECT_NAMES = [
  'graphviz',
  'elk',
  'canvas',
  'reactflow',
  'neo4j',
  'cytoscape',
  'jgf',
  'factorgraph',
  'networkx',
  'graphology',
  'vis',
] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];
