/** Puts into an export the web fonts that its text uses, and no others. */
import { fetchBytes } from '../../support/fetch-bytes.js';
import { withTimeout } from '../../support/timeout.js';
import { quote, warning, type Report } from '../../support/problems.js';
import { createSvg } from '../dom.js';
import { fontOf } from '../theme/page-theme.js';
import { dataUrlOf } from './data-url.js';
import { familyOf, FontRules, type FontRule } from './font-rules.js';

/** For each font, as CSS writes one, the characters that are set in it. */
export type FontUse = Map<string, Set<string>>;

/** `root` must be in the page. */
export function fontsUsedIn(root: Element): FontUse {
  const use: FontUse = new Map();
  if (root.ownerDocument.fonts.size === 0) return use;
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const text = node.nodeValue!.trim();
    if (!text) continue;
    const { face, family } = fontOf(getComputedStyle(node.parentElement!));
    const font = `${face} 12px ${family}`;
    if (!use.has(font)) use.set(font, new Set());
    for (const character of text) use.get(font)!.add(character);
  }
  return use;
}

/** The first of a rule's files that can be fetched and is a font. */
async function fileOf({ style, base }: FontRule): Promise<string | undefined> {
  for (const [, url] of style.getPropertyValue('src').matchAll(/url\("((?:\\.|[^"\\])*)"\)/g)) {
    try {
      const { bytes } = await fetchBytes(new URL(url.replace(/\\(.)/g, '$1'), base).href);
      await new FontFace('trial', bytes as BufferSource).load();
      return await dataUrlOf(new Blob([bytes as BlobPart]));
    } catch {
      // The next one may be in a format that this browser reads.
    }
  }
  return undefined;
}

async function ruleFor(face: FontFace, rules: FontRules, report: Report): Promise<string> {
  const rule = await rules.find(face);
  const family = familyOf(face.family);
  // Such a rule only gives another name to an installed font.
  if (rule && !rule.style.getPropertyValue('src').includes('url('))
    return `@font-face{${rule.style.cssText}}`;
  const file = rule && (await fileOf(rule));
  if (!file) {
    const cause = rule ? 'its file could not be fetched' : 'no readable style sheet has its @font-face rule';
    report(
      warning('font-not-embedded', `The font ${quote(family)} could not be put into the export: ${cause}.`),
    );
    return '';
  }
  const others = [...rule.style].filter((name) => name !== 'src' && name !== 'font-display');
  const declarations = others.map((name) => `${name}:${rule.style.getPropertyValue(name)};`);
  return `@font-face{${declarations.join('')}src:url("${file}")}`;
}

export async function embedFonts(root: Element, use: FontUse, page: Document, report: Report): Promise<void> {
  // A font that does not load in the page is not what the user sees either.
  const lists = await Promise.all(
    [...use].map(([font, characters]) =>
      withTimeout(page.fonts.load(font, [...characters].join(''))).catch((): FontFace[] => []),
    ),
  );
  const needed = new Set(lists.flat());
  if (needed.size === 0) return;
  const rules = new FontRules(page);
  // In the page's order, which decides between faces that overlap.
  const faces = [...page.fonts].filter((face) => needed.has(face));
  const css = (await Promise.all(faces.map((face) => ruleFor(face, rules, report)))).join('');
  if (css) root.prepend(createSvg('style', {}, css));
}
