import { isDiagram } from '../../model/appearance.js';
import { filterGraph } from '../../model/filter.js';
import { EVERYTHING, type Changes } from './changes.js';
import type { PassInput, Updates } from './step.js';

/** Lists the items that pass the filters. Features may narrow the lists, and `connect` then shows what is left. */
export function* filter(input: PassInput, changes: Changes): Updates {
  const { scene, graph, settings } = input;
  const byPage = filterGraph(graph, input.filters);
  const byUser = input.narrow?.(byPage, !!changes.fresh) ?? byPage;
  yield;
  const looksLikeDiagram = isDiagram(settings.layout, graph.layout);
  // A change to one item can decide whether others pass.
  if (byUser !== graph || scene.isFiltered || looksLikeDiagram !== scene.isDiagram) yield EVERYTHING;
  scene.settings = settings;
  scene.isDiagram = looksLikeDiagram;
  scene.isFiltered = byUser !== graph;
  scene.afterPageFilters = scene.itemsOf(byPage);
  scene.afterUserFilters = byUser === byPage ? scene.afterPageFilters : scene.itemsOf(byUser);
  ({ nodes: scene.nodes, links: scene.links } = scene.afterUserFilters);
}
