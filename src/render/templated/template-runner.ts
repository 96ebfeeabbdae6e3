/** Runs templates, and turns their output into sanitised elements that can be measured. */
import type { TextWidth } from '../../geometry/text.js';
import type { Report } from '../../support/problems.js';
import { TEXT } from '../../support/value-checks.js';
import type { Filter, Rendered, Scope, Template } from '../../templates/index.js';
import { safe } from '../../templates/values.js';
import { measureIn } from '../theme/canvas-text.js';
import type { PageTheme } from '../theme/page-theme.js';
import type { CompiledTemplate, TemplateStore } from './template-store.js';
import { startsWithHtml, wrapMarkup } from './html-card.js';
import { Blueprints } from './patch/blueprints.js';
import { splitMarkup, type Split } from './patch/split.js';
import { localizeIds } from './sanitize/local-ids.js';
import { sanitize } from './sanitize/index.js';
import type { StyleSheets } from './sanitize/scoped-sheets.js';
import {
  alignWrappedLines,
  placeholderFilters,
  measuresIn,
  measuringFilters,
  fontKeyOf,
  textWidthFilter,
} from './measure/text-fit.js';

/** Past this many different pictures of one template, the rest are taken to have the fonts of the last. */
const MAX_FONT_TRIALS = 200;

const MAX_LIMITS_HIT = 5;

export interface Parsed {
  holder: SVGGElement;
  /** The `<style>` texts that the elements rely on. */
  sheets: string[];
  removed: string[];
  /** The slots of the split markup can be written to. */
  isPatchable?: boolean;
}

export interface ParseOptions {
  /** With it, markup whose structure is known is not parsed again. */
  split?: Split;
  /** The names that the drawing's ids had before. */
  ids?: Map<string, string>;
  /** It holds the definitions that all items share, whose ids stay as they are. */
  isShared?: boolean;
}

export class TemplateRunner {
  /** Raised when something changes that is not a variable, such as a font or a filter. Every template then runs again. */
  version = 0;
  /** Raised when the same markup may be sanitised differently. Every drawing is then parsed again. */
  rulesVersion = 0;
  /** The page's own. */
  filters: Record<string, Filter> = {};
  problemsChanged = false;
  private fonts = new WeakMap<Template, Map<string, (TextWidth | undefined)[]>>();
  private limitsHit = new WeakMap<Template, number>();
  /** The last output of each template, whose structure the next is likely to share. */
  private readonly lastSplits = new WeakMap<Template, Split>();
  private readonly blueprints = new Blueprints();
  private readonly textWidth = textWidthFilter(() => this.theme.values.nodeFont);
  private report: Report = () => {};
  private iconGetter?: { version: number; get: (name: unknown) => unknown };

  constructor(
    private readonly store: TemplateStore,
    private readonly sheets: StyleSheets,
    private readonly measureLayer: SVGGElement,
    private readonly theme: PageTheme,
    private readonly defs: SVGDefsElement,
  ) {}

  /** Nothing can be measured in an element that is not laid out. */
  get canMeasure(): boolean {
    return this.measureLayer.ownerSVGElement!.getClientRects().length > 0;
  }

  /** Whether any drawing's problems have changed since this was last asked. */
  takeProblemsChanged(): boolean {
    const { problemsChanged } = this;
    this.problemsChanged = false;
    return problemsChanged;
  }

  /** Each run up to a limit takes a while, so a template that does so for every node would freeze the page. */
  isRunaway({ template }: CompiledTemplate): boolean {
    return (this.limitsHit.get(template!) ?? 0) >= MAX_LIMITS_HIT;
  }

  noteLimit({ template }: CompiledTemplate): void {
    if (template) this.limitsHit.set(template, (this.limitsHit.get(template) ?? 0) + 1);
  }

  /** Gives every template a new chance, as for new data. */
  forgetLimits(): void {
    this.limitsHit = new WeakMap();
  }

