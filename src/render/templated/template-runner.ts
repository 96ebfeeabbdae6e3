/** The shared means by which templates become elements: filters, partials, style sheets and the measuring bench. */
import type { Measure } from '../../geometry/text.js';
import type { Report } from '../../support/problems.js';
import { TEXT } from '../../support/value-checks.js';
import type { Filter, Rendered, Scope, Template } from '../../templates/index.js';
import { safe } from '../../templates/values.js';
import { measureIn } from '../theme/canvas-text.js';
import type { Theme } from '../theme/page-theme.js';
import type { Entry, Library } from './template-store.js';
import { localizeIds } from './sanitize/local-ids.js';
import { sanitize } from './sanitize/index.js';
import type { Sheets } from './sanitize/scoped-sheets.js';
import { alignWrappedLines, markingFilters, measuresIn, measuringFilters, skeletonOf } from './measure/text-fit.js';

/** Past this many different pictures of one template, the rest are taken to have the fonts of the last. */
const MOST_FONT_TRIALS = 200;

const MOST_LIMITS_HIT = 5;

export class Studio {
  /** Counts changes that no template's reads can show, after which every template runs again. */
  edition = 0;
  filters: Record<string, Filter> = {};
  hasNews = false;
  private fonts = new WeakMap<Template, Map<string, (Measure | undefined)[]>>();
  private limitsHit = new WeakMap<Template, number>();
  private report: Report = () => {};
  private iconGetter?: { version: number; get: (name: unknown) => unknown };

  constructor(
    private readonly library: Library,
    private readonly sheets: Sheets,
    private readonly bench: SVGGElement,
    private readonly theme: Theme,
  ) {}

  /** Nothing can be measured in an element that is not laid out. */
  get canMeasure(): boolean {
    return this.bench.ownerSVGElement!.getClientRects().length > 0;
  }

  /** Whether any drawing's problems have changed since this was last asked. */
  takeNews(): boolean {
    const { hasNews } = this;
    this.hasNews = false;
    return hasNews;
  }

  /** Each run up to a limit takes a while, so a template that does so for every node would freeze the page. */
  isRunaway({ template }: Entry): boolean {
    return (this.limitsHit.get(template!) ?? 0) >= MOST_LIMITS_HIT;
  }

  noteLimit({ template }: Entry): void {
    if (template) this.limitsHit.set(template, (this.limitsHit.get(template) ?? 0) + 1);
  }

  /** Gives every template a new chance, as for new data. */
  forgetLimits(): void {
    this.limitsHit = new WeakMap();
  }

  newEdition(): void {
    this.edition++;
    this.fonts = new WeakMap();
  }

  get getIcon(): (name: unknown) => unknown {
    if (this.iconGetter?.version !== this.library.iconVersion) {
      const get = (name: unknown): unknown => {
        const key = TEXT.read(name);
        const markup = key && this.library.icon(key, this.report);
        return markup ? safe(markup) : '';
      };
      this.iconGetter = { version: this.library.iconVersion, get };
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
      template.render(scope, { filters: { ...text, ...this.filters }, partial: this.library.partial });
    const marking = markingFilters();
    const trial = run(marking.filters);
    if (marking.calls() === 0) return trial;

    const known = this.fonts.get(template) ?? new Map<string, (Measure | undefined)[]>();
    this.fonts.set(template, known);
    const group = wrap();
    const key = group.getAttribute('class') + skeletonOf(trial.output, group.dataset.id ?? '');
    if (!known.has(key) && known.size < MOST_FONT_TRIALS) {
      const { holder } = this.parse(trial.output);
      group.append(holder);
      const measures = this.onBench([group], () => measuresIn(holder));
      known.set(key, measures).set('', measures);
    }
    return run(measuringFilters(known.get(key) ?? known.get('')!, measureIn(this.theme.values.nodeFont)));
  }

  /** Markup as a safe group of elements. `keepIds` is for definitions that all items share. */
  parse(markup: string, keepIds = false): { holder: SVGGElement; sheets: string[]; removed: string[] } {
    const { holder, sheets, removed } = sanitize(markup);
    if (!keepIds) localizeIds(holder, sheets.length > 0);
    for (const { css, parent } of sheets) {
      // An icon's sheet is for that icon, and any other is for the whole drawing.
      const nested = parent.closest('svg svg');
      removed.push(...this.sheets.addLocal(css, nested ?? holder));
    }
    alignWrappedLines(holder);
    // A font that the reader lacks would else fall to the browser's default, which is a serif.
    for (const element of holder.querySelectorAll('[font-family]')) {
      const family = element.getAttribute('font-family')!;
      if (!/,|serif|monospace|cursive|system-ui|inherit|var\(|^$/.test(family))
        element.setAttribute('font-family', `${family}, sans-serif`);
    }
    return { holder, sheets: sheets.map(({ css }) => css), removed };
  }

  /** Takes in a builder's element. */
  adopt(holder: SVGGElement): SVGGElement {
    localizeIds(holder, false);
    return holder;
  }

  onBench<T>(groups: readonly SVGGElement[], read: () => T): T {
    this.bench.append(...groups);
    try {
      return read();
    } finally {
      for (const group of groups) group.remove();
    }
  }
}
