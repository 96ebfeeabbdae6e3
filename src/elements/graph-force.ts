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
 * Adds a force to the `<graph-view>` that it is in. Its attributes are that force's d3 parameters.
 *
 * @tagname graph-force
 */
export class GraphForce extends GraphChild {
  /** Which force this is. */
  @property() type?:
    'x' | 'y' | 'radial' | 'center' | 'collide' | 'charge' | 'link' | 'elastic' | 'boundary' | 'cluster';
  /** Limits the force to the items for which it is true. An accessor. */
  @property() when?: Accessor<Fields, boolean>;
  /** The target of `x`, or the centre of `radial` and `center`. */
  @property({ converter: numeric }) x?: Parameter;
  /** The target of `y`, or the centre of `radial` and `center`. */
  @property({ converter: numeric }) y?: Parameter;
  /** The ring of `radial`, or the body of `collide`. */
  @property({ converter: numeric }) radius?: Parameter;
  /** How strong the force is. */
  @property({ converter: numeric }) strength?: Parameter;
  /** Passes in each tick, for `link` and `collide`. */
  @property({ converter: numeric }) iterations?: number;
  /** The resting length, for `link` and `elastic`. */
  @property({ converter: numeric }) distance?: Parameter;
  /** The accuracy of `charge`: smaller is more exact. */
  @property({ converter: numeric }) theta?: number;
  /** The distance under which `charge` grows no stronger. */
  @property({ attribute: 'distance-min', converter: numeric }) distanceMin?: number;
  /** The distance past which `charge` has no effect. */
  @property({ attribute: 'distance-max', converter: numeric }) distanceMax?: number;
  /** The spring constant of `elastic`. */
  @property({ converter: numeric }) elasticity?: Parameter;
  /** How strongly a compressed `elastic` link pushes, against how a stretched one pulls. */
  @property({ attribute: 'compression-factor', converter: numeric }) compressionFactor?: Parameter;
  /** The left edge of `boundary`. */
  @property({ converter: numeric }) x0?: Parameter;
  /** The top edge of `boundary`. */
  @property({ converter: numeric }) y0?: Parameter;
  /** The right edge of `boundary`. */
  @property({ converter: numeric }) x1?: Parameter;
  /** The bottom edge of `boundary`. */
  @property({ converter: numeric }) y1?: Parameter;
  /** The depth inside the edges of `boundary` at which it begins to push. */
  @property({ converter: numeric }) border?: Parameter;
  /** Lets nodes cross the edges of `boundary`. */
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
