/** The statements of an entity-relationship diagram. */
import type { Steps } from '../../support/slices.js';
import type { MermaidDocument, Vertex } from './document.js';
import { labelOf } from './labels.js';
import type { Scanner } from './scanner.js';
import { eachStatement, readClassSuffix, readDirection, readShared } from './statements.js';
import { Subgraphs } from './subgraphs.js';

const NAME = /(?:[\w*]|[-.](?![-.])|[^\s -~])+/y;
/** A type or a name, such as `decimal(10, 2)`, `string[]` or `` `first name` ``. */
const WORD = /`([^`\n]*)`|(?:\([^()\n]*\)|[^\s"{}])+/y;
const KEYS = /[PFU]K\b(?:[ \t]*,[ \t]*[PFU]K\b)*(?![^\s"}])/iy;
const LINE = /--|\.\.|\.-|-\.|(?:optionally )?to\b/iy;
const CARDINALITIES: [written: RegExp, arrowhead: string][] = [
  [/\|o|o\||(?:one or zero|zero or one)\b/iy, 'bar-dot'],
  [/\}\||\|\{|one or (?:more|many)\b|many\(1\)|1\+/iy, 'crow-bar'],
  [/\}o|o\{|zero or (?:more|many)\b|many\(0\)|many\b|0\+/iy, 'crow-dot'],
  [/\|\||(?:only one|one|1)\b/iy, 'bar-bar'],
  [/u(?=[.|-])/y, 'diamond'],
];

/** An attribute's type, name, keys and comment. */
type Attribute = string[];

/** Mermaid writes `List~int~` for `List<int>`. */
function withGenerics(word: string): string {
  const marks = word.split('~').length - 1;
  let count = 0;
  return marks % 2
    ? word
    : word.replace(/~(?=(\w)?)/g, (_, next) => (next && count++ < marks / 2 ? '<' : '>'));
}

/** A heading, and a row for each attribute. A column that no attribute uses is left out. */
function putRows(entity: Vertex, attributes: Attribute[]): void {
  const name = entity.label ?? entity.id;
  const columns = [0, 1, 2, 3].filter((column) => attributes.some((attribute) => attribute[column]));
  entity.fields.rows = [
    [{ text: name, bold: true, colSpan: columns.length }],
    ...attributes.map((attribute) => columns.map((column) => ({ text: attribute[column], align: 'left' }))),
  ];
  entity.fields.name = name;
  entity.label = [name, ...attributes.map((attribute) => attribute.filter(Boolean).join(' '))].join('\n');
}

class ErDiagram {
  private readonly subgraphs: Subgraphs;
  private readonly attributes = new Map<Vertex, Attribute[]>();

  constructor(
    private readonly scanner: Scanner,
    private readonly diagram: MermaidDocument,
  ) {
    this.subgraphs = new Subgraphs(scanner, diagram);
  }

  *parse(): Steps {
    yield* eachStatement(this.scanner, (offset) => this.statement(offset));
    this.subgraphs.finish();
    for (const [entity, attributes] of this.attributes) {
      if (this.scanner.isBreak()) yield;
      if (attributes.length > 0) putRows(entity, attributes);
    }
  }

  private *statement(offset: number): Steps {
    const { scanner, diagram } = this;
    if (this.subgraphs.read(offset) || readShared(scanner, diagram)) return;
    const direction = readDirection(scanner);
    if (direction) return void (diagram.direction = direction);
    const source = this.entity();
    if (scanner.match(/\s*\{/y)) return yield* this.block(source);
    const tail = this.cardinality();
    if (!tail) return;
    const line = /^(--|to)$/i.test(scanner.need(LINE, '"--" or ".."')) ? undefined : 'dashed';
    const head = this.cardinality();
    if (!head) throw scanner.unexpected('a cardinality such as "||" or "o{"');
    const target = this.entity();
    scanner.need(/:/y, '":" and the label of the relationship');
    const label = labelOf(this.name('the label of the relationship'), true);
    diagram.connect({ source, target, offset, head, tail, line, label });
  }

  private name(what: string): string {
    return this.scanner.quoted() ?? this.scanner.need(NAME, what);
  }

  private entity(): Vertex {
    const { scanner, diagram } = this;
    const offset = scanner.skipSpace();
    const id = this.name('the name of an entity');
    const entity = diagram.vertex(id, offset);
    if (/[<&#*]/.test(id)) entity.label ??= labelOf(id, true);
    if (scanner.take(/\[/y)) {
      entity.label = labelOf(this.name('the alias of the entity'), true);
      scanner.need(/\]/y, '"]"');
    }
    readClassSuffix(scanner, diagram, id);
    this.subgraphs.mention(entity);
    return entity;
  }

  private cardinality(): string | undefined {
    return CARDINALITIES.find(([written]) => this.scanner.take(written))?.[1];
  }

  private *block(entity: Vertex): Steps {
    const { scanner } = this;
    const start = scanner.at - 1;
    const attributes = this.attributes.get(entity) ?? [];
    this.attributes.set(entity, attributes);
    for (;;) {
      while (scanner.match(/\s+|%%.*/y));
      if (scanner.match(/\}/y)) return;
      if (scanner.isAtEnd) throw scanner.unclosed('{', '}', start);
      if (scanner.isBreak()) yield;
      const type = scanner.need(WORD, 'the type of an attribute, or "}"');
      // A word that is alone takes no name from the next line, which would shift every attribute after it.
      const name = scanner.take(WORD) ?? '';
      const keys = scanner.take(KEYS)?.match(/\w+/g)!.join(', ') ?? '';
      attributes.push([withGenerics(type), withGenerics(name), keys, labelOf(scanner.quoted() ?? '', true)]);
    }
  }
}

export function parseEntities(scanner: Scanner, diagram: MermaidDocument): Steps {
  return new ErDiagram(scanner, diagram).parse();
}
