/** Finds the slips in a template's markup that a browser's parser passes over in silence, and that wreck the picture. */
import { warning, type Problem } from '../../../support/problems.js';

const CODE = /\{#[^]*?#\}|\{\{[^]*?\}\}|\{%[^]*?%\}/g;
/** Stands for `if`, `else` and `endif`. These are private-use characters. */
const [IF, ELSE, END] = ['\uf800', '\uf801', '\uf802'];
const TOKEN =
  /[\uf800-\uf802]|<!--[^]*?-->|<style\b[^]*?<\/style\s*>|<(\/?)([a-z][\w:-]*)((?:"[^"]*"?|'[^']*'?|[^>"'])*)>?/gi;
const QUOTED = /([\w:-]+)\s*=\s*(?:"([^"]*)("?)|'([^']*)('?))/g;
/** A value that has run on ends where the next one was to begin, or takes in the next tag. */
const RUNS_ON = /\s[\w:-]+=\s*$|<[a-z/][^>]*=\s*$|>\s*<[a-z/]/i;

const SHAPE = /^(rect|circle|ellipse|line|path|polygon|polyline|image|use)$/;
const TEXT = /^(text|tspan|textPath)$/;
const IN_SHAPE = /^(title|desc|metadata|animate\w*|set|mpath)$|:/;
const IN_TEXT = /^(tspan|textPath|a)$/;

/** The source with its code blanked out, and its lines where they were. */
function withoutCode(source: string): string {
  return source.replace(CODE, (code) => {
    const word = /^\{%-?\s*(\w+)/.exec(code)?.[1] ?? '';
    const mark = /^(if|for)$/.test(word)
      ? IF
      : /^el(se|if|seif)$/.test(word)
        ? ELSE
        : /^end(if|for)$/.test(word)
          ? END
          : ' ';
    return mark + code.replace(/[^\n]/g, '');
  });
}

interface OpenTag {
  name: string;
  at: number;
}

function quoteFault(attributes: string): string | undefined {
  for (const [, name, double, closed, single, singleClosed] of attributes.matchAll(QUOTED))
    if (!(closed || singleClosed) || RUNS_ON.test(double ?? single)) return name;
  return undefined;
}

function cannotHold(parent: string, child: string): boolean {
  return !IN_SHAPE.test(child) && (SHAPE.test(parent) || (TEXT.test(parent) && !IN_TEXT.test(child)));
}

/** The first fault, since those after it are mostly its consequences. */
function firstFault(text: string): { at: number; cause: string } | undefined {
  let open: OpenTag[] = [];
  const branches: OpenTag[][] = [];
  const unclosed = ({ name, at }: OpenTag): { at: number; cause: string } => ({
    at,
    cause: `<${name}> is not closed. End it with ${TEXT.test(name) ? `</${name}>` : '/>'}`,
  });
  for (const { 0: token, 1: slash, 2: name, 3: attributes, index: at } of text.matchAll(TOKEN)) {
    if (token === IF) branches.push([...open]);
    else if (token === ELSE) open = [...(branches.at(-1) ?? open)];
    else if (token === END) branches.pop();
    if (!name) continue;
    const attribute = quoteFault(attributes);
    if (attribute)
      return {
        at: at + token.indexOf(attribute, name.length + 1),
        cause: `the value of ${attribute} in <${name}> has no closing quote`,
      };
    const parent = open.at(-1);
    if (!slash) {
      if (parent && cannotHold(parent.name, name)) return unclosed(parent);
      if (!attributes.endsWith('/')) open.push({ name, at });
      continue;
    }
    const start = open.findLastIndex((tag) => tag.name === name);
    const left =
      start < 0
        ? undefined
        : open
            .splice(start)
            .slice(1)
            .find((tag) => tag.name === 'text');
    if (left) return unclosed(left);
  }
  const left = open.find((tag) => tag.name === 'text');
  return left && unclosed(left);
}

export function markupFaults(source: string, where: string): Problem[] {
  const text = withoutCode(source);
  const fault = firstFault(text);
  if (!fault) return [];
  const line = text.slice(0, fault.at).split('\n').length;
  return [warning('template-markup', `In the ${where}, on line ${line}, ${fault.cause}.`, { where, line })];
}
