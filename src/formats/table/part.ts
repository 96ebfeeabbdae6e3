import { readerPart } from '../lazy.js';

export const TABLES = readerPart('table', () => import('./index.js'));
