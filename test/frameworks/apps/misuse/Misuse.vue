<script setup lang="ts">
import 'graph-view/vue';
</script>

<template>
  <graph-view layout="radial" min-zoom="0.5" :seed="2" controls="top-left" legend class="wide" />
  <graph-view :selection="['a']" :view="{ zoom: 2 }" :nodeSize="(node) => node.weight" data="a -> b" />
  <graph-view @graph-load="(event) => event.detail.format" @click="(event) => event.clientX" />
  <graph-view layout="round" /><!-- wrong -->
  <graph-view link-labels="often" /><!-- wrong -->
  <graph-view min-zoom="near" /><!-- wrong -->
  <graph-view :nodeSize="() => true" /><!-- wrong -->
  <graph-view :data="{ links: [{ source: 'a' }] }" /><!-- wrong -->
  <graph-view @graph-load="(event) => event.detail.zoom" /><!-- wrong -->
  <graph-template kind="edge" /><!-- wrong -->
  <graph-force type="magnet" /><!-- wrong -->
</template>
