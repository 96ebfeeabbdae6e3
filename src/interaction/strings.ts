/** All interface text. `{name}` stands for a value. */
export const STRINGS = {
  graph: 'Graph with {nodes} nodes and {links} links',
  graphRole: 'graph',
  keys: 'Left and right go through the nodes. Down goes to a link, and along it. Up goes back. Enter selects. Plus and minus zoom.',
  loading: 'Loading…',
  empty: 'Nothing to show',
  progress: 'Arranging the graph',
  wheelHint: 'Hold {key} and scroll to zoom',
  oneProblem: '1 problem',
  problems: '{count} problems',
  error: 'Error',
  warning: 'Warning',

  node: 'node',
  oneLink: '1 link',
  links: '{count} links',
  linkedTo: 'linked to {names}',
  inside: 'in {name}',
  link: 'link between {source} and {target}',
  directedLink: 'link from {source} to {target}',
  openCluster: 'open cluster of {count}',
  collapsedCluster: 'collapsed cluster of {count}',
  collapsedNode: 'collapsed parent of {count}',
  expandedNode: 'expanded parent of {count}',
  selected: 'selected',
  actions: 'buttons: {names}',
  isolated: 'Around {name}',
  showAll: 'Show all',

  controls: 'Graph controls',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Fit to view',
  pause: 'Pause the layout',
  resume: 'Resume the layout',
  fullScreen: 'Full screen',
  exitFullScreen: 'Leave full screen',
  download: 'Download as PNG',
  legend: 'Legend',
  other: 'Other',
  noValue: 'No value',
  search: 'Search',
  noMatch: 'No match',

  editing: 'Editing',
  editKeys:
    'F2 renames, Control D duplicates and Delete deletes. Shift and an arrow moves, and with Alt resizes. L starts a link. S and T move the ends of a link. I puts a node into a container, and O takes it out.',
  undo: 'Undo',
  redo: 'Redo',
  rename: 'Rename',
  duplicate: 'Duplicate',
  delete: 'Delete',
  copied: 'Copied',
  chooseTarget: 'Go to a node and press Enter, or Escape to cancel',
  notAllowed: 'Not allowed',
  cancelled: 'Cancelled',
  done: 'Done',
};

/** The text of the details panel. It is apart so that it loads with the panel. */
export type DetailsStrings = Record<
  'details' | 'close' | 'neighbors' | 'more' | 'showPath' | 'noPath',
  string
>;

export type Strings = typeof STRINGS & DetailsStrings;
export type Translate = (key: keyof Strings, values?: Record<string, string | number>) => string;

export function translatorFor(own: () => Partial<Strings> | undefined): Translate {
  return (key, values = {}) =>
    String(own()?.[key] ?? (STRINGS as Strings)[key]).replace(/\{(\w+)\}/g, (mark, name: string) =>
      String(values[name] ?? mark),
    );
}
