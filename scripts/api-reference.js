/** The manifest's elements as Markdown. */
import { interfaceStrings } from './interface-strings.js';
import { typesUsedBy } from './reference-types.js';

const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const code = (text) => (text ? `\`${cell(text)}\`` : '');

const grid = (columns, rows) =>
  [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const table = (title, columns, rows) => (rows?.length ? `\n### ${title}\n\n${grid(columns, rows)}\n` : '');

const parameterOf = ({ name, optional, type, default: usual }) =>
  `${name}${optional ? '?' : ''}: ${type.text}${usual ? ` = ${usual}` : ''}`;

function section({ tagName, description, members, events, slots, cssParts, cssProperties }) {
  const named = (list) => list?.map(({ name, description }) => [code(name), cell(description)]);
  const signature = ({ name, parameters = [] }) => `${name}(${parameters.map(parameterOf).join(', ')})`;
  const typeOf = ({ type, readonly }) =>
    `${readonly ? 'readonly ' : ''}${type.text.replace(/ \| undefined$/, '').replace(/^\((\(.*)\)$/, '$1')}`;
  const fields = members.filter(({ kind }) => kind === 'field');
  const methods = members.filter(({ kind }) => kind === 'method');
  return [
    `\n## \`<${tagName}>\`\n\n${cell(description)}\n`,
    table(
      'Attributes and properties',
      ['attribute', 'property', 'type', 'meaning'],
      fields.map((field) => [
        code(field.attribute),
        code(field.name),
        code(typeOf(field)),
        cell(field.description),
      ]),
    ),
    table(
      'Methods',
      ['method', 'returns', 'what it does'],
      methods.map((method) => [
        code(signature(method)),
        code(method.return.type.text),
        cell(method.description),
      ]),
    ),
    table('Events', ['event', 'when'], named(events)),
    table('Slots', ['slot', 'use'], named(slots)),
    table('Parts', ['part', 'what it is'], named(cssParts)),
    table(
      'CSS variables',
      ['variable', 'default', 'sets'],
      cssProperties?.map((each) => [code(each.name), code(each.default), cell(each.description)]),
    ),
  ].join('');
}

export function apiReference(elements) {
  const types = typesUsedBy(elements).map(([name, meaning]) => [code(name), cell(meaning)]);
  const strings = Object.entries(interfaceStrings()).map(([key, text]) => [code(key), cell(text)]);
  return `<!-- Generated from the comments in src/elements by \`npm run manifest\`. -->

# API reference

This page lists the members of the three elements, the [types](#types) that they use, and the keys of the [interface text](#interface-text). [Problems](problems.md) lists the error and warning codes. All events bubble, and cross shadow roots.
${elements.map(section).join('')}
## Types

\`N\` and \`L\` stand for your own node and link fields.

${grid(['type', 'meaning'], types)}

## Interface text

\`\`\`js
view.strings = { search: 'Suchen', problems: '{count} Probleme' };
\`\`\`

\`strings\` replaces the text that the element shows or gives to screen readers. Keys that you leave out stay in English. A name in braces is replaced by its value. The messages of problems cannot be replaced.

${grid(['key', 'default'], strings)}
`;
}
