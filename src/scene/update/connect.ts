/** Marks the items that are drawn, gives each node its drawn links, and gives those their lanes. */
import { sameList } from '../../support/plain.js';
import { eachInSteps } from '../../support/slices.js';
import type { SceneLink } from '../items.js';
import { assignLanes } from '../lanes.js';
import type { Scene } from '../scene.js';
import type { Changes } from './changes.js';
import type { PassInput, Updates } from './step.js';

function sameMembers<T>(a: readonly T[], b: readonly T[]): boolean {
  if (a.length !== b.length) return false;
  if (sameList(a, b)) return true;
  const members = new Set(a);
  return b.every((item) => members.has(item));
}

function attach(link: SceneLink): void {
  link.source.links.push(link);
  if (link.target !== link.source) link.target.links.push(link);
}

/** Ends the marking of items, and keeps the lists for the next pass to compare with. */
function remember(scene: Scene): void {
  scene.connected = { nodes: scene.nodes, links: scene.links, present: scene.afterUserFilters };
  scene.states.keepShown((item) => scene.owns(item));
}

function* connectAll(scene: Scene): Updates {
  const { connected: before, afterUserFilters: present } = scene;
  for (const items of [before.nodes, before.links]) for (const item of items) item.shown = false;
  for (const items of [scene.nodes, scene.links]) for (const item of items) item.shown = true;
  remember(scene);
  yield {
    filtered:
      !sameMembers(before.present.nodes, present.nodes) || !sameMembers(before.present.links, present.links),
  };
  for (const nodes of [present.nodes, scene.nodes]) for (const node of nodes) node.links = [];
  yield* eachInSteps(scene.links, attach);
  yield* eachInSteps(scene.nodes, (node) => {
    assignLanes(node);
    // A list that has grown keeps room for many more, and a copy has none.
    node.links = node.links.slice();
  });
}

/** All items of the graph are drawn, now and after the last pass. Anything else has widened the changes by now. */
function connectChanged(scene: Scene, changes: Changes): void {
  const nodes = [...(changes.nodes ?? [])];
  const added = [...(changes.links ?? [])].filter((link) => !link.shown && scene.owns(link));
  for (const node of nodes) {
    node.shown = scene.owns(node);
    node.links = node.links.filter((link) => (link.shown = scene.owns(link)));
  }
  for (const link of added) {
    link.shown = true;
    attach(link);
  }
  for (const node of nodes.filter(({ shown }) => shown)) {
    node.links.sort((a, b) => a.item.index - b.item.index);
    assignLanes(node);
  }
  remember(scene);
}

export function* connect({ scene }: PassInput, changes: Changes): Updates {
  if (changes.scope === 'all') yield* connectAll(scene);
  else connectChanged(scene, changes);
}
