// Generated from custom-elements.json by `npm run manifest`.
import type * as Core from '../dist/types/index.js';

/** A tag takes no type arguments, so the caller's own node and link fields may be anything. */
type Own = Record<string, any>;

/** Numbers may be text. A function is typed as a method, so that its parameter may name the caller's own fields. */
type Given<T> = T extends (...args: infer Args) => infer Result
  ? { method(...args: Args): Result }['method']
  : T extends number
    ? T | `${number}`
    : T | undefined;

export type Listener<Name extends keyof Core.GraphEventMap> = Given<
  (event: Core.GraphEventMap<Own, Own>[Name]) => void
>;

export interface GraphViewProperties {
  /** The graph: an object, or a file in any format that can be read, as text, bytes or a `File`. It is never changed. Where the graph came from `src` or a child, or has been edited, this gives it in the stored format. */
  data?: Given<Core.GraphView<Own, Own>['data']>;
  /** The graph point at the centre of the element, and the zoom. Setting it moves the camera at once. */
  view?: Partial<Core.View> | undefined;
  /** The ids of the selected nodes and links. It can also be set to a plain list of ids. */
  selection?: Core.SelectionInput | undefined;
  /** The nodes and links that stand out while all else is dimmed, or null. It can also be set to a plain list of ids. */
  highlight?: Given<Core.GraphView<Own, Own>['highlight']>;
  /** The URL of a graph file, in any format that can be read. */
  src?: Given<Core.GraphView<Own, Own>['src']>;
  /** The URL of a node table that goes with a table of links. */
  nodesSrc?: Given<Core.GraphView<Own, Own>['nodesSrc']>;
  /** The format of the data, where detection gets it wrong. */
  format?: Given<Core.GraphView<Own, Own>['format']>;
  /** The column of a link table that holds the source. */
  sourceField?: Given<Core.GraphView<Own, Own>['sourceField']>;
  /** The column of a link table that holds the target. */
  targetField?: Given<Core.GraphView<Own, Own>['targetField']>;
  /** The column of a node table that holds the id. */
  idField?: Given<Core.GraphView<Own, Own>['idField']>;
  /** The column or key in which a node names its parent. Each becomes a link of a tree. */
  parentField?: Given<Core.GraphView<Own, Own>['parentField']>;
  /** The JSON key or the sheet that holds the nodes. */
  nodesKey?: Given<Core.GraphView<Own, Own>['nodesKey']>;
  /** The JSON key or the sheet that holds the links, or the field in which each node lists others. */
  linksKey?: Given<Core.GraphView<Own, Own>['linksKey']>;
  /** The text encoding of the file, such as `shift_jis`, where it does not say so itself. */
  encoding?: Given<Core.GraphView<Own, Own>['encoding']>;
  /** The decimal mark of a table's numbers, where they could be read either way. */
  decimal?: Given<Core.GraphView<Own, Own>['decimal']>;
  /** The length at which a link rests, from centre to centre. An accessor. */
  linkDistance?: Given<Core.GraphView<Own, Own>['linkDistance']>;
  /** How firmly a link keeps its length, usually from 0 to 1. An accessor. */
  linkStrength?: Given<Core.GraphView<Own, Own>['linkStrength']>;
  /** Passes of the link force in each tick. More make links stiffer. */
  linkIterations?: Given<Core.GraphView<Own, Own>['linkIterations']>;
  /** Negative values push nodes apart, and positive ones pull them together. An accessor. */
  charge?: Given<Core.GraphView<Own, Own>['charge']>;
  /** The pull toward the centre, usually from 0 to 1. An accessor. */
  gravity?: Given<Core.GraphView<Own, Own>['gravity']>;
  /** Clear space around each body. An accessor. */
  collidePadding?: Given<Core.GraphView<Own, Own>['collidePadding']>;
  /** How firmly overlapping bodies are pushed apart, from 0 to 1. */
  collideStrength?: Given<Core.GraphView<Own, Own>['collideStrength']>;
  /** Passes of the collision force in each tick. */
  collideIterations?: Given<Core.GraphView<Own, Own>['collideIterations']>;
  /** Lets bodies overlap. */
  noCollide?: Given<Core.GraphView<Own, Own>['noCollide']>;
  /** Friction, from 0 to 1. */
  velocityDecay?: Given<Core.GraphView<Own, Own>['velocityDecay']>;
  /** How quickly the simulation cools, from 0 to 1. */
  alphaDecay?: Given<Core.GraphView<Own, Own>['alphaDecay']>;
  /** Another seed gives another arrangement of the same graph. */
  seed?: Given<Core.GraphView<Own, Own>['seed']>;
  /** Keeps every node inside the element, which is then shown at a zoom of 1. */
  bounded?: Given<Core.GraphView<Own, Own>['bounded']>;
  /** How nodes are placed. The default is what the file says, or else `force`. */
  layout?: Given<Core.GraphView<Own, Own>['layout']>;
  /** Which way the `layered` and `tree` layouts run. The default is `down`. */
  direction?: Given<Core.GraphView<Own, Own>['direction']>;
  /** Pixels between two layers of the `layered` layout. By default 50, or more where links need it. */
  layerGap?: Given<Core.GraphView<Own, Own>['layerGap']>;
  /** Pixels between two neighbours in a layer. The default is 24. */
  nodeGap?: Given<Core.GraphView<Own, Own>['nodeGap']>;
  /** Nodes with the same number share a layer, and a lower number comes earlier. An accessor. */
  nodeLayer?: Given<Core.GraphView<Own, Own>['nodeLayer']>;
  /** The radius of a node. An accessor. */
  nodeSize?: Given<Core.GraphView<Own, Own>['nodeSize']>;
  /** Another name for `node-size`. */
  nodesize?: Given<Core.GraphView<Own, Own>['nodesize']>;
  /** The colour of a node. An accessor. By default, one for each `group` or `type`. */
  nodeColor?: Given<Core.GraphView<Own, Own>['nodeColor']>;
  /** The label of a node. An accessor. */
  nodeLabel?: Given<Core.GraphView<Own, Own>['nodeLabel']>;
  /** `circle`, `square`, `diamond`, `triangle`, `hexagon` or `box`. An accessor. */
  nodeShape?: Given<Core.GraphView<Own, Own>['nodeShape']>;
  /** The colour of a link and its arrows. An accessor. */
  linkColor?: Given<Core.GraphView<Own, Own>['linkColor']>;
  /** The width of a link. An accessor. */
  linkWidth?: Given<Core.GraphView<Own, Own>['linkWidth']>;
  /** The label of a link. An accessor. */
  linkLabel?: Given<Core.GraphView<Own, Own>['linkLabel']>;
  /** How far a link bends, as a share of its length. An accessor. */
  linkCurvature?: Given<Core.GraphView<Own, Own>['linkCurvature']>;
  /** Colours nodes by a field, a variable such as `community`, or an accessor. Text gets the palette, and numbers a ramp. */
  colorBy?: Given<Core.GraphView<Own, Own>['colorBy']>;
  /** Gives nodes an area in proportion to a field, a variable such as `pagerank`, or an accessor. */
  sizeBy?: Given<Core.GraphView<Own, Own>['sizeBy']>;
  /** Colours links by a field or an accessor. Text gets the palette, and numbers a ramp. */
  linkColorBy?: Given<Core.GraphView<Own, Own>['linkColorBy']>;
  /** Gives links a width in proportion to a field or an accessor. */
  linkWidthBy?: Given<Core.GraphView<Own, Own>['linkWidthBy']>;
  /** With `none`, built-in nodes have no labels. */
  nodeLabels?: Given<Core.GraphView<Own, Own>['nodeLabels']>;
  /** Straight pieces, curves, or right angles. The default is `smooth` in the `layered` layout, and else `straight`. */
  linkShape?: Given<Core.GraphView<Own, Own>['linkShape']>;
  /** With `around`, links keep clear of other nodes. That is the default in `layered`, with containers and with `orthogonal`. */
  linkRouting?: Given<Core.GraphView<Own, Own>['linkRouting']>;
  /** When link labels show: `always` (the default), `hover`, `selection` or `none`. */
  linkLabels?: Given<Core.GraphView<Own, Own>['linkLabels']>;
  /** Draws an arrow on each link that does not say otherwise. */
  directed?: Given<Core.GraphView<Own, Own>['directed']>;
  /** `auto`, the default, follows the background of the page. */
  theme?: Given<Core.GraphView<Own, Own>['theme']>;
  /** `auto`, the default, draws on a canvas what is too much for SVG. */
  renderer?: Given<Core.GraphView<Own, Own>['renderer']>;
  /** The smallest zoom. The default is 0.01, or less where the whole graph needs it. */
  minZoom?: Given<Core.GraphView<Own, Own>['minZoom']>;
  /** The largest zoom. The default is 10. */
  maxZoom?: Given<Core.GraphView<Own, Own>['maxZoom']>;
  /** At 1, the default, marks scale with the zoom. At 0 they keep their screen size. */
  zoomDensity?: Given<Core.GraphView<Own, Own>['zoomDensity']>;
  /** With `modifier`, the default, the wheel zooms only with Ctrl or Cmd, and else scrolls the page. */
  wheel?: Given<Core.GraphView<Own, Own>['wheel']>;
  /** The reader cannot zoom. */
  noZoom?: Given<Core.GraphView<Own, Own>['noZoom']>;
  /** The reader cannot pan. */
  noPan?: Given<Core.GraphView<Own, Own>['noPan']>;
  /** The reader cannot drag nodes. */
  noDrag?: Given<Core.GraphView<Own, Own>['noDrag']>;
  /** A dropped node stays pinned. */
  sticky?: Given<Core.GraphView<Own, Own>['sticky']>;
  /** A folder from which `NAME.svg` is loaded for each template name that has no child. */
  templateBase?: Given<Core.GraphView<Own, Own>['templateBase']>;
  /** A folder from which `NAME.svg` is loaded for each icon name that has no child. */
  iconBase?: Given<Core.GraphView<Own, Own>['iconBase']>;
  /** Which images that the data names are requested: `all` (the default), `same-origin` or `none`. */
  images?: Given<Core.GraphView<Own, Own>['images']>;
  /** The cluster of each node: an accessor, or the name of a field. */
  clusterBy?: Given<Core.GraphView<Own, Own>['clusterBy']>;
  /** The outline of an open cluster. The default is `box` in the `layered` layout, and else `hull`. */
  clusterShape?: Given<Core.GraphView<Own, Own>['clusterShape']>;
  /** Gives each node with children, in a tree or as a container, a button that folds them. */
  collapsible?: Given<Core.GraphView<Own, Own>['collapsible']>;
  /** How many levels of branches and containers are open at first. With 0, only the roots show. */
  openDepth?: Given<Core.GraphView<Own, Own>['openDepth']>;
  /** Only the nodes for which it is true are shown. An accessor. */
  nodeFilter?: Given<Core.GraphView<Own, Own>['nodeFilter']>;
  /** Only the links for which it is true are shown. An accessor. */
  linkFilter?: Given<Core.GraphView<Own, Own>['linkFilter']>;
  /** Hides the nodes that have no shown link. */
  hideUnlinked?: Given<Core.GraphView<Own, Own>['hideUnlinked']>;
  /** Buttons to zoom, fit, pause, fill the screen and download. Bare, or a corner such as `top-left`. */
  controls?: Given<Core.GraphView<Own, Own>['controls']>;
  /** A legend of the colours, sizes and types in use, which filters on a click. Bare, or a corner. */
  legend?: Given<Core.GraphView<Own, Own>['legend']>;
  /** A field for finding nodes. Bare, or a corner. */
  search?: Given<Core.GraphView<Own, Own>['search']>;
  /** A small map of the whole graph. Bare, or a corner. */
  minimap?: Given<Core.GraphView<Own, Own>['minimap']>;
  /** A panel with the fields and the neighbours of what is selected. Bare, or a corner. */
  details?: Given<Core.GraphView<Own, Own>['details']>;
  /** Lets the reader link, nest, resize, rename and delete. */
  editable?: Given<Core.GraphView<Own, Own>['editable']>;
  /** The step of a grid, in pixels, to which drags and resizes keep. */
  snap?: Given<Core.GraphView<Own, Own>['snap']>;
  /** Decides whether a link may run from one node to another. `link` is given where it exists already. */
  canLink?: Given<Core.GraphView<Own, Own>['canLink']>;
  /** Decides whether a container may hold a node. */
  canContain?: Given<Core.GraphView<Own, Own>['canContain']>;
  /** Extra variables and functions for templates and expressions. */
  helpers?: Given<Core.GraphView<Own, Own>['helpers']>;
  /** Extra filters for templates and expressions. */
  filters?: Given<Core.GraphView<Own, Own>['filters']>;
  /** Interface text, in place of the English. */
  strings?: Given<Core.GraphView<Own, Own>['strings']>;
}

