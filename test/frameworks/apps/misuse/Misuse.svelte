<script lang="ts">
  import 'graph-view/svelte';
</script>

<graph-view layout="radial" min-zoom="0.5" seed={2} controls="top-left" legend class="wide"></graph-view>
<graph-view selection={['a']} view={{ zoom: 2 }} nodeSize={(node) => node.weight} data="a -> b"></graph-view>
<graph-view layout="round"></graph-view><!-- wrong -->
<graph-view link-labels="often"></graph-view><!-- wrong -->
<graph-view min-zoom="near"></graph-view><!-- wrong -->
<graph-view link-distance={() => 80}></graph-view><!-- wrong -->
<graph-view nodeSize={() => true}></graph-view><!-- wrong -->
<graph-view data={{ links: [{ source: 'a' }] }}></graph-view><!-- wrong -->
<graph-view dierected></graph-view><!-- wrong -->
<graph-view ongraph-load={(event) => event.detail.zoom}></graph-view><!-- wrong -->
<graph-template kind="edge"></graph-template><!-- wrong -->
<graph-force type="magnet"></graph-force><!-- wrong -->
