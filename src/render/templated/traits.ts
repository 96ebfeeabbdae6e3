/** What a template does itself, so that the built-in drawing does not do it a second time. */
import type { Survey } from '../../templates/index.js';
import { losesOutline } from './measure/browser-quirks.js';

export interface Traits {
  /** It prints its item's label as visible text. */
  showsLabel: boolean;
  /** It places something at the top of a hull. */
  usesTop: boolean;
  hasMarkers: boolean;
  /** It takes the size that it is given, or has an area for children. */
  canContain: boolean;
  hasSlot: boolean;
  readsHide: boolean;
  showsSelection: boolean;
}

/** `surveys` are those of a template and of all that it brings in. */
export function traitsOf(surveys: readonly Survey[]): Traits {
  const reads = (pattern: RegExp): boolean =>
    surveys.some((each) => each.reads.some((path) => pattern.test(path)));
  const markup = surveys.map((each) => each.markup).join('\n');
  return {
    showsLabel: surveys.some(({ shows }) =>
      shows.some((path) => /^(?!source\.|target\.)(.*\.)?label(\.|$)/.test(path)),
    ),
    usesTop: reads(/^top(\.|$)/),
    hasMarkers: /[\s"';{]marker-(start|end)\s*[=:]/.test(markup),
    canContain:
      reads(/(^|\.)drawOption\.(width|height)$/) ||
      /\sclass\s*=\s*["']?([^"'<>]*\s)?components[\s"'>/]/.test(markup),
    hasSlot: /<slot[\s/>]/i.test(markup),
    readsHide: reads(/(^|\.)hide$/),
    showsSelection: reads(/^isSelected$/) && !losesOutline(markup),
  };
}
