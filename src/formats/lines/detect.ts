/** Tells the formats that look like an edge list at first sight. */

/** With the spaces that `--` needs, since names may have hyphens. */
export const ARROW = /(<[-=]{1,2}>|[-=]{1,2}>|<-{1,2}|[→←↔]|(?<=\s)--(?=\s))/;
/** A node, a colon, and its neighbours. */
export const NEIGHBORS = /^([^:,;\t]+):(?:\s(.*))?$/;
export const COMMENT = /^(#|%|\/\/|```)/;

const SAMPLE_LINES = 200;

/** Whether a line is the rule under the header of a table, as Markdown and SQL shells draw it. */
export function isRule(line: string): boolean {
  return /^[ \t|:+-]+$/.test(line) && /[|+]/.test(line) && line.includes('-');
}

export function hasMarkdownTable(text: string): boolean {
  for (const { 0: line, index } of text.matchAll(/^[ \t|:+-]{3,}$/gm)) {
    const above = text.slice(text.lastIndexOf('\n', index - 2) + 1, index);
    // `-|-` may be a row of a table that has `|` between its cells.
    if (isRule(line) && /--|^\s*\|/.test(line) && above.includes('|')) return true;
  }
  return false;
}

/** `a - b` is a link only in a text without arrows, where the hyphen cannot be part of a name. */
export function withArrows(text: string): string {
  return ARROW.test(text) ? text : text.replace(/(?<=\S) - /g, ' -- ');
}

function isArrows(lines: string[]): boolean {
  const starts = withArrows(lines.join('\n'))
    .split('\n')
    .map((line) => line.split(ARROW, 2));
  // A cell of a table may have an arrow in it, but then other cells or a header come before.
  const arrows = starts.filter((parts) => parts.length > 1).length;
  return (
    arrows > lines.length / 3 &&
    starts.every(
      ([start, arrow]) => !(arrow ? /[;|\t]|,\S/ : /[,;|\t]/).test(start.trim().replace(/"[^"]*"/g, '')),
    )
  );
}

/** Other text has colons too, so some neighbour must have a line of its own. */
function isNeighbors(lines: string[]): boolean {
  const rows = lines.map((line) => NEIGHBORS.exec(line));
  const names = new Set(rows.map((row) => row?.[1].trim()));
  return (
    rows.every(Boolean) &&
    rows.some((row) =>
      row![2]
        ?.split(/[,;[\]()'"]/)
        .some((part) => [part.trim(), ...part.split(' ')].some((name) => names.has(name))),
    )
  );
}

/** Nodes, a `#`, and links between those nodes. */
function isTgf(text: string): boolean {
  const split = /^#[ \t]*$/m.exec(text);
  const firstWords = (part: string): string[][] =>
    part
      .split('\n')
      .map((line) => line.trim().split(/\s+/, 2))
      .filter(([word]) => word);
  if (!split || /^\s*#/.test(text)) return false;
  const ids = firstWords(text.slice(0, split.index)).map(([id]) => id);
  const known = new Set(ids);
  const links = firstWords(text.slice(split.index + 1));
  return (
    known.size === ids.length &&
    links.length > 0 &&
    links.every(([source, target]) => known.has(source) && known.has(target))
  );
}

/** `# node` lines, each above that node's neighbours, which may have a weight. */
function isLgl(lines: string[]): boolean {
  const heads = new Set(lines.filter((line) => /^# \S+$/.test(line)).map((line) => line.slice(2)));
  const rows = lines.filter((line) => !/^# \S+$/.test(line)).map((line) => line.split(/\s+/));
  return (
    /^# \S+$/.test(lines[0]) &&
    rows.every(
      ([name, weight = '0', rest]) => !/[#,;|]/.test(name) && !Number.isNaN(Number(weight)) && !rest,
    ) &&
    // Otherwise the lines with `#` may be comments in an edge list.
    (rows.some(([name]) => heads.has(name)) || (heads.size > 1 && rows.some((row) => row.length === 1)))
  );
}

/** `head` is the start of `text`. `isTable` tells that the file's name ends in .csv or .tsv. */
export function lineFormatOf(text: string, head: string, isTable: boolean): string | undefined {
  if (hasMarkdownTable(text)) return 'markdown';
  if (isTable && /[,;\t]/.test(head)) return undefined;
  const all = head
    .split('\n', SAMPLE_LINES)
    .map((line) => line.trim())
    .filter(Boolean);
  const lines = all.filter((line) => !COMMENT.test(line));
  if (isArrows(lines) || isNeighbors(lines)) return 'arrows';
  return isLgl(all) ? 'lgl' : isTgf(text) ? 'tgf' : undefined;
}
