/** Reads the documented fields of one item, with their aliases, into the typed shape. */
import {
  LABEL_ANCHORS,
  LABEL_VISIBILITIES,
  SHAPES,
  type Fields,
  type StoredCluster,
  type StoredLink,
  type StoredNode,
} from './data.js';
import type { Arrows, GraphCluster, GraphLink, GraphNode, Label } from './graph.js';
import { quote, type Report } from '../support/problems.js';
import {
  check,
  choiceKind,
  COLOR,
  FLAG,
  FRACTION,
  IMAGE_URL,
  isRecord,
  isUnset,
  LINK_URL,
  NUMBER,
  POSITIVE,
  SIZE,
  TEXT,
  type Kind,
} from '../support/value-checks.js';

export const SHAPE = choiceKind(SHAPES);
export const LABEL_VISIBILITY = choiceKind(LABEL_VISIBILITIES);
const LABEL_ANCHOR = choiceKind(LABEL_ANCHORS);

const STRENGTHS = new Map([
  ['strong', 0.5],
  ['weak', 0.3],
  ['loose', 0],
]);

export const STRENGTH: Kind<number> = {
  ...NUMBER,
  expected: 'a finite number, strong, weak or loose',
  read: (value) => STRENGTHS.get(value as string) ?? NUMBER.read(value),
};

const ARROW_END = choiceKind(['head', 'tail', 'both']);
const ARROWS: Kind<Arrows> = {
  ...FLAG,
  expected: 'true, false, head, tail or both',
  read(value) {
    const flag = FLAG.read(value);
    return flag === undefined ? ARROW_END.read(value) : flag ? 'head' : 'none';
  },
};

/** What `curvature: true` stands for. */
const CURVED = 0.3;
const CURVATURE: Kind<number> = {
  ...NUMBER,
  read: (value) => (typeof value === 'boolean' ? Number(value) * CURVED : NUMBER.read(value)),
};

const PIXELS_PER: Record<string, number> = { px: 1, pt: 4 / 3, em: 16, rem: 16 };
const FONT_SIZE: Kind<number> = {
  ...POSITIVE,
  expected: 'a number above 0, or a length in px, pt, em or rem',
  read(value) {
    const [, amount, unit] = /^([\d.]+)(px|pt|r?em)$/.exec(TEXT.read(value) ?? '') ?? [];
    return POSITIVE.read(unit ? Number(amount) * PIXELS_PER[unit] : value);
  },
};

export const DASHES: Kind<number[]> = {
  ...SIZE,
  expected: 'a list of lengths such as "6 4"',
  read(value) {
    if (value === 'none') return [];
    const parts = Array.isArray(value)
      ? value
      : TEXT.read(value)
          ?.trim()
          .split(/(?:px)?[\s,]+|px$/)
          .filter(Boolean);
    const lengths = parts?.map(SIZE.read);
    return lengths?.every((length) => length !== undefined) ? lengths : undefined;
  },
};

/** Checked access to the fields of an item, or of an object inside it. */
class FieldReader {
  constructor(
    readonly fields: Fields,
    private readonly kind: string,
    private readonly id: string,
    private readonly report: Report,
    private readonly prefix = '',
  ) {}

  get<T>(kind: Kind<T>, key: string): T | undefined {
    const value = this.fields[key];
    if (isUnset(value)) return undefined;
    const result = kind.read(value);
    if (result !== undefined) return result;
    // JSON cannot hold these, so they would come back from storage as null.
    if (typeof value === 'number' && !Number.isFinite(value)) delete this.fields[key];
    return check(kind, value, this.prefix + key, `${this.kind} ${quote(this.id)}`, this.report);
  }

  inside(key: string): FieldReader {
    const value = this.fields[key];
    if (!isRecord(value)) return NOTHING;
    return new FieldReader(value, this.kind, this.id, this.report, `${this.prefix}${key}.`);
  }
}

const NO_TEMPLATES: readonly string[] = [];
const NOTHING = new FieldReader({}, '', '', () => {});

