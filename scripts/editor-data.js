/** The manifest's elements as completion data for VS Code and for the JetBrains editors. */
import { valuesOf } from './manifest-types.js';

const isFlag = ({ type }) => type.text === 'boolean';
const described = ({ name, description }) => ({ name, description });
const variable = ({ name, description, default: fallback }) => ({
  name,
  description: fallback ? `${description} The default is \`${fallback}\`.` : description,
});
/** `type-NAME` stands for many parts, and is none itself. */
const partsOf = ({ cssParts = [] }) => cssParts.filter(({ name }) => !name.includes('NAME'));

export function htmlCustomData(elements) {
  const attributeOf = (attribute) => {
    const { choices } = valuesOf(attribute);
    return {
      ...described(attribute),
      // VS Code's name for an attribute that takes no value.
      valueSet: isFlag(attribute) ? 'v' : undefined,
      values: choices.length > 0 ? choices.map((name) => ({ name })) : undefined,
    };
  };
  return {
    version: 1.1,
    tags: elements.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description,
      attributes: attributes.map(attributeOf),
    })),
  };
}

export function cssCustomData(elements) {
  const asMarkdown = ({ name, description }) => ({
    name,
    description: { kind: 'markdown', value: description },
  });
  return {
    version: 1.1,
    properties: elements.flatMap(({ cssProperties = [] }) => cssProperties.map(variable)).map(asMarkdown),
    pseudoElements: elements
      .flatMap(partsOf)
      .map(({ name, description }) => asMarkdown({ name: `::part(${name})`, description })),
  };
}

export function webTypes(elements, { name, version }) {
  const typed = (entry) => ({ ...described(entry), type: entry.type.text });
  const attributeOf = (attribute) => ({
    ...described(attribute),
    value: isFlag(attribute)
      ? { kind: 'no-value' }
      : { type: attribute.type.text, required: !valuesOf(attribute).takes('boolean') },
  });
  const elementOf = (element) => ({
    name: element.tagName,
    description: element.description,
    source: { module: name, symbol: element.name },
    attributes: element.attributes.map(attributeOf),
    slots: element.slots?.map(described),
    js: {
      properties: element.members
        .filter(({ kind }) => kind === 'field')
        .map((field) => ({ ...typed(field), 'read-only': field.readonly })),
      events: element.events?.map(typed),
    },
    css: { properties: element.cssProperties?.map(variable), parts: partsOf(element).map(described) },
  });
  return {
    name,
    version,
    'description-markup': 'markdown',
    'js-types-syntax': 'typescript',
    contributions: { html: { elements: elements.map(elementOf) } },
  };
}
