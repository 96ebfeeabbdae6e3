/** Light syntax colouring. The text only ever becomes text nodes. */
import { element } from './dom.js';

/** In characters. Past it, colouring would make typing slow. */
const LIMIT = 30_000;
/** In characters. A token up to this long fits the narrowest line, so it need not break at a hyphen. */
const SHORT = 22;

const EXPRESSION = /\{\{.*?\}\}|\{%.*?%\}/;
const NUMBER = /(?<![\w.#-])-?\d+(?:\.\d+)?(?!\w)/;

/** Each rule is a kind of token, its pattern, and the rules for what is inside it. */
const IN_STRING = [['expression', EXPRESSION]];
const IN_TAG = [
  ['tag', /^<\/?[\w:-]+|\/?>$/],
  ['string', /"[^"]*"|'[^']*'/, IN_STRING],
  ['expression', EXPRESSION],
  ['name', /[\w:-]+/],
];
const MARKUP = [
  ['comment', /<!--[^]*?-->|\{#.*?#\}/],
  ['expression', EXPRESSION],
  ['', /<\/?[a-zA-Z](?:"[^"]*"|[^"<>])*>/, IN_TAG],
  ['name', /"[^"\n]*"(?=:)/],
  ['string', /"[^"\n]*"/],
];
const CODE = [
  ['comment', /\/\*[^]*?\*\/|(?<!\S)\/\/.*/],
  ['name', /"[^"\n]*"(?=:)|--[\w-]+/],
  ['string', /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`/],
  [
    'keyword',
    /(?<![\w.-])(?:async|await|const|digraph|else|export|false|for|from|function|if|import|let|new|null|of|return|true|while)(?![\w-])/,
  ],
  ['number', NUMBER],
];

function* tokens(text, rules, outer = '') {
  const pattern = new RegExp(rules.map(([, { source }]) => `(${source})`).join('|'), 'g');
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    yield [outer, text.slice(end, match.index)];
    const [kind, , inner] = rules[match.indexOf(match[0], 1) - 1];
    if (inner) yield* tokens(match[0], inner, kind);
    else yield [kind, match[0]];
    end = match.index + match[0].length;
  }
  yield [outer, text.slice(end)];
}

/** Gives a `.line` for each line, which together hold exactly the text. */
export function highlight(text) {
  const fragment = document.createDocumentFragment();
  if (text.length > LIMIT) {
    fragment.append(text);
    return fragment;
  }
  const lines = text.split('\n').map((content) => {
    const line = fragment.appendChild(element('span', { className: 'line' }));
    line.style.setProperty('--indent', content.search(/[^ ]|$/));
    return line;
  });
  let row = 0;
  for (const [kind, token] of tokens(text, /^\s*(<|\{[%#{])/.test(text) ? MARKUP : CODE)) {
    for (const piece of token.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      const className = `token-${kind}${piece.length <= SHORT ? ' short' : ''}`;
      lines[row].append(kind ? element('span', { className }, piece) : piece);
      if (piece.endsWith('\n')) row++;
    }
  }
  return fragment;
}
