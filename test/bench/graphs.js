/** Seeded graphs for benchmarks. Runs in Node and in a browser. */

/** Numbers from 0 up to 1, the same for the same seed. */
export function seededRandom(seed) {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** The share of nodes whose second link leaves their community. */
const OUTWARD = 0.1;

/**
 * A connected graph with two links a node (from five nodes up), and no self-links or repeated links. It has
 * about half the square root of `nodeCount` communities, which `group` numbers.
 */
export function communityGraph(nodeCount, seed = 1) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const size = Math.ceil(2 * Math.sqrt(nodeCount));
  const nodes = Array.from({ length: nodeCount }, (_, i) => ({ id: `n${i}`, group: Math.floor(i / size) }));
  const links = [];
  const seen = new Set();
  const join = (a, b) => {
    const key = Math.min(a, b) * nodeCount + Math.max(a, b);
    if (a === b || b >= nodeCount || seen.has(key)) return false;
    seen.add(key);
    links.push({ source: `n${a}`, target: `n${b}` });
    return true;
  };
  const firstOf = (i) => i - (i % size);
  for (let i = 1; i < nodeCount; i++) join(i, i % size ? firstOf(i) + below(i % size) : below(i));
  const linkCount = Math.min(2 * nodeCount, (nodeCount * (nodeCount - 1)) / 2);
  for (let turn = 0; links.length < linkCount; turn++) {
    const i = turn % nodeCount;
    for (let tries = 0; tries < 10; tries++) {
      if (join(i, random() < OUTWARD ? below(nodeCount) : firstOf(i) + below(size))) break;
    }
  }
  return { nodes, links };
}

/** An acyclic graph with three links to two nodes. Each joins nodes that are at most `reach` apart in the list. */
export function localDag(count, reach = 60, seed = 1) {
  const random = seededRandom(seed);
  const pairs = new Map();
  const link = (to) => {
    const from = to - 1 - Math.floor(random() * Math.min(to, reach));
    pairs.set(`${from} ${to}`, [from, to]);
  };
  for (let node = 1; node < count; node++) link(node);
  while (pairs.size < 1.5 * count) link(1 + Math.floor(random() * (count - 1)));
  return { count, pairs: [...pairs.values()] };
}
