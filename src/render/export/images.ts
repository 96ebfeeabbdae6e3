import { messageOf, quote, warning, type Report } from '../../support/problems.js';

async function dataUrlOf(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const blob = await response.blob();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** Puts each image into the file. One that cannot be fetched keeps its whole address, and is reported. */
export async function embedImages(root: Element, report: Report): Promise<void> {
  const fetched = new Map<string, Promise<string>>();
  const embed = async (attribute: Attr): Promise<void> => {
    if (/^\s*(data:|#|$)/.test(attribute.value) || !URL.canParse(attribute.value, document.baseURI)) return;
    const { href } = new URL(attribute.value, document.baseURI);
    if (attribute.ownerElement!.localName === 'a') return void (attribute.value = href);
    const failed = (thrown: unknown): string => {
      report(
        warning(
          'image-not-embedded',
          `The image ${quote(href)} could not be put into the export: ${messageOf(thrown)}.`,
          href,
        ),
      );
      return href;
    };
    if (!fetched.has(href)) fetched.set(href, dataUrlOf(href).catch(failed));
    attribute.value = await fetched.get(href)!;
  };
  const attributes = [...root.querySelectorAll('image, feImage, img, a')].flatMap((element) => [
    ...element.attributes,
  ]);
  await Promise.all(
    attributes.filter(({ localName }) => localName === 'href' || localName === 'src').map(embed),
  );
}
