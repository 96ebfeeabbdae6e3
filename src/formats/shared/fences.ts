/** The fenced code blocks of a Markdown text. */

export interface Fence {
  /** The first word after the opening fence, in lower case. Empty where there is none. */
  language: string;
  /** The offsets of what stands between the two fence lines. */
  start: number;
  end: number;
  /** Whether the block is in a quote, so that each of its lines starts with `>`. */
  isQuoted: boolean;
}

/** A fence may be indented, quoted or first in a list item. Azure DevOps and MyST also fence with colons. */
const FENCE =
  /^([ \t>]*)(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?(`{3,}(?!`)|~{3,}|:{3,}(?= ?\{?mermaid)|:{3,}$)(.*)$/gm;

/** The blocks in order. One that is never closed runs to the end of the text. */
export function* fencesOf(text: string): Generator<Fence> {
  let open: (Omit<Fence, 'end'> & { marks: string }) | undefined;
  for (const { 0: line, 1: lead, 2: marks, 3: info, index } of text.matchAll(FENCE)) {
    if (open) {
      if (!marks.startsWith(open.marks) || info.trim()) continue;
      yield { language: open.language, start: open.start, end: index, isQuoted: open.isQuoted };
      open = undefined;
    } else if (marks[0] === ':' ? info : marks[0] === '~' || !info.includes('`')) {
      const language = /^[\s{.]*([\w+#-]*)/.exec(info)![1].toLowerCase();
      const start = Math.min(text.length, index + line.length + 1);
      open = { marks, language, start, isQuoted: lead.includes('>') };
    }
  }
  if (open) yield { language: open.language, start: open.start, end: text.length, isQuoted: open.isQuoted };
}

/** The first block in one of these languages. */
export function firstFence(text: string, ...languages: string[]): Fence | undefined {
  for (const fence of fencesOf(text)) if (languages.includes(fence.language)) return fence;
  return undefined;
}

/** The block's code, with blanks for all before it, so that lines and columns are those of the whole text. */
export function codeOf(text: string, { start, end, isQuoted }: Fence): string {
  const before = text.slice(0, start).replace(/[^\n]+/g, '');
  const code = text.slice(start, end);
  return before + (isQuoted ? code.replace(/^[ \t>]+/gm, (lead) => ' '.repeat(lead.length)) : code);
}
