/** The `subgraph … end` blocks of flowcharts and ER diagrams. */
import { checkLimit } from '../../support/limits.js';
import { nest, type MermaidDocument, type Vertex } from './document.js';
import { readText } from './flow-nodes.js';
import { labelOf } from './labels.js';
import type { Scanner } from './scanner.js';
import { readClassSuffix, readDirection } from './statements.js';

interface Block {
  /** Unset where the title is all that is given, and has spaces. */
  id?: string;
  title: string;
  offset: number;
  direction?: string;
  members: Set<Vertex>;
}

export class Subgraphs {
  private readonly open: Block[] = [];
  private closed = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly diagram: MermaidDocument,
  ) {}

  get isOpen(): boolean {
    return this.open.length > 0;
  }

  /** Notes that the open subgraph names a vertex. The first subgraph to end that names it gets it. */
  mention(vertex: Vertex): void {
    this.open.at(-1)?.members.add(vertex);
  }

  /** Reads `subgraph`, `end`, or a `direction` between them, if one comes next. */
  read(offset: number): boolean {
    const { scanner } = this;
    const direction = this.isOpen && readDirection(scanner);
    if (direction) this.open.at(-1)!.direction = direction;
    else if (scanner.take(/subgraph(?=[\s;"]|$)/y)) this.begin(offset);
    else if (scanner.take(/end(?=[\s;]|%%|$)/y)) this.end(offset);
    else return false;
    return true;
  }

  finish(): void {
    if (this.isOpen) throw this.scanner.unclosed('subgraph', 'end', this.open.at(-1)!.offset);
  }

  private begin(offset: number): void {
    const { scanner } = this;
    const name =
      scanner.quoted() ?? scanner.take(/(?:[^\n;[\](){}"%:]|%(?!%)|:(?!::)|(?<=[#&]\w{1,30});)*/y)!.trim();
    const hasTitle = scanner.take(/\[/y);
    const title = labelOf(hasTitle ? readText(scanner, '[', [']']).text : name);
    const id = name && (hasTitle || !/\s/.test(name)) ? name : undefined;
    if (id) readClassSuffix(scanner, this.diagram, id);
    if (scanner.take(/(?=[\n;]|%%|$)/y) === undefined)
      throw scanner.unexpected('the end of the line', 'Put a title with brackets in quotes.');
    checkLimit('depth', this.open.push({ id, title, offset, members: new Set() }));
  }

  private end(offset: number): void {
    const block = this.open.pop();
    if (!block) throw this.scanner.error('this "end" has no "subgraph" before it.', offset);
    // Authors style a subgraph without an id by this name, which Mermaid gives it.
    const group = this.diagram.vertex(block.id ?? `subGraph${this.closed}`, block.offset);
    this.closed++;
    if (group.title === undefined) Object.assign(group, { title: block.title, offset: block.offset });
    if (block.direction) group.fields.direction = block.direction;
    for (const member of block.members) if (!member.parent) nest(member, group);
    this.mention(group);
  }
}
