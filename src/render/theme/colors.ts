/** Colour arithmetic, with the browser as the parser of every CSS colour syntax. */
import { isDark, luminance, type Rgba } from '../../support/color.js';

let pixel: CanvasRenderingContext2D | undefined;

/** The channels, from 0 to 255, of a computed colour. */
export function channelsOf(color: string): Rgba {
  if (/^#[\da-f]{6}$/i.test(color))
    return [...[1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16)), 255] as Rgba;
  const plain = /^rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?\)$/.exec(color);
  if (plain) return [Number(plain[1]), Number(plain[2]), Number(plain[3]), 255 * Number(plain[4] ?? 1)];
  pixel ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = 'transparent';
  pixel.fillStyle = color;
  pixel.fillRect(0, 0, 1, 1);
  return [...pixel.getImageData(0, 0, 1, 1).data] as Rgba;
}

export function isDarkColor(color: string): boolean {
  const [red, green, blue] = channelsOf(color);
  return isDark(luminance(red, green, blue));
}

/** `hue` is in degrees, and the others run from 0 to 1. */
export function hexOfHsl(hue: number, saturation: number, lightness: number): string {
  const chroma = saturation * Math.min(lightness, 1 - lightness);
  const channel = (peak: number): string => {
    const away = Math.abs(((((hue - peak) % 360) + 540) % 360) - 180);
    const value = lightness + chroma * Math.max(-1, Math.min(1, (90 - away) / 30));
    return Math.round(255 * value)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${[0, 120, 240].map(channel).join('')}`;
}
