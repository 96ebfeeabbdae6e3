import nunjucks from 'nunjucks';
import { renderTemplate } from '../../src/templates/index.js';

/** What stock nunjucks makes of a template. */
export function stockRender(source, context = {}, partials = {}) {
  const loader = {
    getSource: (name) => (Object.hasOwn(partials, name) ? { src: partials[name], path: name } : null),
  };
  return new nunjucks.Environment(loader, { autoescape: true }).renderString(source, context);
}

/** Freezes all of a value, so that a write to it throws. */
export function frozen(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  if (ArrayBuffer.isView(value) || value instanceof RegExp) return value;
  Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** Both engines' output, each on a context of its own. */
export function bothOutputs(source, makeContext, partials) {
  return [
    renderTemplate(source, frozen(makeContext()), { partials }),
    stockRender(source, makeContext(), partials),
  ];
}

/** The error that a call throws. */
export function errorOf(call) {
  try {
    call();
  } catch (thrown) {
    return thrown;
  }
  throw new Error('Nothing was thrown.');
}
