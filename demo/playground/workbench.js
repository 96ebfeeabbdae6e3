/** Keeps the preview and the list of problems in step with the texts. */
import { describe } from './describe.js';
import { updatePreview } from './preview.js';
import { report } from './report.js';

/** In ms: the pause in typing after which the preview follows. */
const PAUSE = 150;

const frame = document.querySelector('.preview');
/** Problems that are not the element's, by where they come from. Those under `passing` go with the next edit. */
const notes = new Map();
let graph = frame.firstElementChild;
let loaded;
let timer;

const showProblems = () => report(loaded, [...[...notes.values()].flat(), ...(graph.problems ?? [])]);

export function note(origin, messages, severity = 'error') {
  notes.set(
    origin,
    messages.map((message) => ({ severity, message })),
  );
  showProblems();
}

async function draw(texts) {
  notes.delete('passing');
  try {
    const description = describe(texts);
    updatePreview(graph, description);
    notes.set(
      'texts',
      description.warnings.map((message) => ({ severity: 'warning', message })),
    );
    if (!description.data && !description.attributes.src) loaded = undefined;
  } catch ({ message }) {
    notes.set('texts', [{ severity: 'error', message }]);
  }
  await graph.whenSettled();
  showProblems();
  if (!timer) frame.ariaBusy = false;
}

export function drawSoon(texts) {
  clearTimeout(timer);
  frame.ariaBusy = true;
  timer = setTimeout(() => {
    timer = undefined;
    draw(texts);
  }, PAUSE);
}

/** Another example gets another element, so that it inherits no positions, view or colours. */
export function drawAfresh(texts) {
  clearTimeout(timer);
  timer = loaded = undefined;
  frame.ariaBusy = true;
  if (graph.hasAttributes() || graph.data || graph.children.length) {
    graph = document.createElement('graph-view');
    frame.replaceChildren(graph);
  }
  return draw(texts);
}

frame.addEventListener('graph-load', ({ detail }) => (loaded = detail));
frame.addEventListener('graph-change', () =>
  note('passing', ['Changes made in the picture are not kept. Make them in the data editor.'], 'warning'),
);
frame.addEventListener('graph-problem', showProblems);
document.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
  if (/^https?:/.test(blockedURI))
    note('passing', [`${blockedURI} is not loaded: the playground asks no other server.`], 'warning');
});
