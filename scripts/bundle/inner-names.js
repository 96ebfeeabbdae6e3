/** Finds the property names that only the source itself knows, and that the bundles may therefore shorten. */
import { relative } from 'node:path';
import ts from 'typescript';
import { Exposure, isOwn } from './exposure.js';
import { flowReader } from './flows.js';
import { programOf } from './program.js';

/** @type {(node: ts.Node, visit: (node: ts.Node) => void) => void} */
function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** @type {(node: ts.Node) => string | undefined} */
function memberName(node) {
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node);
  return isMember || ts.isParameterPropertyDeclaration(node, node.parent) ? node.name?.text : undefined;
}

/**
 * The words of a string or a pattern, any of which might be used as a key.
 * @type {(node: ts.Node) => string[]}
 */
function wordsIn(node) {
  const isText =
    ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) || ts.isRegularExpressionLiteral(node);
  const isPath =
    node.parent?.moduleSpecifier === node || node.parent?.expression?.kind === ts.SyntaxKind.ImportKeyword;
  return (isText && !isPath && node.text.match(/[\w$]+/g)) || [];
}

/** @type {(node: ts.Node) => string} */
function placeOf(node) {
  const file = node.getSourceFile();
  return `${relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/**
 * @param {string[]} entries The files that the bundles start from. What they export is public.
 * @returns {{inner: Map<string, number>, taken: Set<string>, whyKept: (name: string) => string | undefined}} The names
 *   that may be shortened, with how often each is written; those that must stay; and the place that makes one stay.
 */
export function findInnerNames(entries) {
  const program = programOf(entries);
  const checker = program.getTypeChecker();
  const declared = new Set();
  const counts = new Map();
  /** @type {Map<string, ts.Node>} */
  const kept = new Map();
  let current;
  const keep = (name) => void (kept.has(name) || kept.set(name, current));
  const exposure = new Exposure(checker, keep);

  /** @type {(files: ts.SourceFile[], visit: (node: ts.Node) => void) => void} */
  const walkAll = (files, visit) => files.forEach((file) => walk(file, (node) => visit((current = node))));
  const own = program.getSourceFiles().filter(isOwn);
  const libraries = program.getSourceFiles().filter((file) => !isOwn(file));

  walkAll(libraries, (node) => memberName(node) && keep(memberName(node)));
  walkAll(own, (node) => {
    declared.add(memberName(node));
    wordsIn(node).forEach(keep);
    if (ts.isIdentifier(node)) counts.set(node.text, (counts.get(node.text) ?? 0) + 1);
  });
  for (const entry of entries) {
    current = program.getSourceFile(entry);
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(current))) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (symbol.flags & ts.SymbolFlags.Type) exposure.expose(checker.getDeclaredTypeOfSymbol(symbol));
      if (symbol.flags & ts.SymbolFlags.Value) exposure.expose(checker.getTypeOfSymbol(symbol));
    }
  }
  walkAll(own, flowReader(exposure));

  return {
    inner: new Map([...counts].filter(([name]) => declared.has(name) && !kept.has(name))),
    taken: new Set(kept.keys()),
    whyKept: (name) => (kept.has(name) ? placeOf(kept.get(name)) : undefined),
  };
}
