/** Reads the public names of a built checkout, for the tests and for `record.js`. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
export const fixturePath = (name) => join('test/released/fixtures', name);

/** Runs the package's command, and gives its output. It throws unless the command succeeds. */
export function runCommand(root, args, options) {
  const { bin } = readJson(join(root, 'package.json'));
  return execFileSync(process.execPath, [resolve(root, bin['graph-view']), ...args], {
    encoding: 'utf8',
    ...options,
  });
}

/** What custom-elements.json lists, by tag. */
export function manifestNames(root) {
  const names = (list = []) => list.map(({ name }) => name);
  const elements = readJson(join(root, 'custom-elements.json')).modules.flatMap(
    (module) => module.declarations,
  );
  return Object.fromEntries(
    elements.map(({ tagName, name, attributes, members, events, slots, cssParts, cssProperties }) => [
      tagName,
      {
        className: name,
        attributes: Object.fromEntries(attributes.map(({ name, fieldName }) => [name, fieldName])),
        properties: names(members.filter(({ kind }) => kind === 'field')),
        methods: names(members.filter(({ kind }) => kind === 'method')),
        events: names(events),
        slots: names(slots),
        parts: names(cssParts),
        variables: names(cssProperties),
      },
    ]),
  );
}

/** For each entry that has types: the names that it exports, each with its members if it is a class or an interface of the package. */
export function typeNames(root) {
  const entries = Object.entries(readJson(join(root, 'package.json')).exports).filter(
    ([, { types }]) => types,
  );
  const files = entries.map(([, { types }]) => resolve(root, types));
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  });
  const checker = program.getTypeChecker();
  const isOurs = (declaration) => !declaration.getSourceFile().fileName.includes('/node_modules/');
  const isPublic = (declaration) =>
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal');
  const membersOf = (symbol) =>
    checker
      .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
      .filter(
        ({ name, declarations = [] }) =>
          !/^(#|__)/.test(name) && declarations.some((one) => isOurs(one) && isPublic(one)),
      )
      .map(({ name }) => name);

  function namesIn(file) {
    return checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .flatMap((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        // An export whose file is missing still has a name.
        if (!symbol.declarations) return [];
        return [[exported.name, symbol.flags & ts.SymbolFlags.Type ? membersOf(symbol) : []]];
      });
  }
  return Object.fromEntries(
    entries.map(([entry], index) => [entry, Object.fromEntries(namesIn(files[index]))]),
  );
}

/** The commands and flags that the help names. */
export function commandNames(root) {
  const help = runCommand(root, ['--help']);
  const all = (pattern) => [...new Set(help.match(pattern))];
  return { commands: all(/(?<=^ +graph-view )\w+/gm), flags: all(/(?<=[\s[])--?[a-z][a-z-]*/g) };
}
