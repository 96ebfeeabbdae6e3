/** The templates and icons of one element, loaded and compiled, and which of them serves an item. */
import type { GraphCluster, GraphLink, GraphNode } from '../../model/graph.js';
import { error, problemOf, quote, warning, type Problem, type Report } from '../../support/problems.js';
import { TEXT } from '../../support/value-checks.js';
import { compileTemplate, type Template } from '../../templates/index.js';
import type { TemplateKind, TemplateSpec } from '../template-spec.js';
import { markupFaults } from './mistakes/markup-faults.js';
import { traitsOf, type Traits } from './traits.js';
import { urlIn, whenTried, type TemplateFiles } from '../template-files.js';

/** A template that is ready to run: it has a `template`, or its spec has a `builder`. */
export interface CompiledTemplate {
  spec: TemplateSpec;
  text: string;
  template?: Template;
  /** It is `SLOT_TEMPLATE`. */
  isSlot?: boolean;
}

const SLOT = '<slot></slot>';
/** Draws a node that has a child with its slot, and no template that places that. */
export const SLOT_TEMPLATE: CompiledTemplate = {
  spec: { kind: 'node', where: 'slot', definition: {} },
  text: SLOT,
  template: compileTemplate(SLOT),
  isSlot: true,
};

export interface StoreSource {
  specs: TemplateSpec[];
  templateBase?: string;
  iconBase?: string;
}

const FALLBACK_ICON =
  '<svg width="16" height="16" viewBox="0 0 16 16"><rect x="1.5" y="1.5" width="13" height="13" rx="3" ' +
  'fill="none" stroke="#8a93a0" stroke-dasharray="3 2"/></svg>';

function isFallback({ type, name }: TemplateSpec): boolean {
  return type === undefined && name === undefined;
}

export class TemplateStore {
  private iconChanges = 0;
  private source: StoreSource = { specs: [] };
  private entries: CompiledTemplate[] = [];
  /** By kind and type. A type whose template is broken has an empty list, and so the built-in shape. */
  private byType = new Map<string, CompiledTemplate[]>();
  private compiled = new Map<string, Template>();
  private readonly traits = new WeakMap<CompiledTemplate, Traits>();
  private readonly faults = new WeakMap<Template, Problem[]>();
  private readonly awaited = new WeakSet<object>();

  /** `whenIconArrives` is given the promise of each icon that a template is waiting for. */
  constructor(
    private readonly files: TemplateFiles,
    private readonly whenIconArrives: (arrival: Promise<void>) => void,
  ) {}

  /** Changes when icons do, so that the templates that asked for one run again. */
  get iconVersion(): number {
    return this.iconChanges + this.files.recoveries;
  }

  /** Loads and compiles all that the nodes and links need, except icons. Gives a function that puts it to use. */
  async load(
    source: StoreSource,
    nodes: readonly GraphNode[],
    links: readonly GraphLink[],
    report: Report,
  ): Promise<() => void> {
    const [entries, byType, compiled] = [
      [] as CompiledTemplate[],
      new Map<string, CompiledTemplate[]>(),
      new Map<string, Template>(),
    ];
    const add = (spec: TemplateSpec, key: string): void => {
      const entry = this.compile(spec, compiled, report);
      if (entry) entries.push(entry);
      if (spec.type !== undefined || isFallback(spec))
        byType.set(key, [...(byType.get(key) ?? []), ...(entry ? [entry] : [])]);
    };
    const { files } = this;
    await Promise.all(source.specs.map((spec) => spec.src && whenTried(files.get(spec.src))));
    for (const spec of source.specs) add(spec, keyOf(spec.kind, spec.type));

    const { templateBase } = source;
    const tried = new Set<string>();
    for (let wanted = templateBase ? missing(nodes, links, byType, tried) : []; wanted.length > 0;) {
      const specs = wanted.flatMap(([kind, type]) => specInFolder(templateBase!, kind, type, report) ?? []);
      await Promise.all(specs.map((spec) => whenTried(files.get(spec.src!, true))));
      for (const spec of specs) {
        const { problem } = files.get(spec.src!);
        if (problem) report(problem);
        else add(spec, keyOf(spec.kind, spec.type));
      }
      wanted = missing(nodes, links, byType, tried);
    }

    const icons = (list: CompiledTemplate[]): string =>
      list.map(({ spec, text }) => (spec.kind === 'icon' ? spec.name + text : '')).join();
    return () => {
      if (source.iconBase !== this.source.iconBase || icons(entries) !== icons(this.entries))
        this.iconChanges++;
      this.source = source;
      this.entries = entries;
      this.byType = byType;
      this.compiled = compiled;
    };
  }

  ofKind(kind: TemplateKind): CompiledTemplate[] {
    return this.entries.filter(({ spec }) => spec.kind === kind);
  }

  /** The templates, one for each level of detail, of the first of `types` that has any; else the fallbacks. */
  levelsFor(kind: TemplateKind, types: readonly string[]): CompiledTemplate[] {
    for (const type of types) {
      const levels = this.byType.get(keyOf(kind, type));
      if (levels) return levels;
    }
    return this.fallbacks(kind);
  }

  fallbacks(kind: TemplateKind): CompiledTemplate[] {
    return this.byType.get(keyOf(kind, undefined)) ?? [];
  }

  /** The text of every template that another can name. While it is the same, so is each `include`. */
  get partials(): string {
    return this.entries
      .map(({ spec, text }) => (spec.name === undefined || spec.kind === 'icon' ? '' : spec.name + text))
      .join('');
  }