export interface GraphViewAttributes {
  /** The URL of a node table that goes with a table of links. */
  'nodes-src'?: string | undefined;
  /** The column of a link table that holds the source. */
  'source-field'?: string | undefined;
  /** The column of a link table that holds the target. */
  'target-field'?: string | undefined;
  /** The column of a node table that holds the id. */
  'id-field'?: string | undefined;
  /** The column or key in which a node names its parent. Each becomes a link of a tree. */
  'parent-field'?: string | undefined;
  /** The JSON key or the sheet that holds the nodes. */
  'nodes-key'?: string | undefined;
  /** The JSON key or the sheet that holds the links, or the field in which each node lists others. */
  'links-key'?: string | undefined;
  /** The length at which a link rests, from centre to centre. An accessor. */
  'link-distance'?: number | string | undefined;
  /** How firmly a link keeps its length, usually from 0 to 1. An accessor. */
  'link-strength'?: number | string | undefined;
  /** Passes of the link force in each tick. More make links stiffer. */
  'link-iterations'?: number | `${number}` | undefined;
  /** Clear space around each body. An accessor. */
  'collide-padding'?: number | string | undefined;
  /** How firmly overlapping bodies are pushed apart, from 0 to 1. */
  'collide-strength'?: number | `${number}` | undefined;
  /** Passes of the collision force in each tick. */
  'collide-iterations'?: number | `${number}` | undefined;
  /** Lets bodies overlap. */
  'no-collide'?: boolean | undefined;
  /** Friction, from 0 to 1. */
  'velocity-decay'?: number | `${number}` | undefined;
  /** How quickly the simulation cools, from 0 to 1. */
  'alpha-decay'?: number | `${number}` | undefined;
  /** Pixels between two layers of the `layered` layout. By default 50, or more where links need it. */
  'layer-gap'?: number | `${number}` | undefined;
  /** Pixels between two neighbours in a layer. The default is 24. */
  'node-gap'?: number | `${number}` | undefined;
  /** Nodes with the same number share a layer, and a lower number comes earlier. An accessor. */
  'node-layer'?: number | string | undefined;
  /** The radius of a node. An accessor. */
  'node-size'?: number | string | undefined;
  /** The colour of a node. An accessor. By default, one for each `group` or `type`. */
  'node-color'?: string | undefined;
  /** The label of a node. An accessor. */
  'node-label'?: number | string | undefined;
  /** `circle`, `square`, `diamond`, `triangle`, `hexagon` or `box`. An accessor. */
  'node-shape'?: 'box' | 'circle' | 'cylinder' | 'diamond' | 'double-circle' | 'ellipse' | 'hexagon' | 'note' | 'parallelogram' | 'pill' | 'point' | 'square' | 'table' | 'text' | 'triangle' | (string & {}) | undefined;
  /** The colour of a link and its arrows. An accessor. */
  'link-color'?: string | undefined;
  /** The width of a link. An accessor. */
  'link-width'?: number | string | undefined;
  /** The label of a link. An accessor. */
  'link-label'?: number | string | undefined;
  /** How far a link bends, as a share of its length. An accessor. */
  'link-curvature'?: number | string | undefined;
  /** Colours nodes by a field, a variable such as `community`, or an accessor. Text gets the palette, and numbers a ramp. */
  'color-by'?: boolean | number | string | undefined;
  /** Gives nodes an area in proportion to a field, a variable such as `pagerank`, or an accessor. */
  'size-by'?: number | string | undefined;
  /** Colours links by a field or an accessor. Text gets the palette, and numbers a ramp. */
  'link-color-by'?: boolean | number | string | undefined;
  /** Gives links a width in proportion to a field or an accessor. */
  'link-width-by'?: number | string | undefined;
  /** With `none`, built-in nodes have no labels. */
  'node-labels'?: 'auto' | 'none' | undefined;
  /** Straight pieces, curves, or right angles. The default is `smooth` in the `layered` layout, and else `straight`. */
  'link-shape'?: 'orthogonal' | 'smooth' | 'straight' | undefined;
  /** With `around`, links keep clear of other nodes. That is the default in `layered`, with containers and with `orthogonal`. */
  'link-routing'?: 'around' | 'direct' | undefined;
  /** When link labels show: `always` (the default), `hover`, `selection` or `none`. */
  'link-labels'?: 'always' | 'hover' | 'none' | 'selection' | undefined;
  /** The smallest zoom. The default is 0.01, or less where the whole graph needs it. */
  'min-zoom'?: number | `${number}` | undefined;
  /** The largest zoom. The default is 10. */
  'max-zoom'?: number | `${number}` | undefined;
  /** At 1, the default, marks scale with the zoom. At 0 they keep their screen size. */
  'zoom-density'?: number | `${number}` | undefined;
  /** The reader cannot zoom. */
  'no-zoom'?: boolean | undefined;
  /** The reader cannot pan. */
  'no-pan'?: boolean | undefined;
  /** The reader cannot drag nodes. */
  'no-drag'?: boolean | undefined;
  /** A folder from which `NAME.svg` is loaded for each template name that has no child. */
  'template-base'?: string | undefined;
  /** A folder from which `NAME.svg` is loaded for each icon name that has no child. */
  'icon-base'?: string | undefined;
  /** The cluster of each node: an accessor, or the name of a field. */
  'cluster-by'?: number | string | undefined;
  /** The outline of an open cluster. The default is `box` in the `layered` layout, and else `hull`. */
  'cluster-shape'?: 'box' | 'hull' | undefined;
  /** How many levels of branches and containers are open at first. With 0, only the roots show. */
  'open-depth'?: number | `${number}` | undefined;
  /** Only the nodes for which it is true are shown. An accessor. */
  'node-filter'?: string | undefined;
  /** Only the links for which it is true are shown. An accessor. */
  'link-filter'?: string | undefined;
  /** Hides the nodes that have no shown link. */
  'hide-unlinked'?: boolean | undefined;
}

