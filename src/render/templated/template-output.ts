/** One template's picture of one item, which is made again only when something that it read has changed. */
import { equal } from '../../support/plain.js';
import { GraphError, warning, type Problem } from '../../support/problems.js';
import { readsChanged, type Reads, type Scope } from '../../templates/index.js';
import { createSvg, isA } from '../dom.js';
import type { TemplateBuilder } from '../template-spec.js';
import { scopeOf, variablesOf, type ItemVariables } from './variables.js';
import { failureOf, type CompiledTemplate } from './template-store.js';
import type { Measured } from './measure/index.js';
import type { TemplateRunner } from './template-runner.js';

const RUNAWAY = 'It exceeded a limit for several items, so it is not run for the rest.';

export class TemplateOutput {
  /** The template's output. Undefined for a builder, and where the run failed. */
  markup?: string;
  /** Made on demand, since most nodes of a large graph are never seen up close. */
  element?: SVGGElement;
  /** The `<style>` texts that the element relies on. */
  sheets: string[] = [];
  measured?: Measured;
  /** Whether `measured` is of this very element, and not of a similar one or an earlier one. */
  exact = false;
  failed = false;
  problems: Problem[] = [];
  private reads?: Reads;
  private built?: SVGElement;
  private version = -1;
  private rulesVersion = -1;

  /** `subject` is how messages name the item. */
  constructor(
    public entry: CompiledTemplate,
    private readonly subject: string,
  ) {}

  /** Runs the template if it must. `wrap` makes the item's empty group. */
  refresh(runner: TemplateRunner, context: ItemVariables, wrap: () => SVGGElement): void {
    const scope = scopeOf(context);
    if (this.version === runner.version && this.reads && !readsChanged(this.reads, scope)) return;
    const before = { markup: this.markup, problems: this.problems, version: this.version };
    if (this.rulesVersion !== runner.rulesVersion) before.markup = undefined;
    [this.version, this.rulesVersion] = [runner.version, runner.rulesVersion];
    this.problems = [];
    this.markup = this.built = undefined;
    // A builder, and a run that fails, depend on the whole of all that they look up.
    const seen: Reads = new Map();
    const watched: Scope = (name) => {
      // One value a run: reads of an object's members are followed by its identity.
      if (!seen.has(name)) seen.set(name, { value: scope(name), whole: true });
      return seen.get(name)!.value;
    };
    try {
      const { builder } = this.entry.spec;
      this.reads = seen;
      if (runner.isRunaway(this.entry)) throw new GraphError('template-skipped', RUNAWAY);
      runner.reporting(this.report, () => {
        if (builder) this.built = build(builder, context, watched);
        else
          ({ output: this.markup, reads: this.reads } = runner.render(this.entry.template!, watched, wrap));
      });
      this.failed = false;
    } catch (thrown) {
      const skipped = runner.isRunaway(this.entry);
      const problem = failureOf(this.entry, thrown, skipped ? undefined : this.subject);
      this.problems.push(problem);
      if (problem.code.startsWith('limit-')) runner.noteLimit(this.entry);
      if (skipped) this.reads = undefined;
      this.failed = true;
    }
    if (this.problems.length + before.problems.length > 0) runner.problemsChanged = true;
    if (this.markup !== undefined && this.markup === before.markup) {
      this.problems.push(...before.problems.filter(({ code }) => code === 'unsafe-markup'));
      if (before.version !== this.version) this.exact = false;
    } else {
      this.element = undefined;
      this.exact = false;
    }
  }

  /** The picture as elements. */
  instantiate(runner: TemplateRunner): SVGGElement {
    if (this.element) return this.element;
    if (this.built) return (this.element = runner.adopt(createSvg('g', {}, this.built)));
    const { holder, sheets, removed } = runner.parse(this.markup ?? '');
    if (removed.length > 0) {
      const { where } = this.entry.spec;
      const message = `Unsafe markup was removed from the output of the ${where}: ${[...new Set(removed)].join(', ')}.`;
      this.report(warning('unsafe-markup', message, where));
      runner.problemsChanged = true;
    }
    this.sheets = sheets;
    return (this.element = holder);
  }

  private readonly report = (problem: Problem): void => {
    if (!this.problems.some((other) => equal(other, problem))) this.problems.push(problem);
  };
}

const given = new WeakSet<SVGElement>();

/** A builder is the page's own code, so its element is trusted. */
function build(builder: TemplateBuilder, context: ItemVariables, scope: Scope): SVGElement {
  const result: unknown = builder(variablesOf(context, scope));
  if (!isA(result, SVGElement))
    throw new Error('the builder must return an SVG element, made with createElementNS');
  // A builder may give one element for every item, or one from the page, and an element has only one place.
  if (given.has(result) || result.isConnected) return result.cloneNode(true) as SVGElement;
  given.add(result);
  return result;
}
