/** The statements of a state diagram. */
import { IdMaker } from '../../model/identity.js';
import { checkLimit } from '../../support/limits.js';
import type { Steps } from '../../support/slices.js';
import { nest, type MermaidDocument, type Vertex } from './document.js';
import { labelOf } from './labels.js';
import type { Scanner } from './scanner.js';
import { eachStatement, readClassSuffix, readDirection, readShared } from './statements.js';

const ID = /\[\*\]|(?:[^\s:;{}%<-]|%(?!%)|<(?!<)|(?<=\w)-(?=\w))+/y;
const KIND = /(?:<<|\[\[)(fork|join|choice)(?:>>|\]\])/iy;
const IGNORED = /#.*|hide empty description\b|scale[ \t]+\d+[ \t]+width\b/iy;

/** The inside of a composite state. */
interface Block {
  state: Vertex;
  offset: number;
  /** The state itself, or the last of its regions once a `--` has come. */
  group: Vertex;
  regions: number;
  /** What has been named before the first `--`. */
  members: Set<Vertex>;
}

class StateDiagram {
  private readonly open: Block[] = [];
  private readonly descriptions = new Map<Vertex, string[]>();
  private readonly notes = new Map<Vertex, Vertex>();
  private readonly noteIds = new IdMaker(new Set());

  constructor(
    private readonly scanner: Scanner,
    private readonly diagram: MermaidDocument,
  ) {}

  *parse(): Steps {
    yield* eachStatement(this.scanner, (offset) => this.statement(offset));
    if (this.open.length > 0) throw this.scanner.unclosed('{', '}', this.open.at(-1)!.offset);
    for (const [note, state] of this.notes) note.parent = state.parent;
    for (const [state, lines] of this.descriptions) {
      state.label = lines.join('\n');
      if (state.title !== undefined) state.title = state.label;
      else if (lines.length > 1 && state.shape === 'rounded')
        state.fields.rows = [
          [{ text: lines[0], bold: true }],
          [{ text: lines.slice(1).join('\n'), align: 'left' }],
        ];
    }
  }

  private statement(offset: number): void {
    const { scanner, diagram } = this;
    if (scanner.take(IGNORED) || readShared(scanner, diagram)) return;
    const direction = readDirection(scanner);
    const block = this.open.at(-1);
    if (direction && block) block.state.fields.direction = direction;
    else if (direction) diagram.direction = direction;
    else if (block && scanner.take(/\}/y)) this.open.pop();
    else if (block && scanner.take(/--+(?![->])/y)) this.divide(block, offset);
    else if (scanner.take(/state[ \t]+(?![\s:-])/iy)) this.declaration();
    else if (scanner.take(/note[ \t]+(?=(?:left|right) of\b|")/iy)) this.note(offset);
    else this.transition(offset);
  }

  /** A state is in the last composite state that names it. */
  private mention(id: string, offset: number): Vertex {
    const state = this.diagram.vertex(id, offset);
    const block = this.open.at(-1);
    state.shape ??= 'rounded';
    if (block) nest(state, block.group);
    block?.members.add(state);
    return state;
  }

  /** Reads an id. `[*]` is the `start` or the `end` of the group that it is in. */
  private state(role = 'start'): Vertex {
    const { scanner } = this;
    const offset = scanner.skipSpace();
    const id = scanner.need(ID, 'the id of a state');
    const state = this.mention(id === '[*]' ? `${this.open.at(-1)?.group.id ?? 'root'}_${role}` : id, offset);
    if (id === '[*]') state.shape = role === 'start' ? 'start' : 'stop';
    readClassSuffix(scanner, this.diagram, state.id);
    return state;
  }

  /** Reads `: text`, if that comes next. A last semicolon ends the statement, unless it ends an entity. */
  private text(): string | undefined {
    const { scanner } = this;
    return scanner.take(/:/y) && labelOf(scanner.restOfLine().replace(/(?<![#&]\w{1,30});$/, ''), true);
  }

  private describe(state: Vertex, text: string | undefined): void {
    if (text && !this.descriptions.get(state)?.push(text)) this.descriptions.set(state, [text]);
  }

  private transition(offset: number): void {
    const { scanner } = this;
    const source = this.state();
    if (!scanner.take(/-->/y)) return this.describe(source, this.text());
    const target = this.state('end');
    this.diagram.connect({ source, target, offset, head: 'arrow', label: this.text() });
  }

  private declaration(): void {
    const { scanner } = this;
    const title = scanner.quoted();
    if (title !== undefined) scanner.need(/as\s/iy, '"as" and the id of the state');
    const state = this.state();
    this.describe(state, title && labelOf(title, true));
    state.shape = scanner.take(KIND)?.toLowerCase() ?? state.shape;
    const stereotype = scanner.take(/<<([^<>\n]+)>>/y);
    if (stereotype) state.fields.stereotype = stereotype;
    this.describe(state, this.text());
    if (!scanner.match(/\s*\{/y)) return;
    state.title ??= state.id;
    const block = { state, offset: scanner.at - 1, group: state, regions: 0, members: new Set<Vertex>() };
    checkLimit('depth', this.open.push(block));
  }

  private addRegion(block: Block, offset: number): void {
    block.group = this.diagram.vertex(`${block.state.id} region ${++block.regions}`, offset);
    Object.assign(block.group, { title: '', parent: block.state });
  }

  /** A `--` parts a composite state into regions that run side by side. */
  private divide(block: Block, offset: number): void {
    if (block.regions === 0) {
      this.addRegion(block, block.offset);
      for (const member of block.members) if (member.parent === block.state) nest(member, block.group);
    }
    this.addRegion(block, offset);
  }

  private note(offset: number): void {
    const { scanner, diagram } = this;
    const floating = scanner.quoted();
    if (floating !== undefined) {
      scanner.need(/as\s/iy, '"as" and the id of the note');
      Object.assign(this.state(), { shape: 'note', label: labelOf(floating, true) });
      return;
    }
    const isLeft = /^l/i.test(scanner.take(/\w+ of/y)!);
    const state = this.state();
    const label = this.text() ?? this.longNote(offset);
    // No id that an author writes has a space.
    const note = diagram.vertex(this.noteIds.make(`${state.id} note`), offset);
    Object.assign(note, { shape: 'note', label });
    this.notes.set(note, state);
    const [source, target] = isLeft ? [note, state] : [state, note];
    diagram.connect({ source, target, offset, line: 'dashed' });
  }

  private longNote(offset: number): string {
    const found = this.scanner.match(/([^]*?)\n[ \t]*end note\b/iy);
    if (!found) throw this.scanner.unclosed('note', 'end note', offset);
    return labelOf(found[1], true);
  }
}

export function parseStates(scanner: Scanner, diagram: MermaidDocument): Steps {
  return new StateDiagram(scanner, diagram).parse();
}
