import { estimateWidth } from '../geometry/estimate.js';
import { PALETTE } from '../model/palette.js';
import { NEUTRAL, type Theme } from './theme.js';

const FONT = { face: 'normal 400', family: 'sans-serif' };
const palette = [...PALETTE.light];

/** The theme for where there is no page: it takes any colour on trust, and estimates the width of text. */
export const ESTIMATED_THEME: Theme = {
  values: {
    name: 'light',
    palette,
    node: palette[0],
    neutral: NEUTRAL,
    link: NEUTRAL,
    text: 'black',
    accent: palette[0],
    background: 'white',
    nodeFont: { ...FONT, size: 12 },
    linkFont: { ...FONT, size: 11 },
  },
  groupColor: (index) => palette[index % palette.length],
  isColor: () => true,
  channelsOf: () => [0, 0, 0, 0],
  inkOn: () => 'black',
  isFaint: () => false,
  metrics: (font, fontSize = font.size) => ({ fontSize, measure: (text) => estimateWidth(text, fontSize) }),
};