/** The label's text is left empty where the item gives none. */
function readLabel(item: FieldReader): { label: Label; given: boolean } {
  const parts = item.inside('label');
  if (parts === NOTHING) {
    return {
      label: { text: item.get(TEXT, 'label') ?? '' },
      given: TEXT.read(item.fields.label) !== undefined,
    };
  }
  const label = {
    text: parts.get(TEXT, 'text') ?? '',
    color: parts.get(COLOR, 'color'),
    fontSize: parts.get(FONT_SIZE, 'fontSize'),
    offsetX: parts.get(NUMBER, 'offsetX'),
    offsetY: parts.get(NUMBER, 'offsetY'),
    anchor: parts.get(LABEL_ANCHOR, 'anchor'),
    opacity: parts.get(FRACTION, 'opacity'),
    borderColor: COLOR.read(parts.fields.borderColor),
    tooltip: TEXT.read(parts.fields.hoverText),
  };
  return { label, given: TEXT.read(parts.fields.text) !== undefined };
}

function readImage(node: FieldReader): GraphNode['image'] {
  const parts = node.inside('image');
  const url = parts === NOTHING ? node.get(IMAGE_URL, 'image') : parts.get(IMAGE_URL, 'url');
  return url
    ? { url, width: parts.get(POSITIVE, 'width'), height: parts.get(POSITIVE, 'height') }
    : undefined;
}

/** Leto Modelizer's position, which a position or a pin of our own overrides. */
function readCorner(data: StoredNode, { fields }: FieldReader): GraphNode['corner'] {
  const [x, y] = [NUMBER.read(fields.x), NUMBER.read(fields.y)];
  return x === undefined || y === undefined || !isUnset(data.x ?? data.y ?? data.fx ?? data.fy)
    ? undefined
    : { x, y };
}

function count(value: unknown): number {
  return Array.isArray(value) ? value.length : (SIZE.read(value) ?? (value ? 1 : 0));
}

export function readNode(data: StoredNode, index: number, report: Report): GraphNode {
  const node = new FieldReader(data, 'node', data.id, report);
  const style = node.inside('style');
  const definition = node.inside('definition');
  const drawOption = node.inside('drawOption');
  const popup = node.inside('popup');
  const { label, given } = readLabel(node);
  const name = TEXT.read(data.name) || undefined;
  if (!given) label.text = name ?? data.id;
  label.color ??= style.get(COLOR, 'textColor');
  const type = node.get(TEXT, 'type');
  const definitionType = definition.get(TEXT, 'type');
  const templates = [node.get(TEXT, 'template'), definition.get(TEXT, 'model'), type, definitionType].filter(
    (entry) => entry !== undefined,
  );
  return {
    id: data.id,
    index,
    data,
    degree: 0,
    inDegree: 0,
    outDegree: 0,
    type: type ?? definitionType,
    templates: templates.length > 0 ? templates : NO_TEMPLATES,
    label,
    hasLabel: given || name !== undefined,
    group: node.get(TEXT, 'group'),
    cluster: node.get(TEXT, 'cluster') ?? node.get(TEXT, 'clusterId'),
    parent: node.get(TEXT, 'parent'),
    container: data.container === true || definition.fields.isContainer === true,
    x: node.get(NUMBER, 'x'),
    y: node.get(NUMBER, 'y'),
    corner: readCorner(data, drawOption),
    fx: node.get(NUMBER, 'fx'),
    fy: node.get(NUMBER, 'fy'),
    focus: node.get(FLAG, 'focus') ?? data.isFocused === true,
    radius: node.get(SIZE, 'radius') ?? style.get(SIZE, 'radius'),
    scale: node.get(POSITIVE, 'scale'),
    width: node.get(SIZE, 'width') ?? drawOption.get(SIZE, 'width'),
    height: node.get(SIZE, 'height') ?? drawOption.get(SIZE, 'height'),
    shape: node.get(SHAPE, 'shape'),
    color: node.get(COLOR, 'color') ?? style.get(COLOR, 'fill'),
    borderColor: node.get(COLOR, 'borderColor') ?? style.get(COLOR, 'stroke'),
    borderWidth: node.get(SIZE, 'borderWidth') ?? style.get(SIZE, 'strokeWidth'),
    opacity: node.get(FRACTION, 'opacity'),
    image: readImage(node),
    href: node.get(LINK_URL, 'href') ?? node.get(LINK_URL, 'navUrl'),
    tooltip: node.get(TEXT, 'tooltip') ?? node.get(TEXT, 'hoverText') ?? label.tooltip,
    popup:
      popup === NOTHING
        ? undefined
        : { title: popup.get(TEXT, 'title'), content: popup.get(TEXT, 'content') },
    errors: count(data.errors),
    warnings: count(data.warnings),
    hide: node.get(FLAG, 'hide') ?? drawOption.get(FLAG, 'hide') ?? false,
  };
}

