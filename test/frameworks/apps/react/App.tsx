import 'graph-view/react';
import type { GraphView } from 'graph-view';
import { useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import { CARD, colorOf, services, type Service } from '../services.js';

const never = () => () => {};

function Counter(): ReactNode {
  const [count, setCount] = useState(0);
  return (
    <button id="counter" onClick={() => setCount(count + 1)}>
      {'more '.repeat(count)}web
    </button>
  );
}

export function App(): ReactNode {
  // While it hydrates, React gives a custom element no properties and no listeners. A new key makes it do so.
  const side = useSyncExternalStore(
    never,
    () => 'client',
    () => 'server',
  );
  const graph = useRef<GraphView<Service>>(null);
  const [count, setCount] = useState(4);
  const [renders, setRenders] = useState(0);
  const [shown, setShown] = useState(true);
  const [slotted, setSlotted] = useState(false);
  const [clicks, setClicks] = useState<string[]>([]);
  return (
    <main>
      <button id="render" onClick={() => setRenders(renders + 1)}>
        {renders}
      </button>
      <button id="add" onClick={() => setCount(count + 1)}>
        Add
      </button>
      <button id="toggle" onClick={() => setShown(!shown)}>
        Toggle
      </button>
      <button id="zoom" onClick={() => graph.current?.zoomTo({ zoom: 0.5 })}>
        Zoom
      </button>
      <button id="slot" onClick={() => setSlotted(!slotted)}>
        Slot
      </button>
      <output>{clicks.join()}</output>
      {shown && (
        <graph-view
          key={side}
          ref={graph}
          data={services(count)}
          link-distance={150}
          nodeColor={colorOf}
          linkWidth={() => 3}
          directed
          ongraph-click={({ detail }) => {
            if (detail.kind === 'node') setClicks((all) => [...all, `${detail.id} ${detail.item.load}`]);
          }}
        >
          <graph-template source={CARD} />
          {slotted && (
            <div slot="node:web">
              <Counter />
            </div>
          )}
          <graph-force type="y" y={0} strength={() => 0.05} />
        </graph-view>
      )}
    </main>
  );
}
