/** The declared, typed attributes that GraphML and GEXF both have. */
import type { Fields } from '../../model/data.js';
import { setField } from '../../support/plain.js';
import { quote } from '../../support/problems.js';
import { FLAG } from '../../support/value-checks.js';
import type { Draft } from '../shared/draft.js';
import { FIELD_SIZE } from '../shared/expansion.js';
import { numberOf } from '../shared/text.js';
import type { Xml } from './document.js';

const NUMERIC = /^(int|integer|long|short|byte|float|double|bigdecimal|biginteger)$/;
const LIST = /^(list|vector_)/;
const HEX_FLOAT = /^([+-]?)0x([\da-f]+)(?:\.([\da-f]*))?p([+-]?\d+)$/i;

/** graph-tool writes numbers as C does with `%a`: `0x1.4p+1` is 2.5. */
function hexFloat(text: string): number | undefined {
  const [, sign, whole, fraction = '', exponent] = HEX_FLOAT.exec(text) ?? [];
  const value = (parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
  return Number.isFinite(value) ? (sign === '-' ? 0 - value : value) : undefined;
}

/** GEXF 1.2 writes `a|b`, and 1.3 writes `[a, "b, c"]`. */
function entriesOf(list: string): string[] {
  if (list === '<empty>') return [];
  const isBracketed = list[0] === '[' && list.endsWith(']');
  if (!isBracketed) return list.split(list.includes('|') ? '|' : /[,;]/).map((entry) => entry.trim());
  const entries = list.slice(1, -1).matchAll(/"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|[^,\s][^,]*/g);
  return Array.from(
    entries,
    ([bare, double, single]) => (double ?? single)?.replace(/\\(.)/g, '$1') ?? bare.trim(),
  );
}

/** Undefined where the text is not of that type. */
function typedValue(text: string, type: string): unknown {
  const word = text.trim();
  const isList = LIST.test(type);
  if (!isList && type !== 'boolean' && !NUMERIC.test(type)) return text;
  if (/^(|null|None|NA)$/.test(word)) return null;
  if (isList) return entriesOf(word).map((entry) => typedValue(entry, type.replace(LIST, '')) ?? entry);
  return type === 'boolean' ? FLAG.read(word) : (hexFloat(word) ?? numberOf(word));
}

/** The attributes that are declared for nodes, or for edges. */
export class Declarations {
  private readonly byId = new Map<string, { name: string; type: string }>();
  private readonly defaults: Fields = {};
  private defaultsSize = 0;

  constructor(private readonly draft: Draft) {}

  declare(id: string, name: string | undefined, type = 'string', fallback?: Xml): void {
    this.byId.set(id, { name: name || id, type: type.toLowerCase() });
    if (!fallback?.text.trim()) return;
    this.set(this.defaults, id, fallback.text.trim(), fallback.offset);
    const value = this.defaults[name || id];
    this.defaultsSize += fallback.text.length + FIELD_SIZE * (Array.isArray(value) ? value.length : 1);
  }

  newItem(): Fields {
    this.draft.expansion.charge(this.defaultsSize, 'default attributes');
    return { ...this.defaults };
  }

  /** An attribute that is not declared is text under its id. */
  set(item: Fields, id: string, text: string, offset: number): void {
    const { name, type } = this.byId.get(id) ?? { name: id, type: 'string' };
    const value = typedValue(text, type);
    setField(item, name, value === undefined ? text : value);
    if (value !== undefined) return;
    const message = `The attribute ${quote(name)} is declared as ${type}, but is ${quote(text)}. It is kept as text.`;
    this.draft.warn('invalid-value', message, offset);
  }
}

export type Keys = Record<'node' | 'edge', Declarations>;

export function newKeys(draft: Draft): Keys {
  return { node: new Declarations(draft), edge: new Declarations(draft) };
}
