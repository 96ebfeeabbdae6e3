/**
 * Runs in the page. Each contender draws `data` in `box` with its defaults, and resolves once the layout has
 * settled and is drawn.
 */
const TICKS = 300;
const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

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

/** Milliseconds from data to a settled picture, and the longest task on the way. */
export async function settle(name, data) {
  await CONTENDERS[name].load();
  await frame();
  let longest = 0;
  const note = (entries) => entries.forEach(({ duration }) => (longest = Math.max(longest, duration)));
  const observer = new PerformanceObserver((list) => note(list.getEntries()));
  observer.observe({ type: 'longtask' });
  const start = performance.now();
  await CONTENDERS[name].draw(document.querySelector('#box'), data);
  await frame();
  const ms = performance.now() - start;
  await frame();
  note(observer.takeRecords());
  return { ms, longest };
}

/** Frames a second while `send` makes one input event in each frame. */
async function rate(frames, send) {
  await frame();
  const start = performance.now();
  for (let i = 0; i < frames; i++) {
    send(i);
    await frame();
  }
  return (1000 * frames) / (performance.now() - start);
}

/** A pan around a circle, then a zoom in to eight times and back, by the events that a mouse sends. */
export async function gestures() {
  const box = document.querySelector('#box');
  const target =
    box.querySelector('graph-view')?.shadowRoot.querySelector('[part=surface]') ??
    box.querySelector('canvas');
  const send = (Type, type, clientX, clientY, more) =>
    target.dispatchEvent(
      new Type(type, {
        clientX,
        clientY,
        view: window,
        bubbles: true,
        composed: true,
        cancelable: true,
        ...more,
      }),
    );
  const FRAMES = 120;
  send(MouseEvent, 'mousedown', 3, 3);
  const pan = await rate(FRAMES, (i) => {
    const angle = (2 * Math.PI * (i + 1)) / FRAMES;
    send(MouseEvent, 'mousemove', 3 + 200 * Math.sin(angle), 3 + 150 * (1 - Math.cos(angle)), { buttons: 1 });
  });
  send(MouseEvent, 'mouseup', 3, 3);
  const zoom = await rate(FRAMES, (i) =>
    send(WheelEvent, 'wheel', 600, 400, { deltaY: i < FRAMES / 2 ? -25 : 25 }),
  );
  return { pan, zoom };
}

/** The median milliseconds of work, drawing included, that `change()` causes for one label. */
export async function relabel() {
  const graph = document.querySelector('graph-view');
  await graph.whenSettled();
  const { id } = graph.shadowRoot.querySelector('[part~=node]').dataset;
  const times = [];
  for (let i = 0; i < 21; i++) {
    await frame();
    // From the start of a frame, so that no time is spent waiting for one.
    let start;
    let spent = 0;
    await new Promise((resolve) => {
      requestAnimationFrame(() => (start = performance.now()));
      const called = performance.now();
      graph.change(id, { label: `Label ${i}` });
      spent = performance.now() - called;
      requestAnimationFrame(() => resolve(graph.shadowRoot.querySelector('[part=drawing]').getBBox()));
    });
    times.push(spent + performance.now() - start);
    if (!graph.shadowRoot.querySelector(`[data-id="${id}"]`).textContent.includes(`Label ${i}`))
      throw new Error('The label was not drawn.');
    await graph.whenSettled();
  }
  return times.sort((a, b) => a - b)[10];
}

/** Thirty graphs down a page, which is scrolled through once while they start and once at rest. */
export async function thirty(name, data) {
  await CONTENDERS[name].load();
  document.body.innerHTML = '<div style="height: 300px"></div>'.repeat(30);
  const drawn = [...document.body.children].map((box) => CONTENDERS[name].draw(box, structuredClone(data)));
  const scroll = () => rate(240, (i) => scrollTo(0, i * 35));
  const starting = await scroll();
  await Promise.all(drawn);
  return { starting, resting: await scroll() };
}
