/** The `images` attribute: which image URLs are requested. */
export const IMAGE_POLICIES = ['all', 'same-origin', 'none'] as const;

export type ImagePolicy = (typeof IMAGE_POLICIES)[number];

/** Tells whether an image may be asked for. */
export type ImageTest = (url: string) => boolean;

/** `data:` and `blob:` URLs make no request, and are always allowed. */
export function allowsImage(policy: ImagePolicy, url: string, base: string): boolean {
  if (policy === 'all') return true;
  if (!URL.canParse(url, base)) return false;
  const parsed = new URL(url, base);
  return (
    /^(data|blob):$/.test(parsed.protocol) ||
    // In a frame without an address of its own, only `origin` has the page's.
    (policy === 'same-origin' && [location.origin, origin].includes(parsed.origin))
  );
}
