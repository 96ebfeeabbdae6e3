/** Edits are kept for each starter: for this tab first, so that two tabs do not overwrite each other. */

const PREFIX = 'graph-view-playground:';
const STORES = ['sessionStorage', 'localStorage'];
const memory = new Map();

export function recall(key) {
  if (memory.has(key)) return memory.get(key);
  for (const store of STORES) {
    try {
      const value = JSON.parse(window[store].getItem(PREFIX + key));
      if (value) return value;
    } catch {
      // Storage that is switched off or spoilt holds no draft.
    }
  }
}

/** Gives whether the value will outlast a reload. Undefined forgets it. */
export function keep(key, value) {
  memory.set(key, value);
  const [forThisTab] = STORES.map((store) => {
    try {
      if (value === undefined) window[store].removeItem(PREFIX + key);
      else window[store].setItem(PREFIX + key, JSON.stringify(value));
      return true;
    } catch {
      return value === undefined;
    }
  });
  return forThisTab;
}
