/** Reads a `<graph-template>` into plain values. */
import type { Fields } from '../../model/data.js';
import { error, quote, warning, type Report } from '../../support/problems.js';
import { check, choiceKind, isUnset, SIZE, TEXT } from '../../support/value-checks.js';
import { TEMPLATE_KINDS, type TemplateKind, type TemplateSpec } from '../../render/template-spec.js';
import { startsWithHtml } from '../../render/templated/html-card.js';
import { kebabCase } from '../../support/names.js';
import type { GraphTemplate } from '../graph-template.js';
import { inlineSource } from './inline-source.js';

const KIND = choiceKind(TEMPLATE_KINDS);
const SIZES = [
  'width',
  'height',
  'minWidth',
  'minHeight',
  'reservedWidth',
  'reservedHeight',
  'margin',
  'gap',
] as const;

/** Undefined where the kind is unknown. */
export function specOf(element: GraphTemplate, report: Report): TemplateSpec | undefined {
  const [type, name] = [element.type, element.name].map((value) => TEXT.read(value) || undefined);
  const words = Object.entries({
    kind: element.kind,
    type,
    name,
    src: element.src && String(element.src),
  }).filter(([, value]) => value);
  const where = `<graph-template${words.map(([key, value]) => ` ${key}=${quote(value)}`).join('')}>`;
  const kind = isUnset(element.kind) ? 'node' : check(KIND, element.kind, 'kind', where, report);
  if (!kind) return undefined;
  const size = (key: (typeof SIZES)[number] | 'minZoom' | 'maxZoom'): number | undefined =>
    check(SIZE, element[key], kebabCase(key), where, report);
  const sizes = Object.fromEntries(SIZES.map((key) => [key, size(key)]));
  const given: Fields = {
    ...sizes,
    defaultWidth: sizes.width,
    defaultHeight: sizes.height,
    icon: element.icon,
    isContainer: element.container,
    container: element.container,
  };
  const definition = Object.fromEntries(Object.entries(given).filter(([, value]) => !isUnset(value)));
  const spec = {
    kind,
    type,
    name,
    where,
    definition,
    schema: element.schema,
    minZoom: size('minZoom'),
    maxZoom: size('maxZoom'),
  };
  return { ...spec, ...sourceOf(element, where, kind) };
}

/** Line 1 is the first line of the source, and not the rest of the line with the tag that holds it. */
const fromFirstLine = (text: string): string => text.replace(/^[ \t]*\n/, '');

/** The parser renames a stray `<image>` to `<img>`, so that one tells nothing. */
function isHtmlCard({ children }: ParentNode): boolean {
  const first = [...children].find(({ localName }) => localName !== 'style');
  return (
    !!first && !(first.localName === 'img' && !first.hasAttribute('src')) && startsWithHtml(first.outerHTML)
  );
}

function sourceOf(
  element: GraphTemplate,
  where: string,
  kind: TemplateKind,
): Pick<TemplateSpec, 'builder' | 'text' | 'src' | 'fault'> {
  if (typeof element.builder === 'function') return { builder: element.builder };
  if (!isUnset(element.source)) return { text: String(element.source) };
  if (element.src) return { src: String(element.src) };
  const script = element.querySelector(':scope > script:not([type*=json])');
  if (script) return { text: fromFirstLine(script.textContent) };
  const content = element.querySelector<HTMLTemplateElement>(':scope > template')?.content;
  if (content) element.watch(content);
  if (kind === 'style') return { text: (content ?? element).textContent };
  const root = content ?? element;
  const { text, broken } = inlineSource(root, kind === 'tooltip' || kind === 'details' || isHtmlCard(root));
  if (!text.trim()) return { fault: warning('empty-template', `The ${where} has no source.`, where) };
  if (!broken) return { text: fromFirstLine(text) };
  const message =
    `In the ${where}, the HTML parser has damaged nunjucks code in the tag ${broken}, because it is between ` +
    'attributes, or uses the same quotes as its attribute. Put the source in a <script type="text/nunjucks"> child.';
  return { fault: error('template-mangled', message, where) };
}
