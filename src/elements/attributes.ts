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
  /** The URL of a graph file, in any format that can be read. */
  @property() src?: string;
  /** The URL of a node table that goes with a table of links. */
  @property({ attribute: 'nodes-src' }) nodesSrc?: string;
  /** The format of the data, where detection gets it wrong. */
  @property() format?: string;
  /** The column of a link table that holds the source. */
  @property({ attribute: 'source-field' }) sourceField?: string;
  /** The column of a link table that holds the target. */
  @property({ attribute: 'target-field' }) targetField?: string;
  /** The column of a node table that holds the id. */
  @property({ attribute: 'id-field' }) idField?: string;
  /** The column or key in which a node names its parent. Each becomes a link of a tree. */
  @property({ attribute: 'parent-field' }) parentField?: string;
  /** The JSON key or the sheet that holds the nodes. */
  @property({ attribute: 'nodes-key' }) nodesKey?: string;
  /** The JSON key or the sheet that holds the links, or the field in which each node lists others. */
  @property({ attribute: 'links-key' }) linksKey?: string;
  /** The text encoding of the file, such as `shift_jis`, where it does not say so itself. */
  @property() encoding?: string;
  /** The decimal mark of a table's numbers, where they could be read either way. */
  @property() decimal?: '.' | ',';
  /** The length at which a link rests, from centre to centre. An accessor. */
  @property({ attribute: 'link-distance', converter: numeric }) linkDistance?: Accessor<
    StoredLink<L>,
    number
  >;
  /** How firmly a link keeps its length, usually from 0 to 1. An accessor. */
  @property({ attribute: 'link-strength', converter: numeric }) linkStrength?: Accessor<
    StoredLink<L>,
    number
  >;
  /** Passes of the link force in each tick. More make links stiffer. */
  @property({ attribute: 'link-iterations', converter: numeric }) linkIterations?: number;
  /** Negative values push nodes apart, and positive ones pull them together. An accessor. */
  @property({ converter: numeric }) charge?: Accessor<StoredNode<N>, number>;
  /** The pull toward the centre, usually from 0 to 1. An accessor. */
  @property({ converter: numeric }) gravity?: Accessor<StoredNode<N>, number>;
  /** Clear space around each body. An accessor. */
  @property({ attribute: 'collide-padding', converter: numeric }) collidePadding?: Accessor<
    StoredNode<N>,
    number
  >;
  /** How firmly overlapping bodies are pushed apart, from 0 to 1. */
  @property({ attribute: 'collide-strength', converter: numeric }) collideStrength?: number;
  /** Passes of the collision force in each tick. */
  @property({ attribute: 'collide-iterations', converter: numeric }) collideIterations?: number;
  /** Lets bodies overlap. */
  @property({ attribute: 'no-collide', converter: flag }) noCollide = false;
  /** Friction, from 0 to 1. */
  @property({ attribute: 'velocity-decay', converter: numeric }) velocityDecay?: number;
  /** How quickly the simulation cools, from 0 to 1. */
  @property({ attribute: 'alpha-decay', converter: numeric }) alphaDecay?: number;
  /** Another seed gives another arrangement of the same graph. */
  @property({ converter: numeric }) seed?: number;
  /** Keeps every node inside the element, which is then shown at a zoom of 1. */
  @property({ converter: flag }) bounded = false;
  /** How nodes are placed. The default is what the file says, or else `force`. */
  @property() layout?: 'force' | 'layered' | 'tree' | 'radial' | 'none';
  /** Which way the `layered` and `tree` layouts run. The default is `down`. */
  @property() direction?: 'down' | 'right' | 'up' | 'left';
  /** Pixels between two layers of the `layered` layout. By default 50, or more where links need it. */
  @property({ attribute: 'layer-gap', converter: numeric }) layerGap?: number;
  /** Pixels between two neighbours in a layer. The default is 24. */
  @property({ attribute: 'node-gap', converter: numeric }) nodeGap?: number;
  /** Nodes with the same number share a layer, and a lower number comes earlier. An accessor. */
  @property({ attribute: 'node-layer', converter: numeric }) nodeLayer?: Accessor<StoredNode<N>, number>;
  /** The radius of a node. An accessor. */
  @property({ attribute: 'node-size', converter: numeric }) nodeSize?: Accessor<StoredNode<N>, number>;
  /** Another name for `node-size`. */
  @property({ converter: numeric }) nodesize?: Accessor<StoredNode<N>, number>;
  /** The colour of a node. An accessor. By default, one for each `group` or `type`. */
  @property({ attribute: 'node-color' }) nodeColor?: Accessor<StoredNode<N>, string>;
  /** The label of a node. An accessor. */
  @property({ attribute: 'node-label' }) nodeLabel?: Accessor<StoredNode<N>, string | number>;
  /** `circle`, `square`, `diamond`, `triangle`, `hexagon` or `box`. An accessor. */
  @property({ attribute: 'node-shape' }) nodeShape?: Accessor<StoredNode<N>, Shape>;
  /** The colour of a link and its arrows. An accessor. */
  @property({ attribute: 'link-color' }) linkColor?: Accessor<StoredLink<L>, string>;
  /** The width of a link. An accessor. */
  @property({ attribute: 'link-width', converter: numeric }) linkWidth?: Accessor<StoredLink<L>, number>;
  /** The label of a link. An accessor. */
  @property({ attribute: 'link-label' }) linkLabel?: Accessor<StoredLink<L>, string | number>;
  /** How far a link bends, as a share of its length. An accessor. */
  @property({ attribute: 'link-curvature', converter: numeric }) linkCurvature?: Accessor<
    StoredLink<L>,
    number
  >;
  /** Colours nodes by a field, a variable such as `community`, or an accessor. Text gets the palette, and numbers a ramp. */
  @property({ attribute: 'color-by' }) colorBy?: Accessor<StoredNode<N>, string | number | boolean>;
  /** Gives nodes an area in proportion to a field, a variable such as `pagerank`, or an accessor. */
  @property({ attribute: 'size-by' }) sizeBy?: Accessor<StoredNode<N>, number>;
  /** Colours links by a field or an accessor. Text gets the palette, and numbers a ramp. */
  @property({ attribute: 'link-color-by' }) linkColorBy?: Accessor<StoredLink<L>, string | number | boolean>;
  /** Gives links a width in proportion to a field or an accessor. */
  @property({ attribute: 'link-width-by' }) linkWidthBy?: Accessor<StoredLink<L>, number>;
  /** With `none`, built-in nodes have no labels. */
  @property({ attribute: 'node-labels' }) nodeLabels?: 'auto' | 'none';
  /** Straight pieces, curves, or right angles. The default is `smooth` in the `layered` layout, and else `straight`. */
  @property({ attribute: 'link-shape' }) linkShape?: 'straight' | 'smooth' | 'orthogonal';
  /** With `around`, links keep clear of other nodes. That is the default in `layered`, with containers and with `orthogonal`. */
  @property({ attribute: 'link-routing' }) linkRouting?: 'around' | 'direct';
  /** When link labels show: `always` (the default), `hover`, `selection` or `none`. */
  @property({ attribute: 'link-labels' }) linkLabels?: LabelVisibility;
  /** Draws an arrow on each link that does not say otherwise. */
  @property({ converter: flag }) directed = false;
  /** `auto`, the default, follows the background of the page. */
  @property() theme?: 'auto' | 'light' | 'dark';
  /** `auto`, the default, draws on a canvas what is too much for SVG. */
  @property() renderer?: 'auto' | 'svg';
  /** The smallest zoom. The default is 0.01, or less where the whole graph needs it. */
  @property({ attribute: 'min-zoom', converter: numeric }) minZoom?: number;
  /** The largest zoom. The default is 10. */
  @property({ attribute: 'max-zoom', converter: numeric }) maxZoom?: number;
  /** At 1, the default, marks scale with the zoom. At 0 they keep their screen size. */
  @property({ attribute: 'zoom-density', converter: numeric }) zoomDensity?: number;
  /** With `modifier`, the default, the wheel zooms only with Ctrl or Cmd, and else scrolls the page. */
  @property() wheel?: 'modifier' | 'zoom';
  /** The reader cannot zoom. */
  @property({ attribute: 'no-zoom', converter: flag }) noZoom = false;
  /** The reader cannot pan. */
  @property({ attribute: 'no-pan', converter: flag }) noPan = false;
  /** The reader cannot drag nodes. */
  @property({ attribute: 'no-drag', converter: flag }) noDrag = false;
  /** A dropped node stays pinned. */
  @property({ converter: flag }) sticky = false;
  /** A folder from which `NAME.svg` is loaded for each template name that has no child. */
  @property({ attribute: 'template-base' }) templateBase?: string;
  /** A folder from which `NAME.svg` is loaded for each icon name that has no child. */
  @property({ attribute: 'icon-base' }) iconBase?: string;
  /** Which images that the data names are requested: `all` (the default), `same-origin` or `none`. */
  @property() images?: 'all' | 'same-origin' | 'none';
  /** The cluster of each node: an accessor, or the name of a field. */
  @property({ attribute: 'cluster-by' }) clusterBy?: Accessor<StoredNode<N>, Id>;
  /** The outline of an open cluster. The default is `box` in the `layered` layout, and else `hull`. */
  @property({ attribute: 'cluster-shape' }) clusterShape?: 'hull' | 'box';
  /** Gives each node with children, in a tree or as a container, a button that folds them. */
  @property({ converter: flag }) collapsible = false;
  /** How many levels of branches and containers are open at first. With 0, only the roots show. */
  @property({ attribute: 'open-depth', converter: numeric }) openDepth?: number;
  /** Only the nodes for which it is true are shown. An accessor. */
  @property({ attribute: 'node-filter' }) nodeFilter?: Predicate<StoredNode<N>>;
  /** Only the links for which it is true are shown. An accessor. */
  @property({ attribute: 'link-filter' }) linkFilter?: Predicate<StoredLink<L>>;
  /** Hides the nodes that have no shown link. */
  @property({ attribute: 'hide-unlinked', converter: flag }) hideUnlinked = false;
  /** Buttons to zoom, fit, pause, fill the screen and download. Bare, or a corner such as `top-left`. */
  @property() controls?: Corner | boolean | '';
  /** A legend of the colours, sizes and types in use, which filters on a click. Bare, or a corner. */
  @property() legend?: Corner | boolean | '';
  /** A field for finding nodes. Bare, or a corner. */
  @property() search?: Corner | boolean | '';
  /** A small map of the whole graph. Bare, or a corner. */
  @property() minimap?: Corner | boolean | '';
  /** A panel with the fields and the neighbours of what is selected. Bare, or a corner. */
  @property() details?: Corner | boolean | '';
  /** Lets the reader link, nest, resize, rename and delete. */
  @property({ converter: flag }) editable = false;
  /** The step of a grid, in pixels, to which drags and resizes keep. */
  @property({ converter: numeric }) snap?: number;
  /** Decides whether a link may run from one node to another. `link` is given where it exists already. */
  @property({ attribute: false }) canLink?: (
    source: StoredNode<N>,
    target: StoredNode<N>,
    link?: StoredLink<L>,
  ) => unknown;
  /** Decides whether a container may hold a node. */
  @property({ attribute: false }) canContain?: (container: StoredNode<N>, child: StoredNode<N>) => unknown;
  /** Extra variables and functions for templates and expressions. */
  @property({ attribute: false }) helpers?: Fields;
  /** Extra filters for templates and expressions. */
  @property({ attribute: false }) filters?: Record<string, Filter>;
  /** Interface text, in place of the English. */
  @property({ attribute: false }) strings?: Partial<Strings>;
}
