/** Works out, from types that meet, which property names can be seen from outside the source. */
import ts from 'typescript';

const { Any, Unknown, NonPrimitive, Object: AnyObject, Instantiable } = ts.TypeFlags;
const { Reference, ClassOrInterface } = ts.ObjectFlags;
/** Generic types can unfold without end. */
const MAX_DEPTH = 12;

/** @type {(node: ts.Node) => boolean} */
export const isOwn = (node) => !node.getSourceFile().isDeclarationFile;

/**
 * The alternatives of a type that can have properties.
 * @type {(type: ts.Type) => ts.Type[]}
 */
function partsOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(partsOf);
  return type.flags & (Any | Unknown | NonPrimitive | AnyObject | Instantiable) ? [type] : [];
}

/** @type {(type: ts.Type) => ts.Signature[]} */
const signaturesOf = (type) => [...type.getCallSignatures(), ...type.getConstructSignatures()];

/**
 * Whether one type is exposed with another that it has met. A type parameter stands for the other type, and an object
 * literal may have more members than the type that it is used as.
 * @type {(type: ts.Type, exposed: ts.Type) => boolean}
 */
const goesWith = (type, exposed) =>
  !!(exposed.flags & Instantiable || type.symbol?.flags & ts.SymbolFlags.ObjectLiteral);

/**
 * Whether a property's value is worth following: it is not private, and may be of a type from the source.
 * @type {(property: ts.Symbol) => boolean}
 */
