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
  /** The graph, as an object or as the content of a file in any supported format. Your object is never modified. If the graph came from `src` or a `<script>` child, or has been edited, reading this property returns `toJSON()`. */
  data?: Given<Core.GraphView<Own, Own>['data']>;
  /** The graph point at the centre of the element, and the zoom. Setting it moves the camera without animation. */
  view?: Partial<Core.View> | undefined;
  /** The ids of the selected nodes and links. You can also set it to a plain list of ids. */
  selection?: Core.SelectionInput | undefined;
  /** The ids of the highlighted nodes and links, or null. Everything else is dimmed. You can also set it to a plain list of ids. */
  highlight?: Given<Core.GraphView<Own, Own>['highlight']>;
  /** The URL of a graph file in any supported format. */
  src?: Given<Core.GraphView<Own, Own>['src']>;
  /** The URL of a table of nodes, which adds fields to the nodes of the graph. */
  nodesSrc?: Given<Core.GraphView<Own, Own>['nodesSrc']>;
  /** The format of the data, such as `csv` or `dot`. Set it if the format is detected wrongly. */
  format?: Given<Core.GraphView<Own, Own>['format']>;
  /** The column or JSON key that holds the source of each link. */
  sourceField?: Given<Core.GraphView<Own, Own>['sourceField']>;
  /** The column or JSON key that holds the target of each link. */
  targetField?: Given<Core.GraphView<Own, Own>['targetField']>;
  /** The column or JSON key that holds the id of each node. */
  idField?: Given<Core.GraphView<Own, Own>['idField']>;
  /** The column or JSON key that holds each node's parent. A link is drawn from each parent to its child. */
  parentField?: Given<Core.GraphView<Own, Own>['parentField']>;
  /** The JSON key or the sheet that holds the nodes. */
  nodesKey?: Given<Core.GraphView<Own, Own>['nodesKey']>;
  /** The JSON key or the sheet that holds the links, or the field in which each node lists its neighbours. */
  linksKey?: Given<Core.GraphView<Own, Own>['linksKey']>;
  /** The text encoding of the file, such as `shift_jis`. It is only used if the file is not Unicode. */
  encoding?: Given<Core.GraphView<Own, Own>['encoding']>;
  /** The decimal mark of a table's numbers. Set it if a number such as `1,234` could be read either way. */
  decimal?: Given<Core.GraphView<Own, Own>['decimal']>;
  /** The resting length of a link in pixels, from centre to centre. Takes a constant, an expression or a function. */
  linkDistance?: Given<Core.GraphView<Own, Own>['linkDistance']>;
  /** How firmly a link keeps its length, usually from 0 to 1. Takes a constant, an expression or a function. */
  linkStrength?: Given<Core.GraphView<Own, Own>['linkStrength']>;
  /** How many times the link force is applied in each tick. Higher values make links stiffer. */
  linkIterations?: Given<Core.GraphView<Own, Own>['linkIterations']>;
  /** Negative values push nodes apart, and positive values pull them together. Takes a constant, an expression or a function. */
  charge?: Given<Core.GraphView<Own, Own>['charge']>;
  /** How strongly nodes are pulled toward the centre, usually from 0 to 1. Takes a constant, an expression or a function. */
  gravity?: Given<Core.GraphView<Own, Own>['gravity']>;
  /** The clear space around each node, in pixels. Takes a constant, an expression or a function. */
  collidePadding?: Given<Core.GraphView<Own, Own>['collidePadding']>;
  /** How firmly overlapping nodes are pushed apart, from 0 to 1. */
  collideStrength?: Given<Core.GraphView<Own, Own>['collideStrength']>;
  /** How many times the collision force is applied in each tick. */
  collideIterations?: Given<Core.GraphView<Own, Own>['collideIterations']>;
  /** Turns the collision force off, so that nodes may overlap. */
  noCollide?: Given<Core.GraphView<Own, Own>['noCollide']>;
  /** The share of its speed that a node loses in each tick, from 0 to 1. */
  velocityDecay?: Given<Core.GraphView<Own, Own>['velocityDecay']>;
  /** How quickly the simulation cools, from 0.001 to 1. Higher values stop it sooner. */
  alphaDecay?: Given<Core.GraphView<Own, Own>['alphaDecay']>;
  /** The seed of the layout's random numbers. Change it to get another arrangement of the same graph. */
  seed?: Given<Core.GraphView<Own, Own>['seed']>;
  /** Keeps every node inside the element, and shows the graph at a zoom of 1. */
  bounded?: Given<Core.GraphView<Own, Own>['bounded']>;
  /** How nodes are placed. The default is the layout that the file names, or `force` if it names none. */
  layout?: Given<Core.GraphView<Own, Own>['layout']>;
  /** The direction in which the `layered` and `tree` layouts run. The default is `down`. */
  direction?: Given<Core.GraphView<Own, Own>['direction']>;
  /** The gap between layers, in pixels. The default is 50, or more if the links need more room. */
  layerGap?: Given<Core.GraphView<Own, Own>['layerGap']>;
  /** The gap between neighbouring nodes in a layer, in pixels. The default is 24. */
  nodeGap?: Given<Core.GraphView<Own, Own>['nodeGap']>;
  /** Puts nodes with the same number in the same layer. Lower numbers come first. Takes an expression or a function. */
  nodeLayer?: Given<Core.GraphView<Own, Own>['nodeLayer']>;
  /** The radius of a node, in pixels. Takes a constant, an expression or a function. */
  nodeSize?: Given<Core.GraphView<Own, Own>['nodeSize']>;
  /** An alias of `node-size`. */
  nodesize?: Given<Core.GraphView<Own, Own>['nodesize']>;
  /** The colour of a node. By default, each `group` or `type` gets its own. Takes a constant, an expression or a function. */
  nodeColor?: Given<Core.GraphView<Own, Own>['nodeColor']>;
  /** The label of a node. Takes a constant, an expression or a function. */
  nodeLabel?: Given<Core.GraphView<Own, Own>['nodeLabel']>;
  /** The shape of a node, such as `circle`, `box`, `diamond` or `cylinder`. Takes a constant, an expression or a function. */
  nodeShape?: Given<Core.GraphView<Own, Own>['nodeShape']>;
  /** The colour of a link and its arrowheads. Takes a constant, an expression or a function. */
  linkColor?: Given<Core.GraphView<Own, Own>['linkColor']>;
  /** The width of a link, in pixels. Takes a constant, an expression or a function. */
  linkWidth?: Given<Core.GraphView<Own, Own>['linkWidth']>;
  /** The label of a link. Takes a constant, an expression or a function. */
  linkLabel?: Given<Core.GraphView<Own, Own>['linkLabel']>;
  /** How far a link bends, as a fraction of its length. Takes a constant, an expression or a function. */
  linkCurvature?: Given<Core.GraphView<Own, Own>['linkCurvature']>;
  /** Colours nodes by a value: categories get the palette, and numbers get a colour ramp. Takes the name of a field or of a variable such as `community`, an expression or a function. */
  colorBy?: Given<Core.GraphView<Own, Own>['colorBy']>;
  /** Makes the area of each node proportional to a value. Takes the name of a field or of a variable such as `pagerank`, an expression or a function. */
  sizeBy?: Given<Core.GraphView<Own, Own>['sizeBy']>;
  /** Colours links by a value, as `color-by` does for nodes. Takes a field name, an expression or a function. */
  linkColorBy?: Given<Core.GraphView<Own, Own>['linkColorBy']>;
  /** Makes the width of each link proportional to a value. Takes a field name, an expression or a function. */
  linkWidthBy?: Given<Core.GraphView<Own, Own>['linkWidthBy']>;
  /** Set it to `none` to hide the labels of built-in nodes. */
  nodeLabels?: Given<Core.GraphView<Own, Own>['nodeLabels']>;
  /** Draws links as straight segments, as curves or with right angles. The default is `smooth` in the `layered` layout, `orthogonal` in the `tree` layout and `straight` in the others. */
  linkShape?: Given<Core.GraphView<Own, Own>['linkShape']>;
  /** With `around`, links avoid other nodes. That is the default in the `layered` and `tree` layouts, in a graph with containers or stored routes, for orthogonal links, and for up to 1,000 links between cards or boxes. */
  linkRouting?: Given<Core.GraphView<Own, Own>['linkRouting']>;
  /** When link labels are shown. The default is `always`. */
  linkLabels?: Given<Core.GraphView<Own, Own>['linkLabels']>;
  /** Draws an arrowhead on every link that has no `directed` field of its own. */
  directed?: Given<Core.GraphView<Own, Own>['directed']>;
  /** The colour theme. The default, `auto`, follows the background of the page. */
  theme?: Given<Core.GraphView<Own, Own>['theme']>;
  /** The default, `auto`, switches to a canvas when there are too many items for SVG. `svg` never does. */
  renderer?: Given<Core.GraphView<Own, Own>['renderer']>;
  /** The smallest zoom. The default is 0.01, or less if the whole graph would not fit at that zoom. */
  minZoom?: Given<Core.GraphView<Own, Own>['minZoom']>;
  /** The largest zoom. The default is 10. */
  maxZoom?: Given<Core.GraphView<Own, Own>['maxZoom']>;
  /** How nodes and links follow the zoom. At 1, the default, they scale with it. At 0 they keep their screen size. */
  zoomDensity?: Given<Core.GraphView<Own, Own>['zoomDensity']>;
  /** With `modifier`, the default, the wheel scrolls the page unless Ctrl or Cmd is held. With `zoom` it always zooms. */
  wheel?: Given<Core.GraphView<Own, Own>['wheel']>;
  /** Prevents the user from zooming. */
  noZoom?: Given<Core.GraphView<Own, Own>['noZoom']>;
  /** Prevents the user from panning. */
  noPan?: Given<Core.GraphView<Own, Own>['noPan']>;
  /** Prevents the user from dragging nodes. */
  noDrag?: Given<Core.GraphView<Own, Own>['noDrag']>;
  /** Pins a node where the user drops it. */
  sticky?: Given<Core.GraphView<Own, Own>['sticky']>;
  /** The URL of a folder of templates. A template that no child element defines is loaded from `NAME.svg` there. */
  templateBase?: Given<Core.GraphView<Own, Own>['templateBase']>;
  /** The URL of a folder of icons. An icon that no child element defines is loaded from `NAME.svg` there. */
  iconBase?: Given<Core.GraphView<Own, Own>['iconBase']>;
  /** Which images may be requested. The default is `all`. */
  images?: Given<Core.GraphView<Own, Own>['images']>;
  /** Groups nodes into clusters by a value. Takes a field name, an expression or a function. */
  clusterBy?: Given<Core.GraphView<Own, Own>['clusterBy']>;
  /** The outline of an open cluster. The default is `box` in the `layered` and `tree` layouts, and `hull` in others. */
  clusterShape?: Given<Core.GraphView<Own, Own>['clusterShape']>;
  /** Adds a button to each branch of a tree and each container, which folds its children away. */
  collapsible?: Given<Core.GraphView<Own, Own>['collapsible']>;
  /** How many levels of branches and containers are open at first. With 0, only the roots are shown. */
  openDepth?: Given<Core.GraphView<Own, Own>['openDepth']>;
  /** Shows only the nodes for which this expression or function is true. */
  nodeFilter?: Given<Core.GraphView<Own, Own>['nodeFilter']>;
  /** Shows only the links for which this expression or function is true. */
  linkFilter?: Given<Core.GraphView<Own, Own>['linkFilter']>;
  /** Hides the nodes that have no visible link. */
  hideUnlinked?: Given<Core.GraphView<Own, Own>['hideUnlinked']>;
  /** Shows buttons to zoom, fit, pause, go full screen and download. The value may name a corner, such as `top-left`. */
  controls?: Given<Core.GraphView<Own, Own>['controls']>;
  /** Shows a legend of colours, sizes and types. Clicking an entry hides its items. The value may name a corner. */
  legend?: Given<Core.GraphView<Own, Own>['legend']>;
  /** Shows a field for finding nodes. The value may name a corner. */
  search?: Given<Core.GraphView<Own, Own>['search']>;
  /** Shows a small map of the whole graph. The value may name a corner. */
  minimap?: Given<Core.GraphView<Own, Own>['minimap']>;
  /** Shows a panel with the fields and the neighbours of the selected item. The value may name a corner. */
  details?: Given<Core.GraphView<Own, Own>['details']>;
  /** Lets the user link, nest, resize, rename, copy and delete items. */
  editable?: Given<Core.GraphView<Own, Own>['editable']>;
  /** The spacing of a grid, in pixels, to which dragged and resized nodes snap. */
  snap?: Given<Core.GraphView<Own, Own>['snap']>;
  /** Returns whether an edit may link `source` to `target`. `link` is undefined while a new link is being drawn. */
  canLink?: Given<Core.GraphView<Own, Own>['canLink']>;
  /** Returns whether an edit may put `child` inside `container`. */
  canContain?: Given<Core.GraphView<Own, Own>['canContain']>;
  /** Extra variables and functions for templates and expressions. */
  helpers?: Given<Core.GraphView<Own, Own>['helpers']>;
  /** Extra filters for templates and expressions. */
  filters?: Given<Core.GraphView<Own, Own>['filters']>;
  /** Replaces the English interface text, key by key. */
  strings?: Given<Core.GraphView<Own, Own>['strings']>;
}

