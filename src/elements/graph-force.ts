import { property } from 'lit/decorators/property.js';
import type { Accessor } from '../model/accessor.js';
import type { Fields } from '../model/data.js';
import { camelCase } from '../support/names.js';
import { quote } from '../support/problems.js';
import type { ForceAttributes } from '../viewer/attributes.js';
import { GraphChild } from './child.js';
import { flag, numeric } from './converters.js';

type Parameter = Accessor<Fields, number>;

/** Attributes that any element may have. Any other unknown one is likely a misspelt parameter. */
const GLOBAL_ATTRIBUTE = /^(id|class|style|slot|hidden|title|lang|dir|key|ref|name)$|^(data-|aria-|ng-|_)|:/;

/**
 * Adds a force to its parent `<graph-view>`. Its attributes are the force's parameters, named as in d3-force.
 *
 * @tagname graph-force
 */
export class GraphForce extends GraphChild {
  /** The kind of force. */
  @property() type?:
    'x' | 'y' | 'radial' | 'center' | 'collide' | 'charge' | 'link' | 'elastic' | 'boundary' | 'cluster';
  /** Limits the force to the nodes or links for which this expression or function is true. */
  @property() when?: Accessor<Fields, boolean>;
  /** The position that an `x` force pulls toward, or the x of the centre of a `radial` or `center` force. */
  @property({ converter: numeric }) x?: Parameter;
  /** The position that a `y` force pulls toward, or the y of the centre of a `radial` or `center` force. */
  @property({ converter: numeric }) y?: Parameter;
  /** The radius of the circle that a `radial` force pulls toward, or of each node in a `collide` force. */
  @property({ converter: numeric }) radius?: Parameter;
  /** The clear space around each node in a `collide` force, or between clusters in a `cluster` force. */
  @property({ converter: numeric }) padding?: Parameter;
  /** How strong the force is. */
  @property({ converter: numeric }) strength?: Parameter;
  /** How many times a `link` or `collide` force is applied in each tick. */
  @property({ converter: numeric }) iterations?: number;
  /** The resting length of each link in a `link` or `elastic` force. */
  @property({ converter: numeric }) distance?: Parameter;
  /** The accuracy of a `charge` force. Smaller values are more exact, and slower. */
  @property({ converter: numeric }) theta?: number;
  /** The distance below which a `charge` force stops growing stronger. */
  @property({ attribute: 'distance-min', converter: numeric }) distanceMin?: number;
  /** The distance beyond which a `charge` force has no effect. */
  @property({ attribute: 'distance-max', converter: numeric }) distanceMax?: number;
  /** The spring constant of an `elastic` force. */
  @property({ converter: numeric }) elasticity?: Parameter;
  /** How strongly a compressed `elastic` link pushes, as a fraction of how strongly a stretched one pulls. */
  @property({ attribute: 'compression-factor', converter: numeric }) compressionFactor?: Parameter;
  /** The left edge of a `boundary` force. */
  @property({ converter: numeric }) x0?: Parameter;
  /** The top edge of a `boundary` force. */
  @property({ converter: numeric }) y0?: Parameter;
  /** The right edge of a `boundary` force. */
  @property({ converter: numeric }) x1?: Parameter;
  /** The bottom edge of a `boundary` force. */
  @property({ converter: numeric }) y1?: Parameter;
  /** The distance from an edge at which a `boundary` force begins to push nodes inward. */
  @property({ converter: numeric }) border?: Parameter;
  /** Lets nodes cross the edges of a `boundary` force. */
  @property({ converter: flag }) soft = false;

  /** @internal */
  toAttributes(): ForceAttributes {
    const params: Fields = {};
    for (const { name, value } of this.attributes)
      if (!GLOBAL_ATTRIBUTE.test(name)) params[camelCase(name)] = value;
    for (const name of GraphForce.elementProperties.keys()) params[name as string] = this[name as keyof this];
    if (!this.soft) delete params.soft;
    delete params.type;
    return { type: this.type ?? '', where: `<graph-force type=${quote(this.type ?? '')}>`, params };
  }
}
