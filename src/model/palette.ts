/**
 * Categorical colours, with the same hue at each index in both themes. The first eight also differ in
 * lightness, which keeps them apart where red and green look alike.
 */
export const PALETTE: { light: string[]; dark: string[] } = {
  light: [
    '#3b76c4',
    '#e6760f',
    '#10a378',
    '#b53057',
    '#553296',
    '#43a9f0',
    '#e483b5',
    '#744608',
    '#92a01e',
    '#6f7a88',
    '#b144c4',
    '#12666e',
  ],
  dark: [
    '#5c9bf0',
    '#fb9d2c',
    '#38c892',
    '#dd5675',
    '#8662e2',
    '#6cdcfc',
    '#fca9c8',
    '#a3720f',
    '#b8d44e',
    '#98a2b0',
    '#d670e6',
    '#238f99',
  ],
};