function leadsOn({ valueDeclaration: declaration, flags }) {
  if (!declaration) return true;
  if (!isOwn(declaration)) return !!(flags & ts.SymbolFlags.Transient);
  return !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** @type {<T>(a: T, b: T) => [T, T][]} */
const bothWays = (a, b) => [
  [a, b],
  [b, a],
];

export class Exposure {
  /** Types whose names are all kept, and those of which only the keys are. */
  #exposed = new Set();
  #keyed = new Set();
  /** @type {Map<ts.Type, Set<ts.Type>>} */
  #met = new Map();

  /**
   * @param {ts.TypeChecker} checker
   * @param {(name: string) => void} keep Is called with each name that must stay.
   */
  constructor(checker, keep) {
    this.checker = checker;
    this.keep = keep;
  }

  /**
   * Keeps a type's own keys, for code that lists them or looks one up by a computed name.
   * @param {ts.Type} whole
   */
  keepKeys(whole) {
    for (const type of partsOf(whole)) {
      if (this.#keyed.has(type)) continue;
      this.#keyed.add(type);
      for (const { name } of this.checker.getApparentType(type).getProperties()) this.keep(name);
      if (type.flags & Instantiable) this.#met.get(type)?.forEach((other) => this.keepKeys(other));
    }
  }

  /**
   * Keeps the names in a type, and in all that can be reached from it.
   * @param {ts.Type} whole
   */
  expose(whole) {
    for (const type of partsOf(whole)) {
      if (this.#exposed.has(type)) continue;
      this.#exposed.add(type);
      for (const inner of this.#inside(type)) this.expose(inner);
    }
  }

  /** @type {(type: ts.Type) => Iterable<ts.Type>} */
  *#inside(type) {
    const { checker } = this;
    yield* [...(this.#met.get(type) ?? [])].filter((other) => goesWith(other, type));
    if (type.flags & Instantiable)
      return yield* [checker.getBaseConstraintOfType(type), type.objectType].filter(Boolean);
    yield* this.#argumentsOf(type);
    if (this.#isLibraryType(type)) return;
    for (const property of type.getProperties()) {
      this.keep(property.name);
      if (leadsOn(property)) yield checker.getTypeOfSymbol(property);
    }
    for (const index of checker.getIndexInfosOfType(type)) yield index.type;
    for (const signature of signaturesOf(type)) {
      for (const parameter of signature.parameters) yield checker.getTypeOfSymbol(parameter);
      yield signature.getReturnType();
    }
  }

  /**
   * A value of one type is used as the other. The direction does not matter, since both must agree on each name.
   * @param {ts.Type} one
   * @param {ts.Type} other
   */
  meet(one, other, depth = 0) {
    if (one === other) return;
    if (depth > MAX_DEPTH) return [one, other].forEach((type) => this.expose(type));
    const [ones, others] = [partsOf(one), partsOf(other)];
    for (const a of ones) {
      for (const b of others) {
        if ((others.includes(a) && ones.includes(b)) || this.#met.get(a)?.has(b)) continue;
        for (const [from, to] of bothWays(a, b))
          this.#met.set(from, (this.#met.get(from) ?? new Set()).add(to));
        this.#meetParts(a, b, (x, y) => this.meet(x, y, depth + 1));
      }
    }
  }

  /** @type {(a: ts.Type, b: ts.Type, meet: (a: ts.Type, b: ts.Type) => void) => void} */
  #meetParts(a, b, meet) {
    for (const [from, to] of bothWays(a, b)) {
      if (this.#isLoose(to)) return this.expose(from);
      if (this.#exposed.has(to) && goesWith(from, to)) this.expose(from);
      if (to.flags & Instantiable && this.#keyed.has(to)) this.keepKeys(from);
    }
    if ((a.flags | b.flags) & Instantiable) return;
    if (this.#isLibraryType(a) && this.#isLibraryType(b)) return this.#meetArguments(a, b, meet);

    const typeOf = (symbol) => this.checker.getTypeOfSymbol(symbol);
    for (const [from, to] of bothWays(a, b)) {
      if (this.#isLibraryType(from)) continue;
      const values = to.getStringIndexType();
      for (const property of from.getProperties()) {
        const twin = this.checker.getPropertyOfType(to, property.name);
        if (twin) meet(typeOf(property), typeOf(twin));
        else if (values) {
          this.keep(property.name);
          meet(typeOf(property), values);
        }
      }
      if (values && from.getStringIndexType()) meet(from.getStringIndexType(), values);
    }
    const [f, g] = [a, b].map((type) => signaturesOf(type).at(-1));
    if (f && g) this.meetSignatures(f, g, meet);
  }

  /** @type {(f: ts.Signature, g: ts.Signature, meet?: (a: ts.Type, b: ts.Type) => void) => void} */
  meetSignatures(f, g, meet = (a, b) => this.meet(a, b)) {
    for (let i = 0; i < Math.min(f.parameters.length, g.parameters.length); i++)
      meet(f.getTypeParameterAtPosition(i), g.getTypeParameterAtPosition(i));
    // A library that takes any result, as `filter` does, only tests it.
    const ignoresResult = ({ declaration }) =>
      declaration?.type &&
      !isOwn(declaration) &&
      this.#isLoose(this.checker.getTypeFromTypeNode(declaration.type));
    if (!ignoresResult(f) && !ignoresResult(g)) meet(f.getReturnType(), g.getReturnType());
  }

  /** @type {(a: ts.Type, b: ts.Type, meet: (a: ts.Type, b: ts.Type) => void) => void} */
  #meetArguments(a, b, meet) {
    const [ones, others] = [this.#argumentsOf(a), this.#argumentsOf(b)];
    if (this.checker.isTupleType(a) !== this.checker.isTupleType(b) || ones.length !== others.length) {
      for (const one of ones) for (const other of others) meet(one, other);
    } else {
      ones.forEach((one, i) => others[i] && meet(one, others[i]));
    }
  }

  /**
   * The types of what a generic type holds. The `any` of `new Map()` and the defaults of iterators hold nothing.
   * @type {(type: ts.Type) => ts.Type[]}
   */
  #argumentsOf(type) {
    if (!(type.objectFlags & Reference)) return [];
    const name = type.symbol?.name ?? '';
    const count = /Itera/.test(name) ? 1 : /Generator/.test(name) ? 2 : type.target.typeParameters?.length;
    const given = this.checker.getTypeArguments(type).slice(0, count ?? 0);
    return /Map|Set|Generator/.test(name)
      ? given.map((one) => (one.flags & Any ? this.checker.getNeverType() : one))
      : given;
  }

  /**
   * Whether a type says nothing about the members of its values.
   * @type {(type: ts.Type) => boolean}
   */
  #isLoose(type) {
    if (type.flags & (Any | Unknown | NonPrimitive)) return true;
    return !type.symbol?.valueDeclaration && this.checker.isEmptyAnonymousObjectType(type);
  }

  /**
   * Whether a type is a tuple, or a library's class or interface. The names of those are all kept anyway.
   * @type {(type: ts.Type) => boolean}
   */
  #isLibraryType(type) {
    if (this.checker.isTupleType(type)) return true;
    return !!(type.objectFlags & (Reference | ClassOrInterface)) && !type.symbol?.declarations?.some(isOwn);
  }
}