export interface GraphTemplateProperties {
  /** What it draws. The default is `node`. */
  kind?: Given<Core.GraphTemplate['kind']>;
  /** The items that it serves. Without a type and a name, it serves all that have no template of their own. */
  type?: Given<Core.GraphTemplate['type']>;
  /** The name of an icon, or the name by which other templates include this one. */
  name?: Given<Core.GraphTemplate['name']>;
  /** The source as text. It wins over `src` and the children. */
  source?: Given<Core.GraphTemplate['source']>;
  /** The URL of the source. It wins over the children. */
  src?: Given<Core.GraphTemplate['src']>;
  /** In place of a source: a function that is given the template's variables and returns an SVG element. */
  builder?: Given<Core.GraphTemplate['builder']>;
  /** A JSON Schema for each node's `payload`: the object, its JSON, or a URL. */
  schema?: Given<Core.GraphTemplate['schema']>;
  /** It serves from this zoom up. */
  minZoom?: Given<Core.GraphTemplate['minZoom']>;
  /** It serves below this zoom. */
  maxZoom?: Given<Core.GraphTemplate['maxZoom']>;
  /** Fills `definition.icon`. */
  icon?: Given<Core.GraphTemplate['icon']>;
  /** Fills `definition.isContainer`. */
  container?: Given<Core.GraphTemplate['container']>;
  /** Fills `definition.defaultWidth`, and so `drawOption.width`. */
  width?: Given<Core.GraphTemplate['width']>;
  /** Fills `definition.defaultHeight`, and so `drawOption.height`. */
  height?: Given<Core.GraphTemplate['height']>;
  /** Fills `definition.minWidth`. */
  minWidth?: Given<Core.GraphTemplate['minWidth']>;
  /** Fills `definition.minHeight`. */
  minHeight?: Given<Core.GraphTemplate['minHeight']>;
  /** Fills `definition.reservedWidth`. */
  reservedWidth?: Given<Core.GraphTemplate['reservedWidth']>;
  /** Fills `definition.reservedHeight`. */
  reservedHeight?: Given<Core.GraphTemplate['reservedHeight']>;
  /** Fills `definition.margin`. */
  margin?: Given<Core.GraphTemplate['margin']>;
  /** Fills `definition.gap`. */
  gap?: Given<Core.GraphTemplate['gap']>;
}

