/** Tells an `Exposure` what a piece of syntax does with values: where it hands them on, and where it reads keys. */
import ts from 'typescript';
import { isOwn } from './exposure.js';

const { SyntaxKind } = ts;
const ASSIGNMENTS = [
  SyntaxKind.EqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
];
/** Built-in functions that take anything, and look at no name in it. */
const BLIND = /^(Array\.isArray|Object\.is|Boolean|Number(\.\w+)?|String)$/;
/** Those that look at the keys of their first argument, and no deeper. */
const SHALLOW = /^Object\.(keys|hasOwn)$/;

/**
 * @param {import('./exposure.js').Exposure} exposure
 * @returns {(node: ts.Node) => void}
 */
export function flowReader(exposure) {
  const { checker, keep } = exposure;
  /** @type {(node: ts.Node) => ts.Type} */
  const typeAt = (node) => checker.getTypeAtLocation(node);

  /** @type {(value: ts.Expression, target: ts.Type) => void} */
  function hand(value, target) {
    // Of two alternatives, the checker would give only the more general type.
    if (ts.isConditionalExpression(value))
      for (const one of [value.whenTrue, value.whenFalse]) hand(one, target);
    else if (!ts.isLiteralExpression(value)) exposure.meet(typeAt(value), target);
  }

  /** @type {(owner: ts.Node, name: string) => void} */
  function read(owner, name) {
    const type = checker.getApparentType(typeAt(owner).getNonNullableType());
    const isDeclared = type.getProperty(name)?.flags & ts.SymbolFlags.ClassMember;
    if (!isDeclared || type.getStringIndexType()) keep(name);
  }

  /** @type {(owner: ts.Node, key: ts.Expression) => void} */
  function readComputed(owner, key) {
    const type = typeAt(key);
    const known = checker.getBaseConstraintOfType(type) ?? type;
    for (const one of known.isUnion() ? known.types : [known]) {
      if (one.isStringLiteral()) keep(one.value);
      else if (!(one.flags & ts.TypeFlags.NumberLike)) exposure.keepKeys(typeAt(owner));
    }
  }

  /** @type {(node: ts.CallExpression | ts.NewExpression) => void} */
  function call(node) {
    const { expression: callee, arguments: given = [] } = node;
    if (callee.kind === SyntaxKind.ImportKeyword)
      return exposure.keepKeys(checker.getAwaitedType(typeAt(node)));
    const name = callee.getText();
    if (BLIND.test(name)) return;
    if (SHALLOW.test(name)) return exposure.keepKeys(typeAt(given[0]));
    if (name === 'Object.assign') for (const source of given.slice(1)) hand(source, typeAt(given[0]));
    const signature = checker.getResolvedSignature(node);
    given.forEach((value, i) => {
      const target = signature.declaration ? signature.getTypeParameterAtPosition(i) : checker.getAnyType();
      hand(value, target);
    });
    // What a generic function does with its type parameters, it does with the types of this call.
    const { declaration } = signature;
    const general = declaration && isOwn(declaration) && checker.getSignatureFromDeclaration(declaration);
    if (general && general !== signature) exposure.meetSignatures(general, signature);
  }

  /** @type {(value: ts.Expression) => void} */
  function give(value) {
    // A function that declares no result has the type of what it gives, and is followed as a whole.
    const wanted = ts.findAncestor(value.parent, ts.isFunctionLike).type && checker.getContextualType(value);
    if (wanted) hand(value, wanted);
  }

  /** @type {(node: ts.YieldExpression) => void} */
  function yieldTo({ expression, asteriskToken, parent }) {
    if (!asteriskToken) return expression && give(expression);
    const { type } = ts.findAncestor(parent, ts.isFunctionLike);
    const [given, wanted] = [expression, type].map((node) => node && typeAt(node).typeArguments?.[0]);
    if (given && wanted) exposure.meet(given, wanted);
  }

  /** @type {(node: ts.ObjectLiteralExpression) => void} */
  function literal(node) {
    // The checker forgets that such an object has more keys than it can name.
    const isOpen = (member) =>
      ts.isSpreadAssignment(member)
        ? [typeAt(member.expression)]
            .flatMap((type) => type.types ?? type)
            .some((type) => type.getStringIndexType())
        : ts.isComputedPropertyName(member.name);
    if (!node.properties.some(isOpen)) return;
    exposure.keepKeys(typeAt(node));
    const wanted = checker.getContextualType(node);
    if (wanted) exposure.keepKeys(wanted);
  }

  /** @type {(node: ts.BinaryExpression) => void} */
  function binary({ left, operatorToken, right }) {
    if (ASSIGNMENTS.includes(operatorToken.kind)) hand(right, typeAt(left));
    else if (operatorToken.kind === SyntaxKind.InKeyword) readComputed(right, left);
  }

  /** @type {(node: ts.BindingElement) => void} */
  function binding({ parent, dotDotDotToken, name, propertyName: key = name }) {
    if (!ts.isObjectBindingPattern(parent) || dotDotDotToken) return;
    if (ts.isComputedPropertyName(key)) readComputed(parent, key.expression);
    else read(parent, key.text);
  }

  /** @type {(node: ts.TypePredicateNode) => void} */
  function predicate({ parent, parameterName, type }) {
    // The checker gives the name in a predicate no type, so that is taken from its parameter.
    const parameter = parent.parameters.find(({ name }) => name.text === parameterName.text);
    if (type) hand(parameter?.name ?? parameterName, typeAt(type));
  }

  /** @type {(node: ts.VariableDeclaration) => void} */
  const initialize = ({ type, initializer }) => type && initializer && hand(initializer, typeAt(type));

  const readers = {
    [SyntaxKind.PropertyAccessExpression]: (node) => read(node.expression, node.name.text),
    [SyntaxKind.ElementAccessExpression]: (node) => readComputed(node.expression, node.argumentExpression),
    [SyntaxKind.BindingElement]: binding,
    [SyntaxKind.ForInStatement]: (node) => exposure.keepKeys(typeAt(node.expression)),
    [SyntaxKind.NamespaceImport]: (node) => exposure.keepKeys(typeAt(node.name)),
    [SyntaxKind.NamespaceExport]: (node) => exposure.keepKeys(typeAt(node.name)),
    [SyntaxKind.Decorator]: (node) => keep(node.parent.name.text),
    [SyntaxKind.CallExpression]: call,
    [SyntaxKind.NewExpression]: call,
    [SyntaxKind.TaggedTemplateExpression]: ({ template }) =>
      template.templateSpans?.forEach((span) => exposure.expose(typeAt(span.expression))),
    [SyntaxKind.ObjectLiteralExpression]: literal,
    [SyntaxKind.BinaryExpression]: binary,
    [SyntaxKind.VariableDeclaration]: initialize,
    [SyntaxKind.PropertyDeclaration]: initialize,
    [SyntaxKind.Parameter]: initialize,
    [SyntaxKind.ReturnStatement]: (node) => node.expression && give(node.expression),
    [SyntaxKind.YieldExpression]: yieldTo,
    [SyntaxKind.ArrowFunction]: (node) => ts.isBlock(node.body) || give(node.body),
    [SyntaxKind.AsExpression]: (node) => hand(node.expression, typeAt(node)),
    [SyntaxKind.SatisfiesExpression]: (node) => hand(node.expression, typeAt(node.type)),
    [SyntaxKind.TypePredicate]: predicate,
    [SyntaxKind.HeritageClause]: ({ parent, types }) =>
      types.forEach((type) => exposure.meet(typeAt(parent), typeAt(type))),
  };
  return (node) => void readers[node.kind]?.(node);
}
