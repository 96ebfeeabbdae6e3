/** Nodes that hold other nodes. */
import type { Fields } from '../../../model/data.js';
import { groupBy } from '../../../support/group-by.js';
import { isRecord } from '../../../support/value-checks.js';
import { NO_NODES, type SceneNode } from '../../items.js';
import type { Scene } from '../../scene.js';
import { EVERYTHING, type Changes } from '../../update/changes.js';
import type { Feature, PassInput, Updates } from '../../update/step.js';
import { resolverFor } from '../../update/style.js';
import { arrangeContainers } from './arrange.js';

export default class Containers implements Feature {
  constructor(private readonly scene: Scene) {}

  *filter(): Updates {
    // A child that changes can resize its container, which can move any other node.
    yield EVERYTHING;
    const { scene } = this;
    const { nodes } = scene.all;
    for (const node of nodes) {
      node.parent = node.item.parent === undefined ? undefined : scene.nodeById.get(node.item.parent);
      node.children = NO_NODES;
      if (!node.parent) node.offset = undefined;
    }
    const children = nodes.filter((node) => node.parent);
    for (const [parent, family] of groupBy(children, (node) => node.parent!)) parent.children = family;
    scene.nested = children.sort((a, b) => a.depth - b.depth);
    for (const node of nodes)
      node.isContainer =
        node.children.length > 0 ||
        node.item.container ||
        !!scene.features.templates?.baseDefinition(node)?.isContainer;
  }

  *place(input: PassInput, { edited, fresh }: Changes): Updates {
    const { scene, theme, settings } = input;
    const resolver = resolverFor(input);
    let resized = false;
    yield* arrangeContainers({
      scene,
      theme,
      keepsPositions: settings.layout === 'none',
      isEdit: !!edited,
      definitionOf: (node) => this.definitionOf(node),
      *resize(nodes) {
        resized ||= nodes.length > 0;
        for (const node of nodes) resolver.styleNode(node);
        yield* scene.features.templates?.measureNodes(nodes) ?? [];
      },
    });
    if (resized && edited && !fresh) yield { resized: 'data' };
  }

  remove(): void {
    this.scene.nested = [];
    for (const node of this.scene.all.nodes) {
      node.parent = node.offset = node.size = node.naturalSize = undefined;
      node.children = NO_NODES;
      node.isContainer = false;
    }
  }

  private definitionOf(node: SceneNode): Fields {
    const { definition } = node.item.data;
    return {
      ...this.scene.features.templates?.baseDefinition(node),
      ...(isRecord(definition) && definition),
    };
  }
}

declare module '../../scene.js' {
  interface ActiveFeatures {
    containers?: Containers;
  }
}
