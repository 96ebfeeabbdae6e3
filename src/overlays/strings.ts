/** All interface text. `{name}` stands for a value. */
export const STRINGS = {
  graph: 'Graph with {nodes} nodes and {links} links',
  loading: 'Loading…',
  empty: 'Nothing to show',
  progress: 'Arranging the graph',
  wheelHint: 'Hold {key} and scroll to zoom',
  oneProblem: '1 problem',
  problems: '{count} problems',
  error: 'Error',
  warning: 'Warning',
};

export type Strings = typeof STRINGS;
export type Say = (key: keyof Strings, values?: Record<string, string | number>) => string;

export function sayWith(own: Partial<Strings> | undefined): Say {
  return (key, values = {}) =>
    String(own?.[key] ?? STRINGS[key]).replace(/\{(\w+)\}/g, (mark, name: string) =>
      String(values[name] ?? mark),
    );
}
