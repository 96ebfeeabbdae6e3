/** The manifest's elements as Markdown. */
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const code = (text) => (text ? `\`${cell(text)}\`` : '');

function table(title, columns, rows) {
  if (!rows?.length) return '';
  const lines = [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  return `\n### ${title}\n\n${lines.join('\n')}\n`;
}

function section({ tagName, description, members, events, slots, cssParts, cssProperties }) {
  const named = (list) => list?.map(({ name, description }) => [code(name), cell(description)]);
  const signature = ({ name, parameters = [] }) =>
    `${name}(${parameters.map((each) => each.name + (each.optional || each.default ? '?' : '')).join(', ')})`;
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
  return `# API reference\n\nGenerated from \`custom-elements.json\` by \`npm run manifest\`. \`N\` and \`L\` are your own node and link fields.\n${elements.map(section).join('')}`;
}
