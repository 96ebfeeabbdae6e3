/** Finds where TypeScript files use given parts of libraries. */
import { relative } from 'node:path';
import ts from 'typescript';
import { programOf } from './program.js';

/**
 * @typedef {object} Forbidden
 * @property {Record<string, (name: string) => boolean>} imports For each module, which of its exports.
 * @property {{library: string, type: string, names: string[]}[]} members Members of a library's types. They are
 *   told from others of the same name by the type checker, so the value may have come from anywhere.
 */

/**
 * The member that a piece of syntax reads, and of what.
 * @param {ts.Node} node
 * @returns {{owner: ts.Node, name: string} | undefined}
 */
function readBy(node) {
  if (ts.isPropertyAccessExpression(node)) return { owner: node.expression, name: node.name.text };
  if (ts.isElementAccessExpression(node)) {
    const key = node.argumentExpression;
    return { owner: node.expression, name: ts.isStringLiteralLike(key) ? key.text : key.getText() };
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
    return { owner: node.parent, name: (node.propertyName ?? node.name).getText() };
  if (ts.isForOfStatement(node) || ts.isSpreadElement(node))
    return { owner: node.expression, name: 'Symbol.iterator' };
}

/**
 * The module that an import or an export names.
 * @param {ts.Node} node The declaration, or a part of it.
 * @returns {string | undefined}
 */
function moduleOf(node) {
  const statement = ts.findAncestor(node, (up) => ts.isImportDeclaration(up) || ts.isExportDeclaration(up));
  return statement?.moduleSpecifier?.text;
}

/**
 * @param {string[]} files
 * @param {Forbidden} forbidden
 * @returns {string[]} Such as "src/a.ts:3 uses attr of d3-selection".
 */
export function findUses(files, { imports, members }) {
  const program = programOf(files);
  const checker = program.getTypeChecker();

  /** @type {(module: string | undefined, name: string) => string | undefined} */
  const ifImported = (module, name) =>
    module && Object.hasOwn(imports, module) && imports[module](name) ? `${name} of ${module}` : undefined;

  /** @type {(node: ts.Node) => string | undefined} */
  function useAt(node) {
    if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
      if (ts.isTypeOnlyImportOrExportDeclaration(node)) return;
      return ifImported(moduleOf(node), (node.propertyName ?? node.name).text);
    }
    if (ts.isImportDeclaration(node) && !node.importClause) return ifImported(moduleOf(node), 'the effects');
    const read = readBy(node);
    if (!read) return;
    const { owner, name } = read;
    const value = ts.isObjectBindingPattern(owner) ? owner.parent.initializer : owner;
    const declaration =
      value && ts.isIdentifier(value) && checker.getSymbolAtLocation(value)?.declarations?.[0];
    if (declaration && (ts.isImportClause(declaration) || ts.isNamespaceImport(declaration)))
      return ifImported(moduleOf(declaration), name);
    for (const { library, type, names } of members) {
      if (!names.includes(name)) continue;
      const whole = checker.getTypeAtLocation(owner).getNonNullableType();
      const isTheirs = (declared) => declared.getSourceFile().fileName.includes(`/${library}/`);
      const matches = ({ symbol }) => symbol?.name === type && symbol.declarations.some(isTheirs);
      if ((whole.types ?? [whole]).some(matches)) return `${name} of ${library}`;
    }
  }

  const uses = [];
  for (const path of files) {
    const file = program.getSourceFile(path);
    const visit = (node) => {
      const use = useAt(node);
      if (use)
        uses.push(
          `${relative('.', path)}:${file.getLineAndCharacterOfPosition(node.end).line + 1} uses ${use}`,
        );
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  return uses;
}
