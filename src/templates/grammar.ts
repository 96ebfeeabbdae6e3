import type { Grammar } from './compiler.js';
import { compileNode } from './expressions.js';
import { compileStatements } from './statements.js';

export const NUNJUCKS: Grammar = { expression: compileNode, statements: compileStatements };
