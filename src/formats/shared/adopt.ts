/**
 * Attributes in another program's file were not named with our model in mind. One that shares its name with a
 * field keeps that meaning only where its value fits; otherwise it is set aside, which loses nothing.
 */
import type { Fields } from '../../model/data.js';
import {
  FLAG,
  FRACTION,
  IMAGE_URL,
  isRecord,
  isUnset,
  LINK_URL,
  NUMBER,
  numberKind,
  SIZE,
  TEXT,
  type Kind,
} from '../../support/value-checks.js';
import { foreignColor } from './colors.js';
import { shapeOf } from './look.js';
import { put, setAside } from './put.js';

/** Gives the value that the field should have, or undefined where the attribute means something else. */
type Fit = (value: unknown) => unknown;

const fits =
  (kind: Kind<unknown>): Fit =>
  (value) =>
    kind.read(value) === undefined ? undefined : value;
const upTo = (most: number): Fit => fits(numberKind('', 0, most));
const like =
  (pattern: RegExp, kind: Kind<string>): Fit =>
  (value) =>
    pattern.test(kind.read(value) ?? '') ? value : undefined;
const orRecord =
  (fit: Fit): Fit =>
  (value) =>
    isRecord(value) ? value : fit(value);

function fitsOf(groups: [keys: string, fit: Fit][]): Map<string, Fit> {
  const common: typeof groups = [
    ['type tooltip hoverText', fits(TEXT)],
    ['label', orRecord(fits(TEXT))],
    ['color', foreignColor],
    ['opacity', fits(FRACTION)],
  ];
  return new Map([...common, ...groups].flatMap(([keys, fit]) => keys.split(' ').map((key) => [key, fit])));
}

const FITS = {
  node: fitsOf([
    ['template group cluster clusterId parent', fits(TEXT)],
    ['x y fx fy', fits(NUMBER)],
    ['focus hide', fits(FLAG)],
    ['radius width height', upTo(2000)],
    ['scale borderWidth', (value) => (Number(value) > 0 ? upTo(20)(value) : undefined)],
    ['shape', shapeOf],
    ['borderColor', foreignColor],
    ['image', orRecord(like(/^(https?|data):|\.(png|jpe?g|gif|svg|webp|avif)$/i, IMAGE_URL))],
    ['href navUrl', fits(LINK_URL)],
  ]),
  link: fitsOf([
    ['sourceAnchor targetAnchor', fits(TEXT)],
    ['directed', (value) => FLAG.read(value) ?? like(/^(head|tail|both)$/, TEXT)(value)],
    ['distance length padding', fits(SIZE)],
    // Above 1, a spring overshoots and the layout flies apart.
    ['strength', (value) => upTo(1)(value) ?? like(/^(strong|weak|loose)$/, TEXT)(value)],
    ['width', upTo(50)],
    ['curvature', fits(numberKind('', -10, 10))],
    ['dashPattern', like(/^\d[\d., ]*$/, TEXT)],
  ]),
};

/** Names that other programs have for a field, in lower case and without spaces. */
const SYNONYMS = new Map([
  ...['label', 'name', 'group', 'weight', 'color', 'size', 'x', 'y'].map((name) => [name, name] as const),
  ['edgelabel', 'label'],
  ['labele', 'label'],
  ['labelv', 'type'],
  ['sharedname', 'name'],
  ['colour', 'color'],
  ['modularityclass', 'group'],
  ['community', 'group'],
]);

/** Fits an item's attributes to the model, in place. The caller sets ids and link ends afterwards. */
export function adopt(kind: 'node' | 'link', item: Fields): Fields {
  for (const key of Object.keys(item)) {
    const field = SYNONYMS.get(/[A-Z _]/.test(key) ? key.toLowerCase().replace(/[ _]/g, '') : key);
    if (field && isUnset(item[field]) && TEXT.read(item[key])) item[field] = item[key];
  }
  for (const key of Object.keys(item)) {
    const fit = FITS[kind].get(key);
    if (!fit || isUnset(item[key])) continue;
    const value = fit(item[key]);
    if (value === undefined) setAside(item, key);
    else if (key === 'directed') item[key] = value;
    else put(item, key, value);
  }
  // Alone, either is more likely a measurement of the thing than of its mark.
  if (kind === 'node' && isUnset(item.width) !== isUnset(item.height)) {
    setAside(item, 'width');
    setAside(item, 'height');
  }
  return item;
}
