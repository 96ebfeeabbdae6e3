<script lang="ts">
  import 'graph-view/svelte';
  import type { GraphEventMap, GraphView } from 'graph-view';
  import { CARD, colorOf, services, type Service } from '../services.js';

  let graph = $state<GraphView>();
  let data = $state(services(4));
  let renders = $state(0);
  let shown = $state(true);
  let slotted = $state(false);
  let count = $state(0);
  const clicks = $state<string[]>([]);

  function load(more: number): void {
    data = services(data.nodes!.length + more);
    renders++;
  }

  function clicked({ detail }: GraphEventMap<Service>['graph-click']): void {
    if (detail.kind === 'node') clicks.push(`${detail.id} ${detail.item.load}`);
  }
</script>

<main>
  <button id="render" onclick={() => load(0)}>{renders}</button>
  <button id="add" onclick={() => load(1)}>Add</button>
  <button id="toggle" onclick={() => (shown = !shown)}>Toggle</button>
  <button id="zoom" onclick={() => graph?.zoomTo({ zoom: 0.5 })}>Zoom</button>
  <button id="slot" onclick={() => (slotted = !slotted)}>Slot</button>
  <output>{clicks.join()}</output>
  {#if shown}
    <graph-view
      bind:this={graph}
      {data}
      link-distance="150"
      nodeColor={colorOf}
      linkWidth={() => 3}
      directed
      ongraph-click={clicked}
    >
      <graph-template source={CARD}></graph-template>
      {#if slotted}
        <div slot="node:web">
          <button id="counter" onclick={() => count++}>{'more '.repeat(count)}web</button>
        </div>
      {/if}
      <graph-force type="y" y={0} strength={() => 0.05}></graph-force>
    </graph-view>
  {/if}
</main>
