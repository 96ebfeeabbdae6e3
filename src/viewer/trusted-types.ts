type Policy = Record<'createScriptURL' | 'createHTML', (text: string) => string>;

let policy: Policy | undefined;

/** Passes a text of our own making through our one Trusted Types policy. It must never be given a user's. */
export function trusted(kind: keyof Policy, text: string): string {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  };
  policy ??= trustedTypes?.createPolicy('graph-view', { createScriptURL: String, createHTML: String });
  return policy?.[kind](text) ?? text;
}
