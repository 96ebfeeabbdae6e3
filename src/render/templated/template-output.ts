/** One template's picture of one item, which is brought up to date when something that it read has changed. */
import { equal } from '../../support/plain.js';
import { GraphError, problemOf, warning, type Problem } from '../../support/problems.js';
import { readsChanged, type Reads, type Scope } from '../../templates/index.js';
import { createSvg, isA } from '../dom.js';
import type { TemplateBuilder } from '../template-spec.js';
import { scopeOf, variablesOf, type ItemVariables } from './variables.js';
import type { CompiledTemplate } from './template-store.js';
import { startsWithHtml, wrapElement, wrapMarkup } from './html-card.js';
import { LiveMarkup } from './patch/live-markup.js';
import { differIn, type Split } from './patch/split.js';
import type { Measured } from './measure/index.js';
import type { TemplateRunner } from './template-runner.js';

const RUNAWAY = 'It exceeded a limit for several items, so it is not run for the rest.';

export class TemplateOutput {
  /** The template's output. Undefined for a builder, and if the run failed. */
  split?: Split;
  /** The output is an HTML card. */
  isHtml = false;
  /** Made on demand, since most nodes of a large graph are never seen up close. It may lag behind the output. */
  element?: SVGGElement;
  measured?: Measured;
  /** Whether `measured` is of this very element, and not of a similar one or an earlier one. */
  exact = false;
  /** It has new values or states, which may have changed its size through CSS. */
  isUnchecked = false;
  /** The colours of its body may differ from those that were measured. */
  hasNewLooks = false;
  /** The element does not show the last output yet. */
  isBehind = true;
  /** Why the last run failed. */
  failure?: Problem;
  problems: Problem[] = [];
  /** Amends the elements that are made from an output. */
  adjust?: (holder: SVGGElement) => void;
  private markup?: string;
  private built?: Element;
  private live?: LiveMarkup;
  private reads?: Reads;
  private version = -1;
  private rulesVersion = -1;

  /** `subject` is how messages name the item. */
  constructor(
    public entry: CompiledTemplate,
    readonly subject: string,
  ) {}

  get failed(): boolean {
    return !!this.failure;
  }

  /** The `<style>` texts that the element relies on. */
  get sheets(): string[] {
    return this.live?.sheets ?? [];
  }

  /** Runs the template if it must. `wrap` makes the item's empty group. Returns whether the output is new. */
  refresh(runner: TemplateRunner, context: ItemVariables, wrap: () => SVGGElement): boolean {
    const scope = scopeOf(context);
    if (this.version === runner.version && this.reads && !readsChanged(this.reads, scope)) return false;
    const { markup, split, failure, problems } = this;
    const hasNewRules = this.rulesVersion !== runner.rulesVersion;
    if (this.version !== runner.version) this.exact = false;
    [this.version, this.rulesVersion] = [runner.version, runner.rulesVersion];
    this.problems = [];
    this.run(runner, context, scope, wrap);
    if (failure ?? this.failure ?? problems[0] ?? this.problems[0]) runner.problemsChanged = true;
    if (this.markup !== undefined && this.markup === markup && !hasNewRules) {
      this.reportRemoved(runner);
      return false;
    }

    this.split = undefined;
    this.isHtml = this.markup === undefined ? isA(this.built, HTMLElement) : startsWithHtml(this.markup);
    if (this.markup !== undefined) this.split = runner.split(this.entry.template!, this.source, split);
    this.isBehind = true;
    this.exact &&= !!split && !!this.split && this.keepsGeometry(runner, split, this.split);
    this.isUnchecked = this.exact;
    return true;
  }

  /** The picture as elements. It is the same group each time. */
  instantiate(runner: TemplateRunner): SVGGElement {
    if (!this.isBehind) return this.element!;
    this.isBehind = false;
    if (this.built) {
      // Its listeners are part of a builder's element, so that replaces the last one.
      const holder = (this.element ??= createSvg('g'));
      holder.replaceChildren(this.isHtml ? wrapElement(this.built) : this.built);
      this.adjust?.(runner.adopt(holder));
    } else {
      this.element = (this.live ??= new LiveMarkup()).update(runner, this.source, this.split!, this.adjust);
      this.reportRemoved(runner);
    }
    return this.element;
  }

  private get source(): string {
    return this.isHtml ? wrapMarkup(this.markup!) : this.markup!;
  }

  private run(runner: TemplateRunner, context: ItemVariables, scope: Scope, wrap: () => SVGGElement): void {
    this.markup = this.built = this.failure = undefined;
    // A builder, and a run that fails, depend on the whole of all that they look up.
    const seen: Reads = (this.reads = new Map());
    const watched: Scope = (name) => {
      // One value a run: reads of an object's members are followed by its identity.
      if (!seen.has(name)) seen.set(name, { value: scope(name), whole: true });
      return seen.get(name)!.value;
    };
    try {
      const { builder } = this.entry.spec;
      if (runner.isRunaway(this.entry)) throw new GraphError('template-skipped', RUNAWAY);
      runner.reporting(this.report, () => {
        if (builder) this.built = build(builder, context, watched);
        else
          ({ output: this.markup, reads: this.reads } = runner.render(this.entry.template!, watched, wrap));
      });
    } catch (thrown) {
      this.failure = problemOf(thrown, 'template-failed', 'It threw an error');
      if (runner.isRunaway(this.entry)) this.reads = undefined;
      if (this.failure.code.startsWith('limit-')) runner.noteLimit(this.entry);
    }
  }

  /**
   * Whether the last measurement can stand for now. A drawing that is shown is checked after the next frame. One that
   * is not must not differ in anything that could change its outline or its colour on the canvas.
   */
  private keepsGeometry(runner: TemplateRunner, before: Split, now: Split): boolean {
    if (!this.live?.canPatch(runner, now) || differIn('geometry', before, now)) return false;
    this.hasNewLooks ||= differIn('looks', before, now);
    return this.element!.isConnected || (now.structure.hasBody && !this.isHtml && !this.hasNewLooks);
  }

  private reportRemoved(runner: TemplateRunner): void {
    if (!this.live?.removed.length) return;
    const { where } = this.entry.spec;
    const message = `Unsafe markup was removed from the output of the ${where}: ${[...new Set(this.live.removed)].join(', ')}.`;
    this.report(warning('unsafe-markup', message, where));
    runner.problemsChanged = true;
  }

  private readonly report = (problem: Problem): void => {
    if (!this.problems.some((other) => equal(other, problem))) this.problems.push(problem);
  };
}

const given = new WeakSet<Element>();

/** A builder is the page's own code, so its element is trusted. */
function build(builder: TemplateBuilder, context: ItemVariables, scope: Scope): Element {
  const result: unknown = builder(variablesOf(context, scope));
  if (!isA(result, Element)) throw new Error('the builder must return an SVG element or an HTML element');
  if (!isA(result, SVGElement) && /^(svg|g|rect|circle|path|text)$/.test(result.localName))
    throw new Error('the builder must return an SVG element, made with createElementNS');
  // A builder may give one element for every item, or one from the page, and an element has only one place.
  if (given.has(result) || result.isConnected) return result.cloneNode(true) as Element;
  given.add(result);
  return result;
}
