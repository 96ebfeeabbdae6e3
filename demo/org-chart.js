const graph = document.querySelector('graph-view');

for (const button of document.querySelectorAll('.toolbar button')) {
  button.addEventListener('click', () =>
    button.value ? graph.zoomTo({ zoom: Number(button.value) }) : graph.fit(),
  );
}

const narrow = matchMedia('(width < 560px)');
const turn = () => (graph.direction = narrow.matches ? 'right' : 'down');
narrow.addEventListener('change', turn);
turn();