export function readLink(
  data: StoredLink,
  index: number,
  source: GraphNode,
  target: GraphNode,
  report: Report,
): GraphLink {
  const link = new FieldReader(data, 'link', data.id, report);
  const style = link.inside('style');
  const arrow = style.inside('arrow');
  const labelStyle = style.inside('label');
  const { label, given } = readLabel(link);
  label.color ??= labelStyle.get(COLOR, 'textColor');
  return {
    id: data.id,
    index,
    data,
    source,
    target,
    sourceAnchor: link.get(TEXT, 'sourceAnchor'),
    targetAnchor: link.get(TEXT, 'targetAnchor'),
    type: link.get(TEXT, 'type'),
    arrows:
      link.get(ARROWS, 'directed') ??
      arrow.get(ARROWS, 'enabled') ??
      (data.marker === true ? 'head' : undefined),
    arrowSize: arrow.get(POSITIVE, 'size'),
    arrowColor: arrow.get(COLOR, 'fill'),
    label: given || label.color || label.fontSize ? label : undefined,
    labelVisibility:
      labelStyle.get(FLAG, 'enabled') === false ? 'none' : labelStyle.get(LABEL_VISIBILITY, 'visibility'),
    labelBackground: labelStyle.get(COLOR, 'backgroundFill'),
    distance: link.get(SIZE, 'distance') ?? link.get(SIZE, 'length'),
    stretches: isUnset(data.distance),
    strength: link.get(STRENGTH, 'strength'),
    padding: link.get(SIZE, 'padding'),
    width: link.get(SIZE, 'width') ?? style.get(SIZE, 'strokeWidth'),
    curvature: link.get(CURVATURE, 'curvature'),
    color: link.get(COLOR, 'color') ?? style.get(COLOR, 'stroke'),
    opacity: link.get(FRACTION, 'opacity') ?? style.get(FRACTION, 'opacity'),
    dashes: link.get(DASHES, 'dashPattern') ?? style.get(DASHES, 'dashArray'),
    tooltip: link.get(TEXT, 'tooltip') ?? link.get(TEXT, 'hoverText') ?? label.tooltip,
  };
}

export function readCluster(data: StoredCluster, report: Report): GraphCluster {
  const cluster = new FieldReader(data, 'cluster', data.id, report);
  const { label, given } = readLabel(cluster);
  return {
    id: data.id,
    data,
    label: given ? label.text : (TEXT.read(data.name) ?? data.id),
    type: cluster.get(TEXT, 'type'),
    parent: cluster.get(TEXT, 'parent'),
    collapsed: cluster.get(FLAG, 'collapsed') ?? cluster.get(FLAG, 'isCollapsed') ?? false,
    color: cluster.get(COLOR, 'color'),
    borderColor: cluster.get(COLOR, 'borderColor'),
    opacity: cluster.get(FRACTION, 'opacity'),
    tooltip: cluster.get(TEXT, 'tooltip') ?? cluster.get(TEXT, 'hoverText'),
  };
}
