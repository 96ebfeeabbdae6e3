/** Puts images into an export. The data may name any address, so only what the page can show as an image is taken. */
import { fetchBytes } from '../../support/fetch-bytes.js';
import { withTimeout } from '../../support/timeout.js';
import { messageOf, quote, warning, type Report } from '../../support/problems.js';
import { dataUrlOf } from './data-url.js';

const SVG_TYPE = 'image/svg+xml';
const NO_IMAGE = 'it does not load as an image';
/** A refusal comes at once. An image that takes longer is fetched meanwhile, which shows whether bytes still come. */
const REFUSAL_MS = 1000;

/** Loads as the page's own images do, under its `img-src`. */
function load(image: HTMLImageElement, url: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(new Error(NO_IMAGE));
    image.src = url;
  });
}

/** A server may answer a script with something other than the image, so the bytes are checked too. */
async function fetchImage(url: string): Promise<Blob> {
  const { bytes, type } = await fetchBytes(url);
  const file = new Blob([bytes as BlobPart], { type: type.split(';')[0].trim() });
  if (file.type === SVG_TYPE) return file;
  const bitmap = await createImageBitmap(file).catch(() => Promise.reject(new Error(NO_IMAGE)));
  bitmap.close();
  return file;
}

async function embedded(url: string, page: Document): Promise<string> {
  const image = page.createElement('img');
  try {
    const loading = load(image, url);
    await Promise.race([loading, new Promise((resolve) => setTimeout(resolve, REFUSAL_MS))]);
    const file = await fetchImage(url);
    await withTimeout(loading);
    return await dataUrlOf(file);
  } finally {
    // This ends a request that has stalled.
    image.removeAttribute('src');
  }
}

/** An image that cannot be embedded keeps its whole address, and is reported. */
export async function embedImages(root: Element, page: Document, report: Report): Promise<void> {
  const fetched = new Map<string, Promise<string>>();
  const dataUrlFor = (url: string): Promise<string> | string => {
    if (/^(data:|#|$)/i.test(url) || !URL.canParse(url, page.baseURI)) return url;
    const { href } = new URL(url, page.baseURI);
    const failed = (thrown: unknown): string => {
      const cause = messageOf(thrown).replace(/^Could not load \S+ |\.$/g, '');
      const message = `The image ${quote(href)} could not be put into the export: ${cause}.`;
      report(warning('image-not-embedded', message, href));
      return href;
    };
    if (!fetched.has(href)) fetched.set(href, embedded(href, page).catch(failed));
    return fetched.get(href)!;
  };
  const embed = async (attribute: Attr): Promise<void> => {
    const { value, ownerElement } = attribute;
    if (ownerElement!.localName !== 'a') attribute.value = await dataUrlFor(value);
    else if (!/^(#|$)/.test(value) && URL.canParse(value, page.baseURI))
      attribute.value = new URL(value, page.baseURI).href;
  };
  const embedBackground = async ({ style }: HTMLElement): Promise<void> => {
    // The odd pieces are the URLs.
    const pieces = style.backgroundImage.split(/(?<=url\(")([^"]*)/);
    style.backgroundImage = (
      await Promise.all(pieces.map((piece, index) => (index % 2 ? dataUrlFor(piece) : piece)))
    ).join('');
  };
  const backgrounds = [...root.querySelectorAll<HTMLElement>('foreignObject [style*="url("]')];
  const attributes = [...root.querySelectorAll('image, feImage, img, a')].flatMap((element) => [
    ...element.attributes,
  ]);
  await Promise.all([
    ...attributes.filter(({ localName }) => localName === 'href' || localName === 'src').map(embed),
    ...backgrounds.map(embedBackground),
  ]);
}
