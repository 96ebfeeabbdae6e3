/** What a screen reader says of an item. */
import { publicItem, type SceneItem, type SceneNode } from '../scene/items.js';
import type { Scene } from '../scene/scene.js';
import type { Translate } from './strings.js';

const MAX_NAMES = 5;

export function nameOfNode({ style, item }: SceneNode): string {
  // Browsers take quadratic time to shape a long run of combining marks.
  return (style.label.text.trim() || item.label.text || item.id).replace(/(\p{M}{32})\p{M}+/gu, '$1');
}

function connections(node: SceneNode, translate: Translate): string[] {
  const count = node.links.length;
  const names = [...new Set(node.links.map((link) => link.otherEnd(node)))].map(nameOfNode);
  const listed = names.slice(0, MAX_NAMES).join(', ') + (names.length > MAX_NAMES ? ', …' : '');
  return [
    count === 1 ? translate('oneLink') : translate('links', { count }),
    count > 0 ? translate('linkedTo', { names: listed }) : '',
  ];
}

export function describe(scene: Scene, shown: SceneItem, buttons: string[], translate: Translate): string {
  const item = publicItem(shown);
  const words: (string | undefined | false)[] = [];
  if (item.kind === 'cluster') {
    words.push(
      item.item.label,
      translate(item === shown ? 'openCluster' : 'collapsedCluster', { count: item.members.length }),
    );
  } else if (item.kind === 'link') {
    const { arrows, label } = item.style;
    const [source, target] = (
      arrows === 'tail' ? [item.target, item.source] : [item.source, item.target]
    ).map(nameOfNode);
    words.push(
      label?.text,
      item.item.type,
      translate(arrows === 'head' || arrows === 'tail' ? 'directedLink' : 'link', { source, target }),
    );
  } else {
    const around = item.parent ? nameOfNode(item.parent) : item.cluster?.item.label;
    words.push(
      nameOfNode(item),
      item.item.type ?? translate('node'),
      around && translate('inside', { name: around }),
    );
    if (item.childCount)
      words.push(translate(item.isCollapsed ? 'collapsedNode' : 'expandedNode', { count: item.childCount }));
  }
  if (shown.kind === 'node') words.push(...connections(shown, translate));
  words.push(
    scene.states.isSelected(shown) && translate('selected'),
    item.item.tooltip,
    item.kind === 'node' && item.item.popup?.title,
  );
  words.push(
    buttons.length > 0 &&
      translate('actions', { names: buttons.map((name, index) => `${index + 1} ${name}`).join(', ') }),
  );
  return words.filter(Boolean).join(', ');
}