export interface GraphViewAttributes {
  /** The URL of a table of nodes, which adds fields to the nodes of the graph. */
  'nodes-src'?: string | undefined;
  /** The column or JSON key that holds the source of each link. */
  'source-field'?: string | undefined;
  /** The column or JSON key that holds the target of each link. */
  'target-field'?: string | undefined;
  /** The column or JSON key that holds the id of each node. */
  'id-field'?: string | undefined;
  /** The column or JSON key that holds each node's parent. A link is drawn from each parent to its child. */
  'parent-field'?: string | undefined;
  /** The JSON key or the sheet that holds the nodes. */
  'nodes-key'?: string | undefined;
  /** The JSON key or the sheet that holds the links, or the field in which each node lists its neighbours. */
  'links-key'?: string | undefined;
  /** The resting length of a link in pixels, from centre to centre. Takes a constant, an expression or a function. */
  'link-distance'?: number | string | undefined;
  /** How firmly a link keeps its length, usually from 0 to 1. Takes a constant, an expression or a function. */
  'link-strength'?: number | string | undefined;
  /** How many times the link force is applied in each tick. Higher values make links stiffer. */
  'link-iterations'?: number | `${number}` | undefined;
  /** The clear space around each node, in pixels. Takes a constant, an expression or a function. */
  'collide-padding'?: number | string | undefined;
  /** How firmly overlapping nodes are pushed apart, from 0 to 1. */
  'collide-strength'?: number | `${number}` | undefined;
  /** How many times the collision force is applied in each tick. */
  'collide-iterations'?: number | `${number}` | undefined;
  /** Turns the collision force off, so that nodes may overlap. */
  'no-collide'?: boolean | undefined;
  /** The share of its speed that a node loses in each tick, from 0 to 1. */
  'velocity-decay'?: number | `${number}` | undefined;
  /** How quickly the simulation cools, from 0.001 to 1. Higher values stop it sooner. */
  'alpha-decay'?: number | `${number}` | undefined;
  /** The gap between layers, in pixels. The default is 50, or more if the links need more room. */
  'layer-gap'?: number | `${number}` | undefined;
  /** The gap between neighbouring nodes in a layer, in pixels. The default is 24. */
  'node-gap'?: number | `${number}` | undefined;
  /** Puts nodes with the same number in the same layer. Lower numbers come first. Takes an expression or a function. */
  'node-layer'?: number | string | undefined;
  /** The radius of a node, in pixels. Takes a constant, an expression or a function. */
  'node-size'?: number | string | undefined;
  /** The colour of a node. By default, each `group` or `type` gets its own. Takes a constant, an expression or a function. */
  'node-color'?: string | undefined;
  /** The label of a node. Takes a constant, an expression or a function. */
  'node-label'?: number | string | undefined;
  /** The shape of a node, such as `circle`, `box`, `diamond` or `cylinder`. Takes a constant, an expression or a function. */
  'node-shape'?: 'box' | 'circle' | 'cylinder' | 'diamond' | 'double-circle' | 'ellipse' | 'hexagon' | 'note' | 'parallelogram' | 'pill' | 'point' | 'square' | 'table' | 'text' | 'triangle' | (string & {}) | undefined;
  /** The colour of a link and its arrowheads. Takes a constant, an expression or a function. */
  'link-color'?: string | undefined;
  /** The width of a link, in pixels. Takes a constant, an expression or a function. */
  'link-width'?: number | string | undefined;
  /** The label of a link. Takes a constant, an expression or a function. */
  'link-label'?: number | string | undefined;
  /** How far a link bends, as a fraction of its length. Takes a constant, an expression or a function. */
  'link-curvature'?: number | string | undefined;
  /** Colours nodes by a value: categories get the palette, and numbers get a colour ramp. Takes the name of a field or of a variable such as `community`, an expression or a function. */
  'color-by'?: boolean | number | string | undefined;
  /** Makes the area of each node proportional to a value. Takes the name of a field or of a variable such as `pagerank`, an expression or a function. */
  'size-by'?: number | string | undefined;
  /** Colours links by a value, as `color-by` does for nodes. Takes a field name, an expression or a function. */
  'link-color-by'?: boolean | number | string | undefined;
  /** Makes the width of each link proportional to a value. Takes a field name, an expression or a function. */
  'link-width-by'?: number | string | undefined;
  /** Set it to `none` to hide the labels of built-in nodes. */
  'node-labels'?: 'auto' | 'none' | undefined;
  /** Draws links as straight segments, as curves or with right angles. The default is `smooth` in the `layered` layout, `orthogonal` in the `tree` layout and `straight` in the others. */
  'link-shape'?: 'orthogonal' | 'smooth' | 'straight' | undefined;
  /** With `around`, links avoid other nodes. That is the default in the `layered` and `tree` layouts, in a graph with containers or stored routes, for orthogonal links, and for up to 1,000 links between cards or boxes. */
  'link-routing'?: 'around' | 'direct' | undefined;
  /** When link labels are shown. The default is `always`. */
  'link-labels'?: 'always' | 'hover' | 'none' | 'selection' | undefined;
  /** The smallest zoom. The default is 0.01, or less if the whole graph would not fit at that zoom. */
  'min-zoom'?: number | `${number}` | undefined;
  /** The largest zoom. The default is 10. */
  'max-zoom'?: number | `${number}` | undefined;
  /** How nodes and links follow the zoom. At 1, the default, they scale with it. At 0 they keep their screen size. */
  'zoom-density'?: number | `${number}` | undefined;
  /** Prevents the user from zooming. */
  'no-zoom'?: boolean | undefined;
  /** Prevents the user from panning. */
  'no-pan'?: boolean | undefined;
  /** Prevents the user from dragging nodes. */
  'no-drag'?: boolean | undefined;
  /** The URL of a folder of templates. A template that no child element defines is loaded from `NAME.svg` there. */
  'template-base'?: string | undefined;
  /** The URL of a folder of icons. An icon that no child element defines is loaded from `NAME.svg` there. */
  'icon-base'?: string | undefined;
  /** Groups nodes into clusters by a value. Takes a field name, an expression or a function. */
  'cluster-by'?: number | string | undefined;
  /** The outline of an open cluster. The default is `box` in the `layered` and `tree` layouts, and `hull` in others. */
  'cluster-shape'?: 'box' | 'hull' | undefined;
  /** How many levels of branches and containers are open at first. With 0, only the roots are shown. */
  'open-depth'?: number | `${number}` | undefined;
  /** Shows only the nodes for which this expression or function is true. */
  'node-filter'?: string | undefined;
  /** Shows only the links for which this expression or function is true. */
  'link-filter'?: string | undefined;
  /** Hides the nodes that have no visible link. */
  'hide-unlinked'?: boolean | undefined;
}

