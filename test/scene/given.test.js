import assert from 'node:assert/strict';
import { test } from 'node:test';
import { routeOf } from '../../src/scene/link-geometry.js';
import { emptyScene } from './support.js';

const saved = (x, y, width, height) => ({ drawOption: { x, y, width, height } });

test("drawOption's x and y are a corner, from that of the container's area", () => {
  const { scene, show } = emptyScene();
  const nodes = [
    { id: 'child', parent: 'box', ...saved(30, 40, 100, 60) },
    { id: 'box', label: '', ...saved(100, 200, 400, 300) },
    { id: 'stored', x: 900, y: 5, ...saved(0, 0, 50, 50) },
  ];
  const places = () => scene.toStored().nodes.map(({ x, y }) => [x, y].join());
  show({ nodes });
  assert.deepEqual(places(), ['180,270', '300,350', '900,5']);

  scene.nodeById.get('child').setTarget(250, 300);
  show({ nodes });
  assert.equal(places()[0], '250,300', 'equal data does not undo a drag');
  show({ nodes: nodes.with(0, { ...nodes[0], ...saved(50, 40, 100, 60) }) });
  assert.equal(places()[0], '200,270');
});

test('a link keeps clear of its curved twin, whatever their directions and order', () => {
  for (const length of [70, 240, 600])
    for (const curvature of [-0.1, 0.1, 0.5])
      for (const ends of ['ab', 'ba'])
        for (const isFirst of [true, false]) {
          const { scene, show } = emptyScene();
          const links = [
            { source: 'a', target: 'b', curvature },
            { source: ends[0], target: ends[1] },
          ];
          show({
            nodes: [
              { id: 'a', x: 0, y: 0 },
              { id: 'b', x: length, y: 0 },
            ],
            links: isFirst ? links : links.toReversed(),
          });
          const [one, other] = scene.links.map((link) => routeOf(scene, link).middle.y);
          assert.ok(Math.abs(one - other) >= 17, `${one} and ${other} at ${length}, ${curvature}, ${ends}`);
        }
});
