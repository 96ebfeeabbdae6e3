/** The `images` attribute: which image URLs are requested. */
export const IMAGE_POLICIES = ['all', 'same-origin', 'none'] as const;

export type ImagePolicy = (typeof IMAGE_POLICIES)[number];