export interface GraphTemplateProperties {
  /** What the template draws. The default is `node`. */
  kind?: Given<Core.GraphTemplate['kind']>;
  /** The type of the items that it draws. A template with no `type` and no `name` draws all items that have no other. */
  type?: Given<Core.GraphTemplate['type']>;
  /** The name of an icon, or the name by which other templates include this one. */
  name?: Given<Core.GraphTemplate['name']>;
  /** The template's source text. It takes priority over `src` and the element's children. */
  source?: Given<Core.GraphTemplate['source']>;
  /** The URL of the template's source. It takes priority over the element's children. */
  src?: Given<Core.GraphTemplate['src']>;
  /** A function to use instead of a source. It receives the template's variables and returns an SVG or an HTML element. */
  builder?: Given<Core.GraphTemplate['builder']>;
  /** A JSON Schema that each node's `payload` is checked against: an object, JSON text or a URL. */
  schema?: Given<Core.GraphTemplate['schema']>;
  /** The template is used only at this zoom and above. */
  minZoom?: Given<Core.GraphTemplate['minZoom']>;
  /** The template is used only below this zoom. */
  maxZoom?: Given<Core.GraphTemplate['maxZoom']>;
  /** The name of the icon in the `icon` variable. It is the default for `definition.icon`. */
  icon?: Given<Core.GraphTemplate['icon']>;
  /** Makes the template's nodes containers, even when they are empty. It sets `definition.isContainer`. */
  container?: Given<Core.GraphTemplate['container']>;
  /** The `drawOption.width` of a node that has no width. It is the default for `definition.defaultWidth`. */
  width?: Given<Core.GraphTemplate['width']>;
  /** The `drawOption.height` of a node that has no height. It is the default for `definition.defaultHeight`. */
  height?: Given<Core.GraphTemplate['height']>;
  /** The smallest width of a container. It is the default for `definition.minWidth`. */
  minWidth?: Given<Core.GraphTemplate['minWidth']>;
  /** The smallest height of a container. It is the default for `definition.minHeight`. */
  minHeight?: Given<Core.GraphTemplate['minHeight']>;
  /** The part of a container's width that children cannot use. It is the default for `definition.reservedWidth`. */
  reservedWidth?: Given<Core.GraphTemplate['reservedWidth']>;
  /** The part of a container's height that children cannot use. It is the default for `definition.reservedHeight`. */
  reservedHeight?: Given<Core.GraphTemplate['reservedHeight']>;
  /** The space around a container's children, 14 pixels if unset. It is the default for `definition.margin`. */
  margin?: Given<Core.GraphTemplate['margin']>;
  /** The space between a container's children, 32 pixels if unset. It is the default for `definition.gap`. */
  gap?: Given<Core.GraphTemplate['gap']>;
}

