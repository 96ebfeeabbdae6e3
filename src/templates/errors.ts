/** Errors that name a template, a place in it and a cause. */
import { GraphError, messageOf, quote } from '../support/problems.js';

/** Lines and columns count from 1. */
export interface Position {
  name?: string;
  line: number;
  column: number;
}

const LIMIT_WORDS = {
  steps: 'it takes more than the limit of 1,000,000 steps',
  output: 'it makes more text than the limit of 1 MB of output',
  depth: 'it is nested deeper than the limit of 100 levels',
} as const;

/** Becomes a `GraphError` once its position is known. */
export class LimitError extends Error {
  constructor(readonly limit: keyof typeof LIMIT_WORDS) {
    super(LIMIT_WORDS[limit]);
  }
}

/** What a run or a parse threw, as the error that callers get. */
export function templateError(
  code: 'template-syntax' | 'template-failed',
  thrown: unknown,
  { name, line, column }: Position,
): GraphError {
  // A partial that does not parse has its own position.
  if (thrown instanceof GraphError && thrown.code === 'template-syntax') return thrown;
  const overflowed = /^(Maximum call stack|too much recursion)/.test(messageOf(thrown));
  const cause = overflowed ? new LimitError('depth') : thrown;
  const isLimit = cause instanceof LimitError;
  const template = name === undefined ? 'template' : `template ${quote(name)}`;
  const verb = isLimit ? 'was stopped' : code === 'template-syntax' ? 'does not parse' : 'failed';
  const place = `line ${line}, column ${column}`;
  const error = new GraphError(
    isLimit ? `limit-${cause.limit}` : code,
    `The ${template} ${verb} at ${place}: ${messageOf(cause).replace(/\.$/, '')}.`,
    { where: name === undefined ? place : `${template}, ${place}`, line, column },
  );
  error.cause = cause;
  return error;
}