  /** Text with the name of every variable that a template may read. For a builder, that is its source. */
  get reads(): string {
    return this.entries.map(({ spec, template }) => template?.survey.reads ?? spec.builder).join();
  }

  readonly partial = (name: string): Template | undefined =>
    this.entries.find(({ spec }) => spec.name === name && spec.kind !== 'icon')?.template;

  /** What a template does, together with those that it includes, imports or extends. */
  traitsOf(entry: CompiledTemplate): Traits {
    if (!this.traits.has(entry)) {
      const named = this.entries.filter(({ spec }) => spec.name !== undefined);
      const surveys = new Set(entry.template && [entry.template.survey]);
      for (const { partials } of surveys) {
        for (const { spec, template } of named)
          if (template && partials.some((name) => (name ?? spec.name) === spec.name))
            surveys.add(template.survey);
      }
      this.traits.set(entry, traitsOf([...surveys]));
    }
    return this.traits.get(entry)!;
  }

  hasIcon(name: string): boolean {
    return !!this.source.iconBase || this.inlineIcon(name) !== undefined;
  }

  /** An icon's markup. It is empty while the icon loads, and a placeholder where there is none. */
  icon(name: string, report: Report): string {
    const inline = this.inlineIcon(name);
    if (inline) return inline.text;
    const { iconBase } = this.source;
    if (!iconBase) {
      const message = `There is no icon ${quote(name)}. Add a <graph-template kind="icon" name=${quote(name)}>, or set icon-base.`;
      report(warning('missing-icon', message, `icon ${quote(name)}`));
      return FALLBACK_ICON;
    }
    try {
      const file = this.files.get(urlIn(iconBase, name), true);
      if (file.problem) report(file.problem);
      const loading = whenTried(file);
      if (loading && !this.awaited.has(file)) {
        this.awaited.add(file);
        this.whenIconArrives(loading.then(() => void this.iconChanges++));
      }
      return loading ? '' : (file.value ?? FALLBACK_ICON);
    } catch (thrown) {
      report(problemOf(thrown, 'load-failed', `Could not load the icon ${quote(name)}`));
      return FALLBACK_ICON;
    }
  }

  private inlineIcon(name: string): CompiledTemplate | undefined {
    return this.entries.find(({ spec }) => spec.kind === 'icon' && (spec.name ?? spec.type) === name);
  }

  private compile(
    spec: TemplateSpec,
    compiled: Map<string, Template>,
    report: Report,
  ): CompiledTemplate | undefined {
    const file = spec.src ? this.files.get(spec.src) : { value: spec.text, problem: spec.fault };
    if (file.problem) return void report(file.problem);
    const text = file.value ?? '';
    if (spec.builder || spec.kind === 'icon' || spec.kind === 'style') return { spec, text };
    try {
      // An unchanged source keeps its template, which is how its nodes know that they need not run again.
      const key = JSON.stringify([spec.name, text]);
      const template = this.compiled.get(key) ?? compileTemplate(text, spec.name);
      compiled.set(key, template);
      if (!this.faults.has(template)) this.faults.set(template, markupFaults(text, spec.where));
      this.faults.get(template)!.forEach(report);
      return { spec, text, template };
    } catch (thrown) {
      report(failureOf({ spec }, thrown));
      return undefined;
    }
  }
}

/** The problem with a template that has thrown. */
export function failureOf({ spec: { where } }: Pick<CompiledTemplate, 'spec'>, thrown: unknown): Problem {
  const { code, message, line, column } = problemOf(thrown, 'template-failed', 'It threw an error');
  return error(code, `In the ${where}: ${message}`, { where, line, column });
}

function keyOf(kind: TemplateKind, type: string | undefined): string {
  return type === undefined ? kind : `${kind} ${type}`;
}

/** The template types that a link or a cluster picks by. Only a link's own `template` is looked for in the folder. */
export function typesOf({ data, type }: GraphLink | GraphCluster): string[] {
  return [TEXT.read(data.template), type].filter((name) => name !== undefined);
}

/** For each item, the next name that it would pick and that has neither a template nor been tried. */
function missing(
  nodes: readonly GraphNode[],
  links: readonly GraphLink[],
  byType: Map<string, CompiledTemplate[]>,
  tried: Set<string>,
): [TemplateKind, string][] {
  const wanted = new Map<string, [TemplateKind, string]>();
  const want = (kind: TemplateKind, types: readonly string[]): void => {
    const type = types.find((name) => byType.has(keyOf(kind, name)) || !tried.has(keyOf(kind, name)));
    if (type !== undefined && !byType.has(keyOf(kind, type))) wanted.set(keyOf(kind, type), [kind, type]);
  };
  for (const node of nodes) want('node', node.templates);
  for (const link of links) if (link.data.template) want('link', typesOf(link).slice(0, 1));
  for (const key of wanted.keys()) tried.add(key);
  return [...wanted.values()];
}

function specInFolder(
  folder: string,
  kind: TemplateKind,
  type: string,
  report: Report,
): TemplateSpec | undefined {
  try {
    const src = urlIn(folder, type);
    return { kind, type, src, where: `template ${src}`, definition: {} };
  } catch (thrown) {
    report(problemOf(thrown, 'load-failed', `Could not load the template ${quote(type)}`));
    return undefined;
  }
}
