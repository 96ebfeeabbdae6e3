/** Communities that form a tree. Each node links to two earlier ones, a few of them in the parent community. */
export function communities(count) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const size = Math.round(Math.sqrt(count) * 1.25);
  const [nodes, links] = [[], []];
  for (let id = 0; id < count; id++) {
    const [community, rank] = [Math.floor(id / size), id % size];
    const inside = () => community * size + below(rank);
    const inParent = () => Math.floor((community - 1) / 3) * size + below(size);
    nodes.push({ id, group: community % 8 });
    if (rank > 0) links.push({ source: id, target: inside() });
    if (community > 0 && rank % 25 === 0) links.push({ source: id, target: inParent() });
    else if (rank > 1) {
      const first = links.at(-1).target;
      let target = first;
      while (target === first) target = inside();
      links.push({ source: id, target });
    }
  }
  return { nodes, links };
}
