/** Works out the styles that may be out of date. */
import { equal } from '../../support/plain.js';
import { eachInSteps } from '../../support/slices.js';
import { groupOf, StyleResolver } from '../item-style.js';
import type { SceneNode } from '../items.js';
import type { Scene } from '../scene.js';
import type { Changes } from './changes.js';
import type { PassInput, Updates } from './step.js';

/** The changed nodes that are still in the graph, in its order, which is the order in which groups get their colours. */
export function changedNodes(scene: Scene, { nodes = new Set() }: Changes): SceneNode[] {
  return [...nodes].filter((node) => scene.owns(node)).sort((a, b) => a.item.index - b.item.index);
}

export function resolverFor({ styles, theme, report, scene }: PassInput): StyleResolver {
  return new StyleResolver(styles, theme, scene, report);
}

function lookOf({ style, invisible }: SceneNode): unknown {
  return { ...style, label: undefined, invisible };
}

export function* style(input: PassInput, changes: Changes): Updates {
  const { scene } = input;
  const changed = changes.scope === 'all' ? scene.all.nodes : changedNodes(scene, changes);
  const hasGroups = (scene.hasGroups ? scene.all.nodes : changed).some((node) => groupOf(node) !== undefined);
  let { scope } = changes;
  // Nodes without a group are grey once another has one, and an item's index follows from those before it.
  if (hasGroups !== scene.hasGroups) scope ??= 'node styles';
  if (input.styles.readsIndex && changes.structure && scope !== 'all') scope = 'styles';
  yield { scope };
  scene.hasGroups = hasGroups;
  if (changes.fresh) scene.groups = scene.newGroupIndices();

  const resolver = resolverFor(input);
  const resized = new Set<SceneNode>();
  let restyled = !!(scope || changes.structure || changes.links?.size);
  yield* eachInSteps(scope ? scene.all.nodes : changed, (node) => {
    const before = restyled || lookOf(node);
    if (resolver.styleNode(node)) resized.add(node);
    restyled ||= !equal(before, lookOf(node));
  });
  if (resized.size > 0) yield { resized: 'data', nodes: resized };
  const isForAll = scope === 'all' || scope === 'styles';
  yield* eachInSteps(
    isForAll ? scene.all.links : [...new Set(changed.flatMap(({ links }) => links))],
    (link) => {
      const before = link.style;
      resolver.styleLink(link);
      restyled ||= link.style !== before && !equal(before, link.style);
    },
  );
  yield { restyled };
}