  /** The filters for any kind of template. */
  get allFilters(): Record<string, Filter> {
    return { textWidth: this.textWidth, ...this.filters };
  }

  changeRules(): void {
    this.rulesVersion++;
    this.blueprints.clear();
  }

  invalidate(): void {
    this.version++;
    this.fonts = new WeakMap();
  }

  get getIcon(): (name: unknown) => unknown {
    if (this.iconGetter?.version !== this.store.iconVersion) {
      const get = (name: unknown): unknown => {
        const key = TEXT.read(name);
        const markup = key && this.store.icon(key, this.report);
        return markup ? safe(markup) : '';
      };
      this.iconGetter = { version: this.store.iconVersion, get };
    }
    return this.iconGetter.get;
  }

  /** Sends the problems with icons that `work` meets to `report`. */
  reporting<T>(report: Report, work: () => T): T {
    this.report = report;
    try {
      return work();
    } finally {
      this.report = () => {};
    }
  }

  /** Runs a template. `wrap` makes the group that its output will stand in, since that may decide its fonts. */
  render(template: Template, scope: Scope, wrap: () => SVGGElement): Rendered {
    const run = (text: Record<string, Filter>): Rendered =>
      template.render(scope, { filters: { ...text, ...this.allFilters }, partial: this.store.partial });
    const placeholders = placeholderFilters();
    const trial = run(placeholders.filters);
    if (placeholders.calls() === 0) return trial;

    const known = this.fonts.get(template) ?? new Map<string, (TextWidth | undefined)[]>();
    this.fonts.set(template, known);
    const group = wrap();
    const key = group.getAttribute('class') + fontKeyOf(trial.output, group.dataset.id ?? '');
    if (!known.has(key) && known.size < MAX_FONT_TRIALS) {
      const { holder } = this.parse(startsWithHtml(trial.output) ? wrapMarkup(trial.output) : trial.output);
      group.append(holder);
      const measures = this.whileAttached([group], () => measuresIn(holder));
      known.set(key, measures).set('', measures);
    }
    return run(measuringFilters(known.get(key) ?? known.get('')!, measureIn(this.theme.values.nodeFont)));
  }

  /** `before` is the item's own last output. */
  split(template: Template, markup: string, before?: Split): Split {
    const split = splitMarkup(markup, before ?? this.lastSplits.get(template));
    this.lastSplits.set(template, split);
    return split;
  }

  /** Markup as a safe group of elements. */
  parse(markup: string, { split, ids, isShared }: ParseOptions = {}): Parsed {
    const surroundings = { allowsImage: this.theme.allowsImage, shared: isShared ? undefined : this.defs };
    const { holder, sheets, removed, isPatchable } = split
      ? this.blueprints.instantiate(markup, split, surroundings)
      : { ...sanitize(markup, surroundings), isPatchable: false };
    if (!isShared) localizeIds(holder, sheets.length > 0, ids);
    for (const { css, parent } of sheets) {
      // An icon's sheet is for that icon, and any other is for the whole drawing.
      const nested = parent.closest('svg svg');
      removed.push(...this.sheets.addLocal(css, nested ?? holder));
    }
    alignWrappedLines(holder);
    // A font that the user lacks would else fall to the browser's default, which is a serif.
    for (const element of holder.querySelectorAll('[font-family]')) {
      const family = element.getAttribute('font-family')!;
      if (!/,|serif|monospace|cursive|system-ui|inherit|var\(|^$/.test(family))
        element.setAttribute('font-family', `${family}, sans-serif`);
    }
    return { holder, sheets: sheets.map(({ css }) => css), removed, isPatchable };
  }

  /** Takes in a builder's element. */
  adopt(holder: SVGGElement): SVGGElement {
    localizeIds(holder, false);
    return holder;
  }

  whileAttached<T>(groups: readonly SVGGElement[], read: () => T): T {
    this.measureLayer.append(...groups);
    try {
      return read();
    } finally {
      for (const group of groups) group.remove();
    }
  }
}