export interface GraphTemplateAttributes {
  /** The template is used only at this zoom and above. */
  'min-zoom'?: number | `${number}` | undefined;
  /** The template is used only below this zoom. */
  'max-zoom'?: number | `${number}` | undefined;
  /** The smallest width of a container. It is the default for `definition.minWidth`. */
  'min-width'?: number | `${number}` | undefined;
  /** The smallest height of a container. It is the default for `definition.minHeight`. */
  'min-height'?: number | `${number}` | undefined;
  /** The part of a container's width that children cannot use. It is the default for `definition.reservedWidth`. */
  'reserved-width'?: number | `${number}` | undefined;
  /** The part of a container's height that children cannot use. It is the default for `definition.reservedHeight`. */
  'reserved-height'?: number | `${number}` | undefined;
}

export interface GraphForceProperties {
  /** The kind of force. */
  type?: Given<Core.GraphForce['type']>;
  /** Limits the force to the nodes or links for which this expression or function is true. */
  when?: Given<Core.GraphForce['when']>;
  /** The position that an `x` force pulls toward, or the x of the centre of a `radial` or `center` force. */
  x?: Given<Core.GraphForce['x']>;
  /** The position that a `y` force pulls toward, or the y of the centre of a `radial` or `center` force. */
  y?: Given<Core.GraphForce['y']>;
  /** The radius of the circle that a `radial` force pulls toward, or of each node in a `collide` force. */
  radius?: Given<Core.GraphForce['radius']>;
  /** The clear space around each node in a `collide` force, or between clusters in a `cluster` force. */
  padding?: Given<Core.GraphForce['padding']>;
  /** How strong the force is. */
  strength?: Given<Core.GraphForce['strength']>;
  /** How many times a `link` or `collide` force is applied in each tick. */
  iterations?: Given<Core.GraphForce['iterations']>;
  /** The resting length of each link in a `link` or `elastic` force. */
  distance?: Given<Core.GraphForce['distance']>;
  /** The accuracy of a `charge` force. Smaller values are more exact, and slower. */
  theta?: Given<Core.GraphForce['theta']>;
  /** The distance below which a `charge` force stops growing stronger. */
  distanceMin?: Given<Core.GraphForce['distanceMin']>;
  /** The distance beyond which a `charge` force has no effect. */
  distanceMax?: Given<Core.GraphForce['distanceMax']>;
  /** The spring constant of an `elastic` force. */
  elasticity?: Given<Core.GraphForce['elasticity']>;
  /** How strongly a compressed `elastic` link pushes, as a fraction of how strongly a stretched one pulls. */
  compressionFactor?: Given<Core.GraphForce['compressionFactor']>;
  /** The left edge of a `boundary` force. */
  x0?: Given<Core.GraphForce['x0']>;
  /** The top edge of a `boundary` force. */
  y0?: Given<Core.GraphForce['y0']>;
  /** The right edge of a `boundary` force. */
  x1?: Given<Core.GraphForce['x1']>;
  /** The bottom edge of a `boundary` force. */
  y1?: Given<Core.GraphForce['y1']>;
  /** The distance from an edge at which a `boundary` force begins to push nodes inward. */
  border?: Given<Core.GraphForce['border']>;
  /** Lets nodes cross the edges of a `boundary` force. */
  soft?: Given<Core.GraphForce['soft']>;
}

export interface GraphForceAttributes {
  /** The distance below which a `charge` force stops growing stronger. */
  'distance-min'?: number | `${number}` | undefined;
  /** The distance beyond which a `charge` force has no effect. */
  'distance-max'?: number | `${number}` | undefined;
  /** How strongly a compressed `elastic` link pushes, as a fraction of how strongly a stretched one pulls. */
  'compression-factor'?: number | string | undefined;
}

export {};
