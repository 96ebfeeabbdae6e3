import { lineage, windowOf } from '../dom.js';

const MEDIA = ['(prefers-color-scheme: dark)', '(forced-colors: active)'];

/**
 * Calls back whenever the page's theme may have changed, until the signal aborts. `probe` has a transition on
 * the inherited colours, which is the only notice that a page gives of a new style sheet or variable.
 */
export function watchTheme(host: Element, probe: Element, changed: () => void, signal: AbortSignal): void {
  for (const query of MEDIA) windowOf(host).matchMedia(query).addEventListener('change', changed, { signal });
  const onProbe = (event: Event): void => {
    event.stopPropagation();
    changed();
  };
  probe.addEventListener('transitionend', onProbe, { signal });

  const around = new Set<EventTarget | null>(lineage(host));
  const onFade = (event: TransitionEvent): void => {
    if (event.propertyName === 'background-color' && around.has(event.target)) changed();
  };
  host.ownerDocument.addEventListener('transitionend', onFade, { signal });

  const observer = new MutationObserver(changed);
  for (const element of lineage(host)) {
    observer.observe(
      element,
      element === host ? { attributeFilter: ['class', 'style'] } : { attributes: true },
    );
  }
  signal.addEventListener('abort', () => observer.disconnect());
}
