/** The number of letters that must be added, dropped, changed or swapped to make one word the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        swapped,
      );
    }
  }
  return rows[a.length][b.length];
}

/** The name that a word is most likely a misspelling of, if any. A long word may have two slips. */
export function likelyName(word: string, names: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  const slips = word.length < 3 ? [0] : word.length < 8 ? [0, 1] : [0, 1, 2];
  for (const most of slips) {
    const name = names.find(
      (each) =>
        Math.abs(each.length - word.length) <= most && editDistance(lower, each.toLowerCase()) <= most,
    );
    if (name) return name;
  }
  return undefined;
}
