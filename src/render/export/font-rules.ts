/** Finds the `@font-face` rule behind a font that the page has loaded, since a `FontFace` does not tell its file. */
import { fetchBytes } from '../../support/fetch-bytes.js';

export interface FontRule {
  style: CSSStyleDeclaration;
  /** What its URLs are relative to. */
  base: string;
}

/** The descriptors that tell the faces of a family apart, with their names in CSS. */
const DESCRIPTORS = {
  style: 'font-style',
  weight: 'font-weight',
  stretch: 'font-stretch',
  unicodeRange: 'unicode-range',
} as const;

export function familyOf(name: string): string {
  return name.replace(/^(["'])(.*)\1$/, '$2');
}

function isRuleOf(face: FontFace, { style }: FontRule): boolean {
  if (familyOf(style.getPropertyValue('font-family')) !== familyOf(face.family)) return false;
  const names = Object.keys(DESCRIPTORS) as (keyof typeof DESCRIPTORS)[];
  // A face made of the rule spells its values, and its defaults, as the page's own does.
  const given = names.map((name) => [name, style.getPropertyValue(DESCRIPTORS[name]) || undefined]);
  const twin = new FontFace('twin', 'local(twin)', Object.fromEntries(given));
  return names.every((name) => twin[name] === face[name]);
}

export class FontRules {
  private readonly rules: FontRule[] = [];
  /** The addresses of the sheets from other origins, whose rules a page may not read. */
  private readonly closed: string[] = [];
  private opening?: Promise<unknown>;

  constructor(page: Document) {
    for (const sheet of [...page.styleSheets, ...page.adoptedStyleSheets]) this.addSheet(sheet, page.baseURI);
  }

  /** Closed sheets are fetched only for a face that no other sheet has. */
  async find(face: FontFace): Promise<FontRule | undefined> {
    const search = (): FontRule | undefined => this.rules.findLast((rule) => isRuleOf(face, rule));
    if (!search()) await (this.opening ??= Promise.allSettled(this.closed.map((url) => this.open(url))));
    return search();
  }

  private async open(url: string): Promise<void> {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(new TextDecoder().decode((await fetchBytes(url)).bytes));
    this.addSheet(sheet, url);
  }

  private addSheet(sheet: CSSStyleSheet, base: string): void {
    try {
      this.addRules(sheet.cssRules, sheet.href ?? base);
    } catch {
      if (sheet.href) this.closed.push(sheet.href);
    }
  }

  private addRules(rules: CSSRuleList, base: string): void {
    for (const rule of rules) {
      const { styleSheet, cssRules, style } = rule as CSSImportRule & CSSStyleRule;
      if (rule.constructor.name === 'CSSFontFaceRule') this.rules.push({ style, base });
      else if (styleSheet) this.addSheet(styleSheet, base);
      else if (cssRules) this.addRules(cssRules, base);
    }
  }
}
