import { LitElement } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Accessor, Predicate } from '../model/accessor.js';
import type { Fields, Id, LabelVisibility, Shape, StoredLink, StoredNode } from '../model/data.js';
import type { Strings } from '../interaction/strings.js';
import type { Corner } from '../overlays/types.js';
import type { Filter } from '../templates/types.js';
import { flag, numeric } from './converters.js';

/** The settings of `<graph-view>`. They are only declared here, and are checked where they are used. */
export class GraphViewAttributes<N = Fields, L = Fields> extends LitElement {
  /** The URL of a graph file in any supported format. */
  @property() src?: string;
  /** The URL of a table of nodes, which adds fields to the nodes of the graph. */
  @property({ attribute: 'nodes-src' }) nodesSrc?: string;
  /** The format of the data, such as `csv` or `dot`. Set it if the format is detected wrongly. */
  @property() format?: string;
  /** The column or JSON key that holds the source of each link. */
  @property({ attribute: 'source-field' }) sourceField?: string;
  /** The column or JSON key that holds the target of each link. */
  @property({ attribute: 'target-field' }) targetField?: string;
  /** The column or JSON key that holds the id of each node. */
  @property({ attribute: 'id-field' }) idField?: string;
  /** The column or JSON key that holds each node's parent. A link is drawn from each parent to its child. */
  @property({ attribute: 'parent-field' }) parentField?: string;
  /** The JSON key or the sheet that holds the nodes. */
  @property({ attribute: 'nodes-key' }) nodesKey?: string;
  /** The JSON key or the sheet that holds the links, or the field in which each node lists its neighbours. */
  @property({ attribute: 'links-key' }) linksKey?: string;
  /** The text encoding of the file, such as `shift_jis`. It is only used if the file is not Unicode. */
  @property() encoding?: string;
  /** The decimal mark of a table's numbers. Set it if a number such as `1,234` could be read either way. */
  @property() decimal?: '.' | ',';
  /** The resting length of a link in pixels, from centre to centre. Takes a constant, an expression or a function. */
  @property({ attribute: 'link-distance', converter: numeric }) linkDistance?: Accessor<
    StoredLink<L>,
    number
  >;
  /** How firmly a link keeps its length, usually from 0 to 1. Takes a constant, an expression or a function. */
  @property({ attribute: 'link-strength', converter: numeric }) linkStrength?: Accessor<
    StoredLink<L>,
    number
  >;
  /** How many times the link force is applied in each tick. Higher values make links stiffer. */
  @property({ attribute: 'link-iterations', converter: numeric }) linkIterations?: number;
  /**
   * Negative values push nodes apart, and positive values pull them together. Takes a constant, an expression or a
   * function.
   */
  @property({ converter: numeric }) charge?: Accessor<StoredNode<N>, number>;
  /**
   * How strongly nodes are pulled toward the centre, usually from 0 to 1. Takes a constant, an expression or a
   * function.
   */
  @property({ converter: numeric }) gravity?: Accessor<StoredNode<N>, number>;
  /** The clear space around each node, in pixels. Takes a constant, an expression or a function. */
  @property({ attribute: 'collide-padding', converter: numeric }) collidePadding?: Accessor<
    StoredNode<N>,
    number
  >;
  /** How firmly overlapping nodes are pushed apart, from 0 to 1. */
  @property({ attribute: 'collide-strength', converter: numeric }) collideStrength?: number;
  /** How many times the collision force is applied in each tick. */
  @property({ attribute: 'collide-iterations', converter: numeric }) collideIterations?: number;
  /** Turns the collision force off, so that nodes may overlap. */
  @property({ attribute: 'no-collide', converter: flag }) noCollide = false;
  /** The share of its speed that a node loses in each tick, from 0 to 1. */
  @property({ attribute: 'velocity-decay', converter: numeric }) velocityDecay?: number;
  /** How quickly the simulation cools, from 0.001 to 1. Higher values stop it sooner. */
  @property({ attribute: 'alpha-decay', converter: numeric }) alphaDecay?: number;
  /** The seed of the layout's random numbers. Change it to get another arrangement of the same graph. */
  @property({ converter: numeric }) seed?: number;
  /** Keeps every node inside the element, and shows the graph at a zoom of 1. */
  @property({ converter: flag }) bounded = false;
  /** How nodes are placed. The default is the layout that the file names, or `force` if it names none. */
  @property() layout?: 'force' | 'layered' | 'tree' | 'radial' | 'none';
  /** The direction in which the `layered` and `tree` layouts run. The default is `down`. */
  @property() direction?: 'down' | 'right' | 'up' | 'left';
  /** The gap between layers, in pixels. The default is 50, or more if the links need more room. */
  @property({ attribute: 'layer-gap', converter: numeric }) layerGap?: number;
  /** The gap between neighbouring nodes in a layer, in pixels. The default is 24. */
  @property({ attribute: 'node-gap', converter: numeric }) nodeGap?: number;
  /** Puts nodes with the same number in the same layer. Lower numbers come first. Takes an expression or a function. */
  @property({ attribute: 'node-layer', converter: numeric }) nodeLayer?: Accessor<StoredNode<N>, number>;
  /** The radius of a node, in pixels. Takes a constant, an expression or a function. */
  @property({ attribute: 'node-size', converter: numeric }) nodeSize?: Accessor<StoredNode<N>, number>;
  /** An alias of `node-size`. */
  @property({ converter: numeric }) nodesize?: Accessor<StoredNode<N>, number>;
  /**
   * The colour of a node. By default, each `group` or `type` gets its own. Takes a constant, an expression or a
   * function.
   */
  @property({ attribute: 'node-color' }) nodeColor?: Accessor<StoredNode<N>, string>;
  /** The label of a node. Takes a constant, an expression or a function. */
  @property({ attribute: 'node-label' }) nodeLabel?: Accessor<StoredNode<N>, string | number>;
  /**
   * The shape of a node, such as `circle`, `box`, `diamond` or `cylinder`. Takes a constant, an expression or a
   * function.
   */
  @property({ attribute: 'node-shape' }) nodeShape?: Accessor<StoredNode<N>, Shape>;
  /** The colour of a link and its arrowheads. Takes a constant, an expression or a function. */
  @property({ attribute: 'link-color' }) linkColor?: Accessor<StoredLink<L>, string>;
  /** The width of a link, in pixels. Takes a constant, an expression or a function. */
  @property({ attribute: 'link-width', converter: numeric }) linkWidth?: Accessor<StoredLink<L>, number>;
  /** The label of a link. Takes a constant, an expression or a function. */
  @property({ attribute: 'link-label' }) linkLabel?: Accessor<StoredLink<L>, string | number>;
  /** How far a link bends, as a fraction of its length. Takes a constant, an expression or a function. */
  @property({ attribute: 'link-curvature', converter: numeric }) linkCurvature?: Accessor<
    StoredLink<L>,
    number
  >;
  /**
   * Colours nodes by a value: categories get the palette, and numbers get a colour ramp. Takes the name of a field
   * or of a variable such as `community`, an expression or a function.
   */
  @property({ attribute: 'color-by' }) colorBy?: Accessor<StoredNode<N>, string | number | boolean>;
  /**
   * Makes the area of each node proportional to a value. Takes the name of a field or of a variable such as
   * `pagerank`, an expression or a function.
   */
  @property({ attribute: 'size-by' }) sizeBy?: Accessor<StoredNode<N>, number>;
  /** Colours links by a value, as `color-by` does for nodes. Takes a field name, an expression or a function. */
  @property({ attribute: 'link-color-by' }) linkColorBy?: Accessor<StoredLink<L>, string | number | boolean>;
  /** Makes the width of each link proportional to a value. Takes a field name, an expression or a function. */
  @property({ attribute: 'link-width-by' }) linkWidthBy?: Accessor<StoredLink<L>, number>;
  /** Set it to `none` to hide the labels of built-in nodes. */
  @property({ attribute: 'node-labels' }) nodeLabels?: 'auto' | 'none';
  /**
   * Draws links as straight segments, as curves or with right angles. The default is `smooth` in the `layered`
   * layout, `orthogonal` in the `tree` layout and `straight` in the others.
   */
  @property({ attribute: 'link-shape' }) linkShape?: 'straight' | 'smooth' | 'orthogonal';
  /**
   * With `around`, links avoid other nodes. That is the default in the `layered` and `tree` layouts, in a graph
   * with containers or stored routes, for orthogonal links, and for up to 1,000 links between cards or boxes.
   */
  @property({ attribute: 'link-routing' }) linkRouting?: 'around' | 'direct';
  /** When link labels are shown. The default is `always`. */
  @property({ attribute: 'link-labels' }) linkLabels?: LabelVisibility;
  /** Draws an arrowhead on every link that has no `directed` field of its own. */
  @property({ converter: flag }) directed = false;
  /** The colour theme. The default, `auto`, follows the background of the page. */
  @property() theme?: 'auto' | 'light' | 'dark';
  /** The default, `auto`, switches to a canvas when there are too many items for SVG. `svg` never does. */
  @property() renderer?: 'auto' | 'svg';
  /** The smallest zoom. The default is 0.01, or less if the whole graph would not fit at that zoom. */
  @property({ attribute: 'min-zoom', converter: numeric }) minZoom?: number;
  /** The largest zoom. The default is 10. */
  @property({ attribute: 'max-zoom', converter: numeric }) maxZoom?: number;
  /** How nodes and links follow the zoom. At 1, the default, they scale with it. At 0 they keep their screen size. */
  @property({ attribute: 'zoom-density', converter: numeric }) zoomDensity?: number;
  /**
   * With `modifier`, the default, the wheel scrolls the page unless Ctrl or Cmd is held. With `zoom` it always
   * zooms.
   */
  @property() wheel?: 'modifier' | 'zoom';
  /** Prevents the user from zooming. */
  @property({ attribute: 'no-zoom', converter: flag }) noZoom = false;
  /** Prevents the user from panning. */
  @property({ attribute: 'no-pan', converter: flag }) noPan = false;
  /** Prevents the user from dragging nodes. */
  @property({ attribute: 'no-drag', converter: flag }) noDrag = false;
  /** Pins a node where the user drops it. */
  @property({ converter: flag }) sticky = false;
  /** The URL of a folder of templates. A template that no child element defines is loaded from `NAME.svg` there. */
  @property({ attribute: 'template-base' }) templateBase?: string;
  /** The URL of a folder of icons. An icon that no child element defines is loaded from `NAME.svg` there. */
  @property({ attribute: 'icon-base' }) iconBase?: string;
  /** Which images may be requested. The default is `all`. */
  @property() images?: 'all' | 'same-origin' | 'none';
  /** Groups nodes into clusters by a value. Takes a field name, an expression or a function. */
  @property({ attribute: 'cluster-by' }) clusterBy?: Accessor<StoredNode<N>, Id>;
  /** The outline of an open cluster. The default is `box` in the `layered` and `tree` layouts, and `hull` in others. */
  @property({ attribute: 'cluster-shape' }) clusterShape?: 'hull' | 'box';
  /** Adds a button to each branch of a tree and each container, which folds its children away. */
  @property({ converter: flag }) collapsible = false;
  /** How many levels of branches and containers are open at first. With 0, only the roots are shown. */
  @property({ attribute: 'open-depth', converter: numeric }) openDepth?: number;
  /** Shows only the nodes for which this expression or function is true. */
  @property({ attribute: 'node-filter' }) nodeFilter?: Predicate<StoredNode<N>>;
  /** Shows only the links for which this expression or function is true. */
  @property({ attribute: 'link-filter' }) linkFilter?: Predicate<StoredLink<L>>;
  /** Hides the nodes that have no visible link. */
  @property({ attribute: 'hide-unlinked', converter: flag }) hideUnlinked = false;
  /** Shows buttons to zoom, fit, pause, go full screen and download. The value may name a corner, such as `top-left`. */
  @property() controls?: Corner | boolean | '';
  /** Shows a legend of colours, sizes and types. Clicking an entry hides its items. The value may name a corner. */
  @property() legend?: Corner | boolean | '';
  /** Shows a field for finding nodes. The value may name a corner. */
  @property() search?: Corner | boolean | '';
  /** Shows a small map of the whole graph. The value may name a corner. */
  @property() minimap?: Corner | boolean | '';
  /** Shows a panel with the fields and the neighbours of the selected item. The value may name a corner. */
  @property() details?: Corner | boolean | '';
  /** Lets the user link, nest, resize, rename, copy and delete items. */
  @property({ converter: flag }) editable = false;
  /** The spacing of a grid, in pixels, to which dragged and resized nodes snap. */
  @property({ converter: numeric }) snap?: number;
  /** Returns whether an edit may link `source` to `target`. `link` is undefined while a new link is being drawn. */
  @property({ attribute: false }) canLink?: (
    source: StoredNode<N>,
    target: StoredNode<N>,
    link?: StoredLink<L>,
  ) => unknown;
  /** Returns whether an edit may put `child` inside `container`. */
  @property({ attribute: false }) canContain?: (container: StoredNode<N>, child: StoredNode<N>) => unknown;
  /** Extra variables and functions for templates and expressions. */
  @property({ attribute: false }) helpers?: Fields;
  /** Extra filters for templates and expressions. */
  @property({ attribute: false }) filters?: Record<string, Filter>;
  /** Replaces the English interface text, key by key. */
  @property({ attribute: false }) strings?: Partial<Strings>;
}
