/** The statements of a flowchart. */
import { checkLimit } from '../../support/limits.js';
import type { Steps } from '../../support/slices.js';
import { DIRECTIONS, type MermaidDocument, type Edge, type Vertex } from './document.js';
import { readArrow, type Arrow } from './flow-links.js';
import { ID, readShape, setProperties } from './flow-nodes.js';
import type { Scanner } from './scanner.js';
import { readProperties } from './settings.js';
import {
  addCss,
  eachStatement,
  readClassSuffix,
  readCss,
  readDirection,
  readNames,
  readShared,
} from './statements.js';
import { Subgraphs } from './subgraphs.js';

const STATEMENT_END = /(?=[\n;]|%%|$)/y;

class Flowchart {
  private readonly subgraphs: Subgraphs;
  private readonly edgeById = new Map<string, Edge>();

  constructor(
    private readonly scanner: Scanner,
    private readonly diagram: MermaidDocument,
  ) {
    this.subgraphs = new Subgraphs(scanner, diagram);
  }

  *parse(): Steps {
    const { scanner, diagram } = this;
    if (scanner.take(STATEMENT_END) === undefined) {
      const word = scanner.need(/(?:TB|TD|BT|LR|RL|BR|v)\b|[<>^]/y, 'a direction (TB, TD, BT, LR or RL)');
      diagram.direction = DIRECTIONS.get(word)!;
    }
    yield* eachStatement(scanner, (offset) => this.statement(offset));
    this.subgraphs.finish();
  }

  private *statement(offset: number): Steps {
    const { scanner, diagram } = this;
    // Outside a subgraph, Mermaid reads a `direction` and takes no notice of it.
    if (this.subgraphs.read(offset) || readDirection(scanner)) return;
    if (scanner.take(/linkStyle[ \t]/y)) return this.linkStyle(offset);
    if (readShared(scanner, diagram, (id) => this.edgeById.has(id) || diagram.vertex(id, offset))) return;
    if (this.edgeProperties()) return;
    let sources = yield* this.nodes();
    for (let arrow; (arrow = readArrow(scanner));) {
      const start = scanner.at;
      scanner.skipBlank();
      if (scanner.isAtEnd) scanner.at = start;
      const targets = yield* this.nodes();
      yield* this.connect(sources, targets, arrow, start);
      sources = targets;
    }
    scanner.need(STATEMENT_END, 'a link such as "-->", or the end of the line');
  }

  /** Reads `a & b & c`. */
  private *nodes(): Steps<Vertex[]> {
    const { scanner, diagram } = this;
    const vertices: Vertex[] = [];
    do {
      if (scanner.isBreak()) yield;
      const offset = scanner.skipSpace();
      const vertex = diagram.vertex(scanner.need(ID, 'the id of a node'), offset);
      readShape(scanner, vertex);
      readClassSuffix(scanner, diagram, vertex.id);
      const properties = readProperties(scanner);
      if (properties) setProperties(diagram, vertex, properties, offset);
      readClassSuffix(scanner, diagram, vertex.id);
      this.subgraphs.mention(vertex);
      vertices.push(vertex);
    } while (scanner.match(/[ \t]*&/y));
    return vertices;
  }

  private *connect(sources: Vertex[], targets: Vertex[], { id, ...arrow }: Arrow, offset: number): Steps {
    const { edges } = this.diagram;
    checkLimit('links', edges.length + sources.length * targets.length);
    for (const source of sources) {
      for (const target of targets) {
        if (this.scanner.isBreak()) yield;
        this.diagram.connect({ source, target, offset, ...arrow });
      }
    }
    if (id === undefined || this.edgeById.has(id)) return;
    // The id is for the link between the two nodes that stand beside it.
    const named = edges[edges.length - targets.length];
    named.id = id;
    this.edgeById.set(id, named);
  }

  /** Reads `id@{ … }`, if the id is a link's. */
  private edgeProperties(): boolean {
    const { scanner } = this;
    const start = scanner.at;
    const edge = this.edgeById.size > 0 ? this.edgeById.get(scanner.take(ID) ?? '') : undefined;
    const properties = edge && readProperties(scanner);
    if (properties) Object.assign(((edge.fields ??= {}).properties ??= {}) as object, properties);
    else scanner.at = start;
    return !!properties;
  }

  private linkStyle(offset: number): void {
    const { scanner, diagram } = this;
    const places = readNames(scanner, 'the number of a link, or "default"', /\d+|default\b/y);
    const curve = scanner.take(/interpolate[ \t]+(\w+)/y);
    const css = readCss(scanner);
    for (const place of places) {
      const edge = diagram.edges[Number(place)];
      if (place === 'default') {
        addCss(diagram.edgeCss, css);
        diagram.curve = curve ?? diagram.curve;
      } else if (edge) {
        edge.css = addCss(edge.css ?? new Map(), css);
        if (curve) (edge.fields ??= {}).curve = curve;
      } else {
        const message = `linkStyle names link ${place}, but links are numbered from 0 and it comes after only ${diagram.edges.length}. It is ignored.`;
        diagram.draft.warn('invalid-value', message, offset);
      }
    }
  }
}

export function parseFlowchart(scanner: Scanner, diagram: MermaidDocument): Steps {
  return new Flowchart(scanner, diagram).parse();
}
