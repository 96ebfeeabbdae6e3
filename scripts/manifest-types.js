/** Mends the types in the manifest. The analyser copies their source text, which names aliases that no reader of the manifest can look up. */
import ts from 'typescript';

const membersOf = (type) => (type.isUnion() ? type.types : [type]);

/** What markup can give for a property: `'auto' | 'svg'`, `number | string`, `boolean`. */
function markupType(checker, property) {
  const members = membersOf(checker.getTypeOfSymbol(property));
  // An accessor takes any string, which swallows the choices that its last type argument names.
  const result = property.valueDeclaration.type?.typeArguments?.at(-1);
  const choices = [...members, ...(result ? membersOf(checker.getTypeFromTypeNode(result)) : [])]
    .filter((type) => type.isStringLiteral())
    .map(({ value }) => `'${value}'`);
  const primitives = ['Boolean', 'Number', 'String']
    .filter((name) =>
      members.some(({ flags }) => flags & ts.TypeFlags[name === 'Boolean' ? 'BooleanLiteral' : name]),
    )
    .map((name) => name.toLowerCase());
  return [...new Set(choices)].sort().concat(primitives).join(' | ');
}

/** On one line, and with brackets around a function that may be undefined. */
function tidy(text) {
  return text
    .replace(/,?\n\s*(?=[)>])|(?<=[(<])\n\s*/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^(\(.*\) => \w+) \| undefined$/, '($1) | undefined');
}

export function resolveTypes(elements, entry) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: [] }, '.');
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  for (const { name, attributes, members, events = [] } of elements) {
    const exported = checker.getAliasedSymbol(checker.tryGetMemberInModuleExports(name, module));
    const instance = checker.getDeclaredTypeOfSymbol(exported);
    for (const attribute of attributes)
      attribute.type = { text: markupType(checker, instance.getProperty(attribute.fieldName)) };
    for (const { type } of members) if (type) type.text = tidy(type.text);
    for (const { name: method, parameters = [] } of members.filter(({ kind }) => kind === 'method')) {
      // A parameter with a default value may have no annotation.
      const declared = instance.getProperty(method).valueDeclaration.parameters;
      parameters.forEach((parameter, index) => {
        parameter.type ??= { text: checker.typeToString(checker.getTypeAtLocation(declared[index])) };
      });
    }
    for (const event of events) event.type = { text: `GraphEventMap['${event.name}']` };
  }
}

/** The parts of an attribute's type: the words that it offers, and which primitives it takes. */
export function valuesOf({ type }) {
  const members = type.text.split(' | ');
  return {
    choices: members.filter((member) => /^'.+'$/.test(member)).map((member) => member.slice(1, -1)),
    takes: (primitive) => members.includes(primitive),
  };
}
