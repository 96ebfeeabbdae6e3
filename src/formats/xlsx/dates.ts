/** A workbook stores dates, times and durations as numbers of days. Only a cell's number format tells them apart. */

export interface TimeFormat {
  kind: 'date' | 'time' | 'duration';
  hasFractions: boolean;
}

/** For the formats that a file gives only by number, a code of the same kind (ECMA-376, part 1, 18.8.30). */
const BUILT_IN: [ids: RegExp, code: string][] = [
  [/^(1[4-7]|2[27-9]|3[014-6]|5[0-8])$/, 'yyyy-mm-dd'],
  [/^(1[89]|2[01]|3[23]|45)$/, 'h:mm:ss'],
  [/^46$/, '[h]:mm:ss'],
  [/^47$/, 'mm:ss.0'],
];
/** In milliseconds. */
const DAY = 86_400_000;
/** Days from each of the two epochs to 1970. */
const EPOCHS = { 1900: 25_569, 1904: 24_107 };
/** The 1900 system counts a 29 February in that year, which had none. */
const FALSE_LEAP_DAY = 60;

/** Undefined for the format of a plain number. `own` is the code that the file gives for this id. */
export function timeFormatOf(id: string, own: string | undefined): TimeFormat | undefined {
  const written = own ?? BUILT_IN.find(([ids]) => ids.test(id))?.[1] ?? '';
  const code = written.replace(/"[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^[\]]*\]/gi, '');
  if (!/[dhmsy]/i.test(code)) return undefined;
  const kind = code.includes('[') ? 'duration' : /[hs]/i.test(code) && !/[dy]/i.test(code) ? 'time' : 'date';
  return { kind, hasFractions: /s\]?\.0/i.test(code) };
}

/** Leaves out the zone, which a workbook does not have, and a time of midnight. */
export function shortDate(iso: string): string {
  return iso.replace(/(T00:00:00)?(\.0+)?Z?$/, '');
}

function clockText(milliseconds: number): string {
  const length = Math.abs(milliseconds);
  const hours = String(Math.floor(length / 3_600_000)).padStart(2, '0');
  const rest = shortDate(new Date(length % DAY).toJSON().slice('1970-01-01T00'.length));
  return `${milliseconds < 0 ? '-' : ''}${hours}${rest}`;
}

/** As `2024-03-01`, `2024-03-01T13:30:00`, `09:30:00` or `36:00:00`. Undefined for a number that no date has. */
export function timeText(days: number, format: TimeFormat, epoch: 1900 | 1904): string | undefined {
  const step = format.hasFractions ? 1 : 1000;
  const time = Math.round((days * DAY) / step) * step;
  const day = Math.floor(time / DAY);
  const isEarly = epoch === 1900 && day >= 0 && day < FALSE_LEAP_DAY;
  const date: string | null = new Date(time + (Number(isEarly) - EPOCHS[epoch]) * DAY).toJSON();
  if (!date) return undefined;
  const hasNoDay = format.kind === 'time' ? day <= 0 : day === 0 && epoch === 1900;
  if (format.kind === 'duration' || hasNoDay) return clockText(time);
  return shortDate(epoch === 1900 && day === FALSE_LEAP_DAY ? date.replace('-28', '-29') : date);
}
