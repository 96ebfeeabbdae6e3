/** Checks for single values, shared by data fields, attributes and accessors. */
import type { Fields } from './plain.js';
import { GraphError, quote, warning, type Report } from './problems.js';

/** A kind of value: `read` gives undefined for anything that is not one. */
export interface Kind<T> {
  /** Completes "… is not ". */
  expected: string;
  code: string;
  read(value: unknown): T | undefined;
}

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** No fields for anything that is not a record. */
export function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

export function isUnset(value: unknown): value is undefined | null | '' {
  return value === undefined || value === null || value === '';
}

/** Checks a value. One that is set but wrong is reported, with `name` and `where` as its place. */
export function check<T>(
  kind: Kind<T>,
  value: unknown,
  name: string,
  where: string,
  report: Report,
): T | undefined {
  if (isUnset(value)) return undefined;
  const result = kind.read(value);
  if (result === undefined) {
    const message = `The ${name} of ${where} is ${quote(value)}, which is not ${kind.expected}. It is ignored.`;
    report(warning(kind.code, message, where));
  }
  return result;
}

/** Past this, squares of distances lose all precision and a layout cannot converge. */
const LARGEST = 1e12;
const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export function numberKind(expected: string, min = -LARGEST, max = LARGEST): Kind<number> {
  return {
    expected,
    code: 'invalid-number',
    read(value) {
      const number = typeof value === 'string' && DECIMAL.test(value) ? Number(value) : value;
      return typeof number === 'number' && number >= min && number <= max ? number : undefined;
    },
  };
}

export const NUMBER = numberKind('a finite number (within ±1e12)');
export const SIZE = numberKind('a finite number of 0 or more', 0);
export const POSITIVE = numberKind('a finite number above 0', Number.MIN_VALUE);
export const FRACTION = numberKind('a number from 0 to 1', 0, 1);

/** The same check for an argument of a method, which throws where it is wrong. */
export function argument<T>(value: unknown, name: string, kind: Kind<T>): T {
  const result = kind.read(value);
  if (result === undefined)
    throw new GraphError('invalid-argument', `${name} must be ${kind.expected}, but it is ${quote(value)}.`);
  return result;
}

export function numberArgument(value: unknown, name: string, kind: Kind<number> = NUMBER): number {
  return argument(value, name, kind);
}

export const TEXT: Kind<string> = {
  expected: 'text',
  code: 'invalid-value',
  read: (value) =>
    ['string', 'number', 'boolean', 'bigint'].includes(typeof value) ? String(value) : undefined,
};

const FLAGS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

export const FLAG: Kind<boolean> = {
  expected: 'true or false',
  code: 'invalid-value',
  read: (value) => FLAGS.get(TEXT.read(value)?.trim().toLowerCase() ?? ''),
};

export function choiceKind<T extends string>(choices: readonly T[]): Kind<T> {
  return {
    expected: `one of ${choices.join(', ')}`,
    code: 'invalid-value',
    read(value) {
      const word = TEXT.read(value)?.trim().toLowerCase();
      return choices.find((choice) => choice === word);
    },
  };
}

/** Only the characters of CSS colours, and no `url()`: a colour can neither fetch nor end its declaration. */
export const COLOR: Kind<string> = {
  expected: 'a CSS colour',
  code: 'invalid-value',
  read(value) {
    const text = typeof value === 'string' ? value.trim() : '';
    return /^[#a-z][\w\s#%.,()/+*-]*$/i.test(text) && !/(url|image|image-set|src)\(/i.test(text)
      ? text
      : undefined;
  },
};

/** The scheme of a URL as a browser reads it, which ignores control characters and spaces. Empty if relative. */
function schemeOf(url: string): string {
  // eslint-disable-next-line no-control-regex
  return /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\x00-\x20]/g, ''))?.[1].toLowerCase() ?? '';
}

export const LINK_URL: Kind<string> = {
  expected: 'a relative, http, https, mailto or tel URL',
  code: 'unsafe-url',
  read: (value) =>
    typeof value === 'string' && ['', 'http', 'https', 'mailto', 'tel'].includes(schemeOf(value))
      ? value
      : undefined,
};

export const IMAGE_URL: Kind<string> = {
  expected: 'a relative, http, https, blob or data:image URL',
  code: 'unsafe-url',
  read(value) {
    if (typeof value !== 'string') return undefined;
    const safe =
      ['', 'http', 'https', 'blob', 'file'].includes(schemeOf(value)) || /^\s*data:image\//i.test(value);
    return safe ? value : undefined;
  },
};
