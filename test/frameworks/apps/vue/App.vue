<script setup lang="ts">
import 'graph-view/vue';
import type { GraphEventMap, GraphView } from 'graph-view';
import { ref } from 'vue';
import { colorOf, services, type Service } from '../services.js';

const graph = ref<GraphView<Service>>();
const data = ref(services(4));
const renders = ref(0);
const shown = ref(true);
const slotted = ref(false);
const count = ref(0);
const clicks = ref<string[]>([]);

function load(more: number): void {
  data.value = services(data.value.nodes!.length + more);
  renders.value++;
}

function clicked({ detail }: GraphEventMap<Service>['graph-click']): void {
  if (detail.kind === 'node') clicks.value.push(`${detail.id} ${detail.item.load}`);
}
</script>

<template>
  <main>
    <button id="render" @click="load(0)">{{ renders }}</button>
    <button id="add" @click="load(1)">Add</button>
    <button id="toggle" @click="shown = !shown">Toggle</button>
    <button id="zoom" @click="graph?.zoomTo({ zoom: 0.5 })">Zoom</button>
    <button id="slot" @click="slotted = !slotted">Slot</button>
    <output>{{ clicks.join() }}</output>
    <graph-view
      v-if="shown"
      ref="graph"
      :data="data"
      link-distance="150"
      :nodeColor="colorOf"
      :linkWidth="() => 3"
      directed
      @graph-click="clicked"
    >
      <graph-template v-pre>
        <svg width="90" height="30">
          <rect class="body" width="90" height="30" rx="6" fill="{{ color }}" />
          <text x="8" y="20" fill="{{ ink }}">{{ label }} {{ load }}%</text>
        </svg>
      </graph-template>
      <div v-if="slotted" slot="node:web">
        <button id="counter" @click="count++">{{ 'more '.repeat(count) }}web</button>
      </div>
      <graph-force type="y" :y="0" :strength="() => 0.05" />
    </graph-view>
  </main>
</template>
