/** Cuts elements out of HTML as they were written, which the browser's parser would not give back. */

/** Takes away the blank lines around a text, and the indent that all its lines share. */
export function dedent(text) {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split(/\r?\n/);
  const shared = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/[^ ]/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(shared)).join('\n');
}

export const indent = (text) => text.replace(/^(?=.)/gm, '  ');

/** Gives each element with that tag, outside comments, as `{whole, start, inner}`, and the text that is left. */
export function cut(html, tag) {
  const pattern = new RegExp(
    `<!--[^]*?-->|(?:(?:^|\\n) *)?(<${tag}(?=[\\s>])(?:"[^"]*"|'[^']*'|[^"'<>])*>)([^]*?)</${tag}\\s*>`,
    'gi',
  );
  const found = [];
  const rest = html.replace(pattern, (whole, start, inner) => {
    if (!start) return whole;
    found.push({ whole: dedent(whole), start, inner });
    return '';
  });
  return { found, rest };
}

/** The content of a `<template>` runs nothing and fetches nothing. */
export function parseInert(html) {
  const template = document.createElement('template');
  template.innerHTML = html;
  return template.content;
}

export const attributesOf = (start) =>
  Object.fromEntries(
    [...parseInert(start).firstElementChild.attributes].map(({ name, value }) => [name, value]),
  );
