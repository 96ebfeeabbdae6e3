import type { PropertyDeclaration } from 'lit';
import { NUMBER } from '../support/value-checks.js';

/** A number where the text is one. Other text is kept, as an expression or to be named in a problem. */
export const numeric: PropertyDeclaration['converter'] = {
  fromAttribute: (text: string | null) => NUMBER.read(text) ?? text ?? undefined,
};

/** True where the attribute is present, unless it says "false", as some frameworks write it. */
export const flag: PropertyDeclaration['converter'] = {
  fromAttribute: (text: string | null) => text !== null && text !== 'false',
};
