import type { OutputUnit, Validator } from '@cfworker/json-schema';

/**
 * The ways in which a value fails a schema. A value that makes the validator throw fails too, or it could evade its
 * schema. Any other error is the schema's fault, and is thrown on.
 */
export function schemaErrors(validator: Validator, value: unknown): OutputUnit[] {
  try {
    return validator.validate(value).errors;
  } catch (thrown) {
    // Firefox has an InternalError for a full stack.
    const { name } = thrown as Error;
    if (!/^(URI|Range|Internal)Error$/.test(name)) throw thrown;
    const error =
      name === 'URIError'
        ? 'It cannot be checked, because a key holds half of a surrogate pair.'
        : 'It cannot be checked, because it has too many errors, or the schema refers to itself endlessly.';
    return [{ keyword: 'unchecked', keywordLocation: '#', instanceLocation: '#', error }];
  }
}
