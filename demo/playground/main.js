/** Wires the playground's editors and buttons. */
import { copyOnClick } from '../site/copy.js';
import { element } from '../site/dom.js';
import { describe } from './describe.js';
import { keep, recall } from './drafts.js';
import { linkTo, sharedStarter } from './shared-link.js';
import { standalonePage } from './standalone.js';
import { listStarters } from './starters.js';
import { textEditor } from './text-editor.js';
import { drawAfresh, drawSoon, note } from './workbench.js';

const NAMES = ['markup', 'template', 'data'];
const byId = (id) => document.getElementById(id);
const [choice, reset] = ['example', 'reset'].map(byId);
const editors = Object.fromEntries(NAMES.map((name) => [name, textEditor(byId(name), edited)]));
const starters = new Map();
const unsaved = new Set();
/** The open starter's `name`, its `original` texts, and those that a reset has `discarded`. */
let current;

const texts = () => Object.fromEntries(NAMES.map((name) => [name, editors[name].read()]));
const isEdited = () => NAMES.some((name) => editors[name].read() !== current.original[name]);

function updateReset() {
  reset.textContent = current.discarded ? 'Undo reset' : 'Reset';
  reset.disabled = !current.discarded && !isEdited();
}

function save() {
  if (keep(current.name, isEdited() ? texts() : undefined)) unsaved.delete(current.name);
  else unsaved.add(current.name);
  note(
    'storage',
    unsaved.size ? ['The browser cannot store these edits. Download the page to keep them.'] : [],
  );
}

function edited() {
  current.discarded = undefined;
  updateReset();
  save();
  drawSoon(texts());
}

function show(shown) {
  for (const name of NAMES) editors[name].write(shown[name] ?? '');
  updateReset();
  drawAfresh(texts());
}

function offer(starter) {
  if (starters.has(starter.name)) return;
  starters.set(starter.name, starter);
  const group =
    [...choice.children].find(({ label }) => label === starter.group) ??
    choice.appendChild(element('optgroup', { label: starter.group }));
  group.append(new Option(starter.title, starter.name));
}

async function open(name) {
  const { load, hash } = starters.get(name);
  choice.value = name;
  try {
    const original = await load();
    if (choice.value !== name) return;
    current = { name, original };
  } catch ({ message }) {
    choice.value = current?.name;
    return note('starter', [message]);
  }
  note('starter', []);
  history.replaceState(null, '', location.pathname + (hash ?? `?example=${name}`));
  if (!hash) keep('last', name);
  show(recall(name) ?? current.original);
}

async function openAddress() {
  const shared = sharedStarter();
  if (shared) offer(shared);
  const asked = shared?.name ?? new URLSearchParams(location.search).get('example');
  await open([asked, recall('last'), ...starters.keys()].find((name) => starters.has(name)));
  if (asked && !starters.has(asked)) note('passing', [`There is no example named "${asked}".`], 'warning');
}

async function page(options) {
  try {
    return await standalonePage(describe(texts()), options);
  } catch (error) {
    note('passing', [`The page could not be made. ${error.message}`]);
    throw error;
  }
}

function download(html) {
  const href = URL.createObjectURL(new Blob([html], { type: 'text/html' }));
  element('a', { href, download: 'graph.html' }).click();
  URL.revokeObjectURL(href);
}

choice.addEventListener('change', () => open(choice.value));
reset.addEventListener('click', () => {
  const { discarded, original } = current;
  current.discarded = discarded ? undefined : texts();
  show(discarded ?? original);
  save();
});
copyOnClick(byId('link'), () => linkTo(texts()));
copyOnClick(byId('copy'), page);
byId('download').addEventListener('click', () => page({ offline: true }).then(download, () => {}));
addEventListener('hashchange', openAddress);
addEventListener('beforeunload', (event) => unsaved.size && event.preventDefault());

try {
  await customElements.whenDefined('graph-view');
  (await listStarters()).forEach(offer);
  await openAddress();
} catch ({ message }) {
  note('starter', [message]);
}
