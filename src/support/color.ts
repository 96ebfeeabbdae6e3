export type Rgba = [red: number, green: number, blue: number, alpha: number];

/** WCAG's relative luminance, from 0 for black to 1 for white. The channels run from 0 to 255. */
export function luminance(red: number, green: number, blue: number): number {
  const linear = (channel: number): number => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** Whether white text reads better than black on a colour of this luminance. */
export function isDark(luminance: number): boolean {
  return luminance < 0.22;
}

export function isOpaque(color: Rgba): boolean {
  return color[3] >= 128;
}
