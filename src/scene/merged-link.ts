import type { StoredLink } from '../model/data.js';
import { readLink } from '../model/fields.js';
import type { GraphLink } from '../model/graph.js';
import type { SceneLink, SceneNode } from './items.js';

/** One link for all that run between two things, of which at least one is a collapsed cluster or a folded container. */
export function mergedLink(
  source: SceneNode,
  target: SceneNode,
  links: SceneLink[],
  standIn = (node: SceneNode): SceneNode => node.collapsedInto ?? node,
): GraphLink {
  const [first] = links;
  const towards = (end: SceneNode): boolean =>
    links.some(
      ({ style, target: to }) =>
        style?.arrows === 'both' || style?.arrows === (standIn(to) === end ? 'head' : 'tail'),
    );
  const [head, tail] = [towards(target), towards(source)];
  const data =
    links.length === 1
      ? { ...first.item.data, sourceAnchor: undefined, targetAnchor: undefined }
      : {
          id: `${source.id}->${target.id}`,
          count: links.length,
          links: links.map(({ id }) => id),
          width: Math.min(6, 1 + Math.log2(links.length)),
          directed: head && tail ? 'both' : tail ? 'tail' : head,
        };
  const ends = links.length === 1 ? {} : { source: source.id, target: target.id };
  return readLink({ ...data, ...ends } as StoredLink, -1, source.item, target.item, () => {});
}
