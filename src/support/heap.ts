/** A binary heap that gives the item of least cost first. */
export class Heap<T> {
  private readonly items: T[] = [];
  private readonly costs: number[] = [];

  push(item: T, cost: number): void {
    const { items, costs } = this;
    let at = items.length;
    for (let up; at > 0 && costs[(up = (at - 1) >> 1)] > cost; at = up) {
      items[at] = items[up];
      costs[at] = costs[up];
    }
    items[at] = item;
    costs[at] = cost;
  }

  pop(): T | undefined {
    const { items, costs } = this;
    const first = items[0];
    const item = items.pop()!;
    const cost = costs.pop()!;
    if (!items.length) return first;
    let at = 0;
    for (let down; (down = 2 * at + 1) < items.length; at = down) {
      if (down + 1 < items.length && costs[down + 1] < costs[down]) down++;
      if (costs[down] >= cost) break;
      items[at] = items[down];
      costs[at] = costs[down];
    }
    items[at] = item;
    costs[at] = cost;
    return first;
  }
}
