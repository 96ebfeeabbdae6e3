/** How good a layout or a force is. Shared by the layout benchmark and the layout tests. */

/** The many-body force on each node at alpha 1, summed over all pairs. */
export function exactField(nodes, strengthOf = () => -30, distanceMin = 1, distanceMax = Infinity) {
  const x = Float64Array.from(nodes, (node) => node.x);
  const y = Float64Array.from(nodes, (node) => node.y);
  const strengths = Float64Array.from(nodes, strengthOf);
  return nodes.map((_, i) => {
    let vx = 0;
    let vy = 0;
    for (let j = 0; j < x.length; j++) {
      const dx = x[j] - x[i];
      const dy = y[j] - y[i];
      const length = Math.sqrt(dx * dx + dy * dy);
      if (length === 0 || length >= distanceMax) continue;
      const weight = strengths[j] / (length * Math.max(length, distanceMin));
      vx += dx * weight;
      vy += dy * weight;
    }
    return { vx, vy };
  });
}

/** The root mean square of the error in velocity, as a share of that of the exact velocity. */
export function fieldError(nodes, exact) {
  let wrong = 0;
  let whole = 0;
  exact.forEach(({ vx, vy }, i) => {
    wrong += (nodes[i].vx - vx) ** 2 + (nodes[i].vy - vy) ** 2;
    whole += vx ** 2 + vy ** 2;
  });
  return Math.sqrt(wrong / whole);
}

const SOURCES = 100;

/**
 * The mean of (s × drawn distance / hop distance − 1)² at the best scale s, over all connected pairs from 100
 * evenly spaced sources.
 */
export function stress({ nodes, links }) {
  const indexOf = new Map(nodes.map(({ id }, i) => [String(id), i]));
  const neighbours = nodes.map(() => []);
  for (const link of links) {
    const [a, b] = [link.source, link.target].map((end) => indexOf.get(String(end.id ?? end)));
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const sources = Math.min(SOURCES, nodes.length);
  let [pairs, sum, squares] = [0, 0, 0];
  for (let k = 0; k < sources; k++) {
    const source = Math.floor((k * nodes.length) / sources);
    const hops = new Map([[source, 0]]);
    for (const [i, count] of hops) {
      for (const j of neighbours[i]) if (!hops.has(j)) hops.set(j, count + 1);
      if (count === 0) continue;
      const ratio = Math.hypot(nodes[i].x - nodes[source].x, nodes[i].y - nodes[source].y) / count;
      pairs++;
      sum += ratio;
      squares += ratio * ratio;
    }
  }
  return 1 - (sum * sum) / (pairs * squares);
}
