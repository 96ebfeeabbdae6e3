import { readerPart } from '../lazy.js';

export const DOT = readerPart('dot', () => import('./index.js'));
