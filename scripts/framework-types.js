/** The manifest's elements as declarations for React, Vue and Svelte. */
import { valuesOf } from './manifest-types.js';

const HEADER = '// Generated from custom-elements.json by `npm run manifest`.\n';
const ENTRY = '../dist/types/index.js';

/** These setters take more than their getters give, and an indexed type sees only the getter. */
const SETTERS = { view: 'Partial<Core.View>', selection: 'Core.SelectionInput' };

const isGeneric = ({ tagName }) => tagName === 'graph-view';
const pascalCase = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
const member = (key, type, { description }) =>
  `  /** ${description.replace(/\s+/g, ' ')} */\n  ${/^\w+$/.test(key) ? key : `'${key}'`}?: ${type};\n`;
const interfaceOf = (name, members) => `export interface ${name} {\n${members.join('')}}\n`;
const instanceOf = (element) => `Core.${element.name}${isGeneric(element) ? '<any, any>' : ''}`;

function properties(element) {
  const owner = isGeneric(element) ? `Core.${element.name}<Own, Own>` : `Core.${element.name}`;
  const fields = element.members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  const typeOf = ({ name }) =>
    SETTERS[name] ? `${SETTERS[name]} | undefined` : `Given<${owner}['${name}']>`;
  return interfaceOf(
    `${element.name}Properties`,
    fields.map((field) => member(field.name, typeOf(field), field)),
  );
}

/** Only those whose name differs from their property's. A framework sets them as text, so they take no function. */
function attributes(element) {
  const typeOf = (attribute) => {
    const { takes, choices } = valuesOf(attribute);
    // A plain `string` beside the choices would keep an editor from offering them.
    const text = attribute.type.text.replace(/string$/, choices.length > 0 ? '(string & {})' : 'string');
    return `${text}${takes('number') && !takes('string') ? ' | `${number}`' : ''} | undefined`;
  };
  return interfaceOf(
    `${element.name}Attributes`,
    element.attributes
      .filter(({ name, fieldName }) => name !== fieldName)
      .map((attribute) => member(attribute.name, typeOf(attribute), attribute)),
  );
}

function props(elements) {
  return `import type * as Core from '${ENTRY}';

/** A tag takes no type arguments, so the caller's own node and link fields may be anything. */
type Own = Record<string, any>;

/** Numbers may be text. A function is typed as a method, so that its parameter may name the caller's own fields. */
type Given<T> = T extends (...args: infer Args) => infer Result
  ? { method(...args: Args): Result }['method']
  : T extends number
    ? T | \`\${number}\`
    : T | undefined;

export type Listener<Name extends keyof Core.GraphEventMap> = Given<
  (event: Core.GraphEventMap<Own, Own>[Name]) => void
>;

${elements.flatMap((element) => [properties(element), attributes(element)]).join('\n')}
export {};
`;
}

/** `keysOf` spells an event's name as the framework does. `entryOf` is given the element and the name of its props. */
function framework(elements, { imports, module, keysOf, withAttributes, base, registry, entryOf }) {
  const propsOf = (element) => {
    const parents = [`Props.${element.name}Properties`];
    if (withAttributes) parents.push(`Props.${element.name}Attributes`);
    const listeners = (element.events ?? []).flatMap((event) =>
      keysOf(event.name).map((key) => member(key, `Props.Listener<'${event.name}'> | undefined`, event)),
    );
    return interfaceOf(`${element.name}Props extends ${[...parents, base(element)].join(', ')}`, listeners);
  };
  const depth = '  '.repeat(registry.length + 1);
  const entries = elements.map(
    (element) =>
      `${depth}/** ${element.description} */\n${depth}'${element.tagName}': ${entryOf(element, `${element.name}Props`)};\n`,
  );
  const nested = registry.reduceRight((body, opening, level) => {
    const indent = '  '.repeat(level + 1);
    return `${indent}${opening} {\n${body}${indent}}\n`;
  }, entries.join(''));
  return `import type { ${imports} } from '${module}';
import type * as Core from '${ENTRY}';
import type * as Props from './props.js';

export * from '${ENTRY}';

${elements.map(propsOf).join('\n')}
declare module '${module}' {
${nested}}
`;
}

const FRAMEWORKS = {
  react: {
    module: 'react',
    imports: 'ClassAttributes, HTMLAttributes',
    keysOf: (name) => [`on${name}`],
    withAttributes: true,
    base: (element) => `HTMLAttributes<${instanceOf(element)}>, ClassAttributes<${instanceOf(element)}>`,
    registry: ['namespace JSX', 'interface IntrinsicElements'],
    entryOf: (_, name) => name,
  },
  // Vue's checker turns every name into camelCase before it looks it up.
  vue: {
    module: 'vue',
    imports: 'HTMLAttributes, PublicProps',
    keysOf: (name) => [`on${pascalCase(name)}`],
    withAttributes: false,
    base: () => 'HTMLAttributes',
    registry: ['interface GlobalComponents'],
    entryOf: (element, name) => `new () => ${instanceOf(element)} & { $props: ${name} & PublicProps }`,
  },
  svelte: {
    module: 'svelte/elements',
    imports: 'HTMLAttributes',
    keysOf: (name) => [`on${name}`, `on:${name}`],
    withAttributes: true,
    base: (element) => `HTMLAttributes<${instanceOf(element)}>`,
    registry: ['interface SvelteHTMLElements'],
    entryOf: (_, name) => name,
  },
};

/** The text of each file, by its path. */
export function frameworkTypes(elements) {
  const files = { 'types/props.d.ts': HEADER + props(elements) };
  for (const [name, options] of Object.entries(FRAMEWORKS))
    files[`types/${name}.d.ts`] = HEADER + framework(elements, options);
  return files;
}
