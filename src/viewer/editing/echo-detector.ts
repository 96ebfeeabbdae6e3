/** Tells a framework's writing back of `toJSON()` from new data, so that edits and their history survive it. */
import type { StoredGraph } from '../../model/data.js';
import { storeNode } from '../../model/stored.js';
import { equal } from '../../support/plain.js';
import { isRecord } from '../../support/value-checks.js';
import type { Scene } from '../../scene/scene.js';

export interface EchoDetectorHost {
  scene: Scene;
  /** Whether there is a history to lose, and no other graph on its way. */
  isEditing(): boolean;
  track(task: Promise<unknown>): void;
}

const REMEMBERED = 64;
/** How long an older snapshot waits for a newer one to follow it, before it is taken as meant. */
const GRACE_MS = 600;

function hashOf({ nodes, links }: Partial<Record<'nodes' | 'links', unknown>>): number {
  const text = JSON.stringify([nodes, links]);
  let hash = 0;
  for (let index = 0; index < text.length; index++)
    hash = (hash * 65_599 + text.charCodeAt(index)) % 137_438_953_447;
  return hash;
}

export class EchoDetector {
  private exportedHashes: number[] = [];
  /** The `layout` of the last snapshot. Its routes may have been finished since. */
  private lastLayout?: StoredGraph['layout'];
  private dropWaiting?: () => void;

  constructor(private readonly host: EchoDetectorHost) {}

  remember(stored: StoredGraph): void {
    this.lastLayout = this.host.isEditing() ? structuredClone(stored.layout) : undefined;
    this.exportedHashes = this.host.isEditing()
      ? [...this.exportedHashes.slice(1 - REMEMBERED), hashOf(stored)]
      : [];
  }

  /** Calls `load` for new data, and `keep` for an echo. An older snapshot is loaded only if no newer one follows it. */
  receive(data: unknown, load: () => void, keep: () => void): void {
    this.dropWaiting?.();
    const kind = this.host.isEditing() ? this.kindOf(data) : 'new';
    if (kind === 'new') return load();
    keep();
    if (kind === 'echo') return;
    const waited = new Promise<void>((resolve) => {
      const timer = setTimeout(() => resolve(load()), GRACE_MS);
      this.dropWaiting = () => resolve(clearTimeout(timer));
    });
    this.host.track(waited);
  }

  private kindOf(data: unknown): 'new' | 'echo' | 'older' {
    const { scene } = this.host;
    try {
      const given: unknown = typeof data === 'string' ? JSON.parse(data) : data;
      if (!isRecord(given) || !Array.isArray(given.nodes)) return 'new';
      const { nodes } = scene.all;
      // The layout may have moved on since a snapshot that was taken while it ran.
      const isSame = (node: unknown, index: number): boolean =>
        [scene.placementOf(nodes[index].id), scene.exported?.get(nodes[index])].some((place) =>
          equal(node, storeNode(nodes[index].item, place?.x === undefined ? undefined : place)),
        );
      const now = given.nodes.length === nodes.length && given.nodes.every(isSame) && scene.toStored();
      const isEcho =
        now &&
        equal(given.links, now.links) &&
        equal(given.clusters ?? [], now.clusters) &&
        (given.version === undefined ||
          [now.layout, this.lastLayout].some((layout) => equal(given.layout, layout)));
      if (isEcho) return 'echo';
      const older = this.exportedHashes.slice(0, -1);
      return older.length > 0 && older.includes(hashOf(given)) ? 'older' : 'new';
    } catch {
      // It is no JSON, or holds itself.
      return 'new';
    }
  }
}
