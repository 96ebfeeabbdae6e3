/** The tree layout beside the force layout, in the built package. */
import { layoutGraph } from '../../dist/lib/core.js';
import { seededRandom } from './graphs.js';

/** All of `layoutGraph`, routes too. CPU time changes less than the clock's when the machine is busy. */
export async function tree() {
  const random = seededRandom(1);
  const shapes = {
    'random parents': (node) => Math.floor(random() * node),
    binary: (node) => (node - 1) >> 1,
    'one parent': () => 0,
    chain: (node) => node - 1,
  };
  const rows = {};
  for (const [name, parentOf] of Object.entries(shapes)) {
    const nodes = Array.from({ length: 10_000 }, (_, id) => ({ id }));
    const links = nodes.slice(1).map(({ id }) => ({ source: parentOf(id), target: id }));
    rows[name] = {};
    for (const layout of ['tree', 'force']) {
      const runs = [];
      for (let run = 0; run < 5; run++) {
        const before = process.cpuUsage();
        await layoutGraph({ nodes, links }, { layout });
        const { user, system } = process.cpuUsage(before);
        runs.push(Math.round((user + system) / 1000));
      }
      rows[name][layout] = runs.sort((a, b) => a - b)[2];
    }
  }
  console.log('\nTrees of 10,000 nodes: ms of CPU time, median of five');
  console.table(rows);
}
