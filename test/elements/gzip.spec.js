import { expect, positions, show } from '../support/element.js';

async function gzipped(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

describe('gzip of several members', () => {
  it('is read whole', async () => {
    const members = await Promise.all(['source,target\n', '', 'a,b\n', 'b,c\n'].map(gzipped));
    const graph = await show(new Blob(members));
    expect([Object.keys(positions(graph)), graph.problems]).to.eql([['a', 'b', 'c'], []]);
  });

  it('is read where something inside a member looks like a header', async () => {
    const [first, second] = await Promise.all(['source,target\na,b\n', 'b,c\n'].map(gzipped));
    // The member gets an extra field of four bytes.
    const header = [...first.slice(0, 3), 4, ...first.slice(4, 10), 4, 0, 0x1f, 0x8b, 8, 0];
    const graph = await show(new Blob([new Uint8Array(header), first.slice(10), second]));
    expect(Object.keys(positions(graph))).to.eql(['a', 'b', 'c']);
  });

  it('is refused where its last member is cut short', async () => {
    const [first, second] = await Promise.all(['source,target\na,b\n', 'b,c\n'].map(gzipped));
    const graph = await show(new Blob([first, second.slice(0, -3)]));
    expect(graph.problems.map(({ code }) => code)).to.eql(['bad-gzip']);
  });
});