export interface GraphTemplateAttributes {
  /** It serves from this zoom up. */
  'min-zoom'?: number | `${number}` | undefined;
  /** It serves below this zoom. */
  'max-zoom'?: number | `${number}` | undefined;
  /** Fills `definition.minWidth`. */
  'min-width'?: number | `${number}` | undefined;
  /** Fills `definition.minHeight`. */
  'min-height'?: number | `${number}` | undefined;
  /** Fills `definition.reservedWidth`. */
  'reserved-width'?: number | `${number}` | undefined;
  /** Fills `definition.reservedHeight`. */
  'reserved-height'?: number | `${number}` | undefined;
}

export interface GraphForceProperties {
  /** Which force this is. */
  type?: Given<Core.GraphForce['type']>;
  /** Limits the force to the items for which it is true. An accessor. */
  when?: Given<Core.GraphForce['when']>;
  /** The target of `x`, or the centre of `radial` and `center`. */
  x?: Given<Core.GraphForce['x']>;
  /** The target of `y`, or the centre of `radial` and `center`. */
  y?: Given<Core.GraphForce['y']>;
  /** The ring of `radial`, or the body of `collide`. */
  radius?: Given<Core.GraphForce['radius']>;
  /** How strong the force is. */
  strength?: Given<Core.GraphForce['strength']>;
  /** Passes in each tick, for `link` and `collide`. */
  iterations?: Given<Core.GraphForce['iterations']>;
  /** The resting length, for `link` and `elastic`. */
  distance?: Given<Core.GraphForce['distance']>;
  /** The accuracy of `charge`: smaller is more exact. */
  theta?: Given<Core.GraphForce['theta']>;
  /** The distance under which `charge` grows no stronger. */
  distanceMin?: Given<Core.GraphForce['distanceMin']>;
  /** The distance past which `charge` has no effect. */
  distanceMax?: Given<Core.GraphForce['distanceMax']>;
  /** The spring constant of `elastic`. */
  elasticity?: Given<Core.GraphForce['elasticity']>;
  /** How strongly a compressed `elastic` link pushes, against how a stretched one pulls. */
  compressionFactor?: Given<Core.GraphForce['compressionFactor']>;
  /** The left edge of `boundary`. */
  x0?: Given<Core.GraphForce['x0']>;
  /** The top edge of `boundary`. */
  y0?: Given<Core.GraphForce['y0']>;
  /** The right edge of `boundary`. */
  x1?: Given<Core.GraphForce['x1']>;
  /** The bottom edge of `boundary`. */
  y1?: Given<Core.GraphForce['y1']>;
  /** The depth inside the edges of `boundary` at which it begins to push. */
  border?: Given<Core.GraphForce['border']>;
  /** Lets nodes cross the edges of `boundary`. */
  soft?: Given<Core.GraphForce['soft']>;
}

export interface GraphForceAttributes {
  /** The distance under which `charge` grows no stronger. */
  'distance-min'?: number | `${number}` | undefined;
  /** The distance past which `charge` has no effect. */
  'distance-max'?: number | `${number}` | undefined;
  /** How strongly a compressed `elastic` link pushes, against how a stretched one pulls. */
  'compression-factor'?: number | string | undefined;
}

export {};
