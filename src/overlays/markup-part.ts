import { Part } from '../support/part.js';

/** The sanitiser loads only once a tooltip or the details panel has HTML to show. */
export const MARKUP = new Part('tooltip-markup', () => import('./tooltip-markup.js'));
