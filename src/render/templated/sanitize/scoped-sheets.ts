/** Style sheets from templates, each confined to the elements that it is meant for. */
import { addSheet, removeSheet } from '../../adopted-sheets.js';
import { dropRequests } from './inline-styles.js';
import { LOCAL_ID, referenceVariable, URL_REFERENCE } from './local-ids.js';

export const SHEET_SCOPE = 'data-sheet';
/** Style templates reach all that is drawn, and neither the host nor the overlays. */
const SURFACE = 'svg[part=drawing]';
/** An id selector, but not a `#` in a string or an attribute selector. */
const ID_SELECTOR = /"(?:\\.|[^"])*"|#((?:[\w-]|\\.)+)/g;

/** Makes every rule apply only to `scope` and what is in it. Returns the properties that it had to drop. */
function confine(parent: CSSStyleSheet | CSSGroupingRule, scope: string): string[] {
  const dropped: string[] = [];
  for (let index = parent.cssRules.length - 1; index >= 0; index--) {
    const rule = parent.cssRules[index];
    if (rule instanceof CSSKeyframesRule) {
      for (const frame of rule.cssRules) dropped.push(...dropRequests((frame as CSSKeyframeRule).style));
      continue;
    }
    const isGroup =
      rule instanceof CSSMediaRule || rule instanceof CSSSupportsRule || rule instanceof CSSContainerRule;
    const declares = rule instanceof CSSStyleRule || rule.constructor.name === 'CSSNestedDeclarations';
    if (!isGroup && !declares) {
      dropped.push(rule.cssText.split(/[\s{]/, 1)[0]);
      parent.deleteRule(index);
      continue;
    }
    if (declares) {
      const { style } = rule as CSSStyleRule;
      dropped.push(...dropRequests(style));
      const localized = style.cssText.replace(
        URL_REFERENCE,
        (url, _quote, id: string) => `var(${referenceVariable(id)}, ${url})`,
      );
      if (localized !== style.cssText) style.cssText = localized;
    }
    if (rule instanceof CSSStyleRule) {
      const selector = rule.selectorText.replace(ID_SELECTOR, (match, id?: string) =>
        id ? `:is(${match}, [${LOCAL_ID}="${id}"])` : match,
      );
      // Each selector of a list keeps its own specificity, and gets the limit by itself.
      const before = rule.selectorText;
      rule.selectorText = splitList(selector)
        .map((one) => `:is(${one}):where(${scope}, ${scope} *)`)
        .join();
      // A selector that the browser refuses leaves the old one in force.
      if (rule.selectorText === before) {
        parent.deleteRule(index);
        continue;
      }
    }
    if ('cssRules' in rule) dropped.push(...confine(rule as CSSGroupingRule, scope));
  }
  return dropped;
}

function splitList(selectors: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of selectors.matchAll(/"(?:\\.|[^"])*"|\\.|[^]/g)) {
    depth += Number(token === '(') - Number(token === ')');
    if (token === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

function build(css: string, scope: string): { sheet: CSSStyleSheet; dropped: string[] } {
  const sheet = new CSSStyleSheet();
  // A constructed sheet ignores imports, and warns in the console.
  const imports = /@import[^;]*;?/gi;
  sheet.replaceSync(css.replace(imports, ''));
  return { sheet, dropped: [...confine(sheet, scope), ...(imports.test(css) ? ['@import'] : [])] };
}

export class StyleSheets {
  private readonly local = new Map<string, { key: string; sheet: CSSStyleSheet; dropped: string[] }>();
  private shared: { css: string; sheet?: CSSStyleSheet; dropped: string[] } = { css: '', dropped: [] };
  private serial = 0;
  private kept = 0;

  constructor(private readonly root: ShadowRoot) {}

  /** Sets the sheet of the style templates. Returns what was dropped from it. */
  setShared(css: string): string[] {
    if (css !== this.shared.css) {
      if (this.shared.sheet) removeSheet(this.root, this.shared.sheet);
      this.shared = { css, ...build(css, SURFACE) };
      addSheet(this.root, this.shared.sheet!);
    }
    return this.shared.dropped;
  }

  /** Applies a `<style>` of a drawing to one element of it. Drawings with the same text share one sheet. */
  addLocal(css: string, element: Element): string[] {
    let entry = this.local.get(css);
    if (!entry) {
      const key = String(++this.serial);
      this.local.set(css, (entry = { key, ...build(css, `[${SHEET_SCOPE}~="${key}"]`) }));
      addSheet(this.root, entry.sheet);
    }
    element.setAttribute(SHEET_SCOPE, `${element.getAttribute(SHEET_SCOPE) ?? ''} ${entry.key}`.trim());
    return entry.dropped;
  }

  /** Whether so many have been added since `keepOnly` that it is worth looking for unused ones. */
  get havePiledUp(): boolean {
    return this.local.size > 2 * this.kept + 16;
  }

  /** Lets go of the local sheets that are not in `used`. */
  keepOnly(used: Set<string>): void {
    for (const [css, { sheet }] of this.local) {
      if (used.has(css)) continue;
      removeSheet(this.root, sheet);
      this.local.delete(css);
    }
    this.kept = this.local.size;
  }
}
