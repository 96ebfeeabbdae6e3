/** What can be told of a template from its syntax, without running it. It covers every branch. */
import type { Syntax } from './syntax.js';
import type { Survey } from './types.js';
import { isObject } from './values.js';

/** Fields that hold the name of something other than a variable that is read. */
const NAMING = /^(Filter\.name|Pair\.key|Set\.targets|(For|Macro|Block)\.name|Import\.target|\w+\.names)$/;
/** What stands in these may be missing for all items, and the template still be right. */
const GUARDING = /^(If|InlineIf|For|Or|And|Is|Switch|Macro|Set|FunCall|In)$/;
const MARKUP_TOKEN = /<[/!]?[\w-]+|["'>]/g;

/** `a.b["c"]` as `a.b.c`. Undefined for anything else. */
function pathOf(node: Syntax): string | undefined {
  if (node.typename === 'Symbol') return node.value as string;
  const holder = node.typename === 'LookupVal' && node.val.typename === 'Literal' && pathOf(node.target);
  return holder ? `${holder}.${node.val.value}` : undefined;
}

function symbolsIn(value: unknown): string[] {
  if (!isObject(value)) return [];
  const node = value as Syntax;
  return node.typename === 'Symbol' ? [node.value as string] : Object.values(node).flatMap(symbolsIn);
}

export function surveyOf(root: Syntax): Survey {
  const survey: Survey = { reads: [], shows: [], prints: [], handles: [], partials: [], markup: '' };
  /** The last tag of the markup so far, whether it is still open, and the quote that is open in it. */
  let [tag, isOpen, quote] = ['', false, ''];

  const addMarkup = (text: string): void => {
    survey.markup += text;
    for (const [token] of text.matchAll(MARKUP_TOKEN)) {
      if (quote) quote = token === quote ? '' : quote;
      else if (token === '>') isOpen = false;
      else if (token[0] === '<') [tag, isOpen] = [token, true];
      else if (isOpen && tag[1] !== '!') quote = token;
    }
  };

  const visit = (value: unknown, isCondition: boolean, isGuarded: boolean): void => {
    if (!isObject(value)) return;
    const node = value as Syntax;
    const { typename } = node;
    const path = pathOf(node);
    if (path) {
      survey.reads.push(path);
      if (isCondition) survey.handles.push(path);
      else survey.prints.push({ path, line: node.lineno + 1, isGuarded });
      if (!isCondition && !isOpen && !/^<(title|desc)$/.test(tag)) survey.shows.push(path);
    } else if (typename === 'TemplateData') addMarkup(node.value as string);
    else if (typename === 'Literal') survey.markup += ` ${String(node.value).replace(/["'<>]/g, ' ')} `;
    else {
      if (node.template)
        survey.partials.push(node.template.typename === 'Literal' ? String(node.template.value) : undefined);
      const guards =
        GUARDING.test(typename) ||
        (typename === 'Filter' && /^(d|default)$/.test(pathOf(node.name as Syntax)!));
      for (const [key, child] of Object.entries(node)) {
        if (!NAMING.test(`${typename}.${key}`))
          visit(child, isCondition || key === 'cond', isGuarded || guards);
        if (NAMING.test(`${typename}.${key}`) || (/^(Macro|Caller)$/.test(typename) && key === 'args'))
          survey.handles.push(...symbolsIn(child));
      }
    }
  };
  visit(root, false, false);
  return survey;
}
