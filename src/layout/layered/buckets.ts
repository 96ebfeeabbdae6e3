/** The indices with key k are `items` from `starts[k]` up to `starts[k + 1]`, in rising order. */
export interface Buckets {
  starts: Int32Array;
  items: Int32Array;
}

/** Sorts indices by their keys, which run from 0 up to `count`. */
export function bucketsOf(count: number, keys: ArrayLike<number>): Buckets {
  const starts = new Int32Array(count + 1);
  const items = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) starts[keys[i]]++;
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  for (let i = keys.length - 1; i >= 0; i--) items[--starts[keys[i]]] = i;
  return { starts, items };
}

export function bucket({ starts, items }: Buckets, key: number): Int32Array {
  return items.subarray(starts[key], starts[key + 1]);
}

export function bucketSize({ starts }: Buckets, key: number): number {
  return starts[key + 1] - starts[key];
}
