/** What styling asks of this folder, which only some pages load. */
import type { GraphLink } from '../../model/graph.js';
import type { Report } from '../../support/problems.js';
import type { Kind } from '../../support/value-checks.js';
import type { SceneNode } from '../items.js';
import type { LinkStyle, NodeStyle } from '../styles.js';

export interface MarkContext {
  isDiagram: boolean;
  /** Takes only the colours that the theme knows. */
  color: Kind<string>;
  report: Report;
}

/** What the data or an attribute has said of a node, as opposed to the defaults. */
export interface Given {
  shape: boolean;
  radius: boolean;
}

export interface SceneMarks {
  /** Each amends a style that has been worked out for the basic shapes and the plain arrow. */
  styleNode(node: SceneNode, style: NodeStyle, given: Given, context: MarkContext): void;
  styleLink(item: GraphLink, style: LinkStyle, context: MarkContext): void;
}
