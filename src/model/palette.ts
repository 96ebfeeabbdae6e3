/**
 * Categorical colours, with the same hue at each index in both themes. The first eight also differ in
 * lightness, which keeps them apart where red and green look alike.
 */
export const PALETTE: { light: string[]; dark: string[] } = {
  light: [
    '#3b76c4',
    '#e08214',
    '#1a9e80',
    '#b8323c',
    '#5b3a9b',
    '#3fa9dc',
    '#d976ab',
    '#7a5210',
    '#7a9f2b',
    '#6f7a88',
    '#b144c4',
    '#12666e',
  ],
  dark: [
    '#5c9bf0',
    '#f7a83e',
    '#3cc4a0',
    '#e5565a',
    '#8a68dc',
    '#8fd8f8',
    '#f5a0cb',
    '#a87c3a',
    '#acd052',
    '#98a2b0',
    '#d670e6',
    '#238f99',
  ],
};
