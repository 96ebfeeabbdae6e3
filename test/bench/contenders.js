/**
 * Runs in the page. Each contender draws `data` in `box` with its defaults, and resolves once the layout has
 * settled and is drawn.
 */
import { seededRandom } from './graphs.js';

const TICKS = 300;

function script(path) {
  return new Promise((onload, onerror) => {
    document.head.append(
      Object.assign(document.createElement('script'), {
        src: `/bench/node_modules/${path}`,
        onload,
        onerror,
      }),
    );
  });
}

const CARD = `<svg width="120" height="36"><rect class="body" width="100%" height="100%" rx="8" fill="white" stroke="{{ color }}"/>
  <circle cx="16" cy="18" r="7" fill="{{ color }}"/><text x="30" y="22">{{ label | fit(84) }}</text></svg>`;

function graphView(source) {
  return {
    load: () => import('/dist/graph-view.js'),
    async draw(box, data) {
      const graph = document.createElement('graph-view');
      graph.style.height = '100%';
      graph.wheel = 'zoom';
      if (source) graph.append(Object.assign(document.createElement('graph-template'), { source }));
      graph.data = data;
      box.append(graph);
      await graph.whenSettled();
      if (graph.problems.length > 0) throw new Error(graph.problems[0].message);
    },
  };
}

export const CONTENDERS = {
  'graph-view': graphView(),
  'graph-view, templated': graphView(CARD),
  'force-graph': {
    load: () => script('force-graph/dist/force-graph.min.js'),
    async draw(box, data) {
      const graph = new window.ForceGraph(box)
        .width(box.clientWidth)
        .height(box.clientHeight)
        .nodeAutoColorBy('group');
      await new Promise((resolve) =>
        graph.cooldownTime(Infinity).cooldownTicks(TICKS).onEngineStop(resolve).graphData(data),
      );
      graph.zoomToFit();
    },
  },
  'sigma.js with ForceAtlas2': {
    load: () => script('.cache/sigma-forceatlas2.js'),
    draw(box, { nodes, links }) {
      const { Graph, Sigma, forceAtlas2 } = window.sigma;
      const graph = new Graph({ multi: true });
      const random = seededRandom(1);
      for (const { id } of nodes) graph.addNode(id, { x: random(), y: random(), size: 3, label: id });
      for (const { source, target } of links) graph.addEdge(source, target);
      forceAtlas2.assign(graph, { iterations: TICKS, settings: forceAtlas2.inferSettings(graph) });
      new Sigma(graph, box);
    },
  },
  G6: {
    load: () => script('@antv/g6/dist/g6.min.js'),
    draw(container, { nodes, links }) {
      const options = { container, data: { nodes, edges: links }, animation: false, autoFit: 'view' };
      return new window.G6.Graph({ ...options, layout: { type: 'd3-force' } }).render();
    },
  },
  'vis-network': {
    load: () => script('vis-network/standalone/umd/vis-network.min.js'),
    draw(box, { nodes, links }) {
      const edges = links.map(({ source, target }) => ({ from: source, to: target }));
      const options = {
        physics: { stabilization: { iterations: TICKS } },
        layout: { improvedLayout: false },
      };
      const network = new window.vis.Network(box, { nodes, edges }, options);
      return new Promise((resolve) => network.once('stabilizationIterationsDone', resolve));
    },
  },
  'Cytoscape.js': {
    load: () => script('cytoscape/dist/cytoscape.min.js'),
    draw(container, { nodes, links }) {
      const elements = [...nodes, ...links].map((data) => ({ data }));
      return new Promise((stop) =>
        window.cytoscape({ container, elements, layout: { name: 'cose', animate: false, stop } }),
      );
    },
  },
  'd3 with SVG': {
    load: () => script('d3/dist/d3.min.js'),
    draw(box, { nodes, links }) {
      const { d3 } = window;
      const svg = d3
        .select(box)
        .append('svg')
        .attr('width', '100%')
        .attr('height', '100%')
        .attr('viewBox', '-1500 -1000 3000 2000');
      const lines = svg.selectAll('line').data(links).join('line').attr('stroke', '#999');
      const dots = svg.selectAll('circle').data(nodes).join('circle').attr('r', 5);
      const simulation = d3
        .forceSimulation(nodes)
        .force(
          'link',
          d3.forceLink(links).id(({ id }) => id),
        )
        .force('charge', d3.forceManyBody())
        .force('center', d3.forceCenter());
      simulation.on('tick', () => {
        for (const [end, n] of [
          ['source', 1],
          ['target', 2],
        ])
          lines.attr(`x${n}`, (link) => link[end].x).attr(`y${n}`, (link) => link[end].y);
        dots.attr('cx', ({ x }) => x).attr('cy', ({ y }) => y);
      });
      return new Promise((resolve) => simulation.on('end', resolve));
    },
  },
};
