/** Takes up the scene's `changed` nodes and their links, and leaves all other items as they are. */
import type { Graph } from '../../model/graph.js';
import type { ItemSet, SceneLink } from '../items.js';
import { assignLanes } from '../lanes.js';
import type { Scene } from '../scene.js';

/** The links that no update has seen yet. */
function newLinks(scene: Scene): SceneLink[] {
  return [...scene.added].filter((link) => !link.shown && scene.owns(link));
}

/** The graph with only its new and changed items, and some next to those. */
export function changedPart(scene: Scene): Graph {
  const nodes = [...scene.changed];
  const links = [...nodes.flatMap(({ links }) => links), ...newLinks(scene)];
  return { ...scene.graph, nodes: nodes.map(({ item }) => item), links: links.map(({ item }) => item) };
}

/** Shows all items, in a scene that has shown all before. Gives the changed ones, whose styles are out of date. */
export function connectChanged(scene: Scene): ItemSet {
  const { all, changed } = scene;
  const added = newLinks(scene);
  for (const node of changed) {
    node.shown = scene.owns(node);
    node.links = node.links.filter((link) => (link.shown = scene.owns(link)));
  }
  for (const link of added) {
    link.shown = true;
    link.source.links.push(link);
    if (link.target !== link.source) link.target.links.push(link);
  }
  const nodes = [...changed].filter(({ shown }) => shown).sort((a, b) => a.item.index - b.item.index);
  for (const node of nodes) {
    node.links.sort((a, b) => a.item.index - b.item.index);
    assignLanes(node);
  }
  Object.assign(scene, all, { afterPageFilters: all, afterReaderFilters: all });
  scene.states.keepShown((item) => scene.owns(item));
  return { nodes, links: [...new Set(nodes.flatMap(({ links }) => links))] };
}
