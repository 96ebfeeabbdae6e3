import type { TextWidth } from '../../geometry/text.js';
import type { Font } from '../../scene/theme.js';

let context: CanvasRenderingContext2D | undefined;
let currentFont = '';

/** Measures real text without laying out the page, so it also works while the element is hidden. */
export function measureIn({ size, face, family }: Font): TextWidth {
  const font = `${face} ${size}px ${family}`;
  return (text) => {
    context ??= document.createElement('canvas').getContext('2d')!;
    if (font !== currentFont) context.font = currentFont = font;
    return context.measureText(text).width;
  };
}
