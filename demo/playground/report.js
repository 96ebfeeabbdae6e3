import { element } from '../site/dom.js';

const [summary, list] = ['#summary', '#problems'].map((selector) => document.querySelector(selector));
const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
let said;

/** `loaded` is the detail of the last `graph-load`. The report is a live region, so it is not said twice. */
export function report(loaded, problems) {
  const text = [
    ...(loaded ? [count(loaded.nodes, 'node'), count(loaded.links, 'link'), loaded.format] : ['No graph']),
    problems.length ? count(problems.length, 'problem') : 'no problems',
  ].join(' · ');
  const all = JSON.stringify([text, problems]);
  if (all === said) return;
  said = all;
  summary.textContent = text;
  list.hidden = problems.length === 0;
  list.replaceChildren(
    ...problems.map(({ severity, message }) => element('li', { className: severity }, message)),
  );
}
