import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('graph-');

export default ({ isSsrBuild }) => ({
  base: './',
  logLevel: 'warn',
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } }), svelte({ configFile: false })],
  build: {
    chunkSizeWarningLimit: 2000,
    rolldownOptions: {
      input: isSsrBuild
        ? { react: 'react/server.tsx', vue: 'vue/server.ts', svelte: 'svelte/server.ts' }
        : ['react/index.html', 'vue/index.html', 'svelte/index.html', 'elements.ts'],
      output: { entryFileNames: '[name].js' },
    },
  },
});
