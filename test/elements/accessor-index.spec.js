import { expect, graphOf, parts, show, update } from '../support/element.js';

describe('an accessor function', () => {
  it("gets its item's index in the data, also past a filter", async () => {
    const seen = { charge: new Set(), strength: new Set() };
    const note = (name) => (item, index) => void seen[name].add(`${item.id}${index}`);
    const graph = await show(graphOf('a-b b-c c-d'), '', '<graph-force type="x"></graph-force>');
    graph.firstChild.strength = note('strength');
    await update(graph, {
      nodeFilter: (_, index) => index > 0,
      linkFilter: (_, index) => index !== 1,
      nodeLabel: (_, index) => `#${index}`,
      linkLabel: (_, index) => `link ${index}`,
      charge: note('charge'),
    });
    const texts = (name) => parts(graph, name).map(({ textContent }) => textContent);
    expect([texts('node-label'), texts('link-label')]).to.eql([['#1', '#2', '#3'], ['link 2']]);
    for (const items of Object.values(seen)) expect([...items]).to.eql(['b1', 'c2', 'd3']);
  });
});
