/**
 * WebKit paints HTML that is positioned, transformed, translucent or scrolling without the transforms of the SVG
 * around it. There, a card gets those as a CSS transform, and its `<foreignObject>` undoes them for measurements.
 */
import { css } from 'lit';
import { HTML_CARD } from './html-card.js';

/** The opacity of SVG groups is lost in the same way. */
export const layerStyles = css`
  [data-templated] :has([data-layered]),
  [data-layered] {
    opacity: inherit;
  }
  [data-layered] {
    transform-origin: 0 0;
  }
`;

/** Such a card is painted over all SVG, so a container, which has links and nodes on it, is left as it is. */
export function placeLayers(root: Element): void {
  const placed = [...root.querySelectorAll<HTMLElement>(`[${HTML_CARD}]`)].map((card) => {
    const holder = card.parentNode!.parentNode as SVGGElement;
    const matrix = holder.closest('[part~=container]') ? undefined : DOMMatrix.fromMatrix(holder.getCTM()!);
    return { card, matrix };
  });
  for (const { card, matrix } of placed) {
    card.toggleAttribute('data-layered', !!matrix);
    card.style.transform = `${matrix ?? ''}`;
    card.parentElement!.setAttribute('transform', `${matrix?.inverse() ?? ''}`);
  }
}
