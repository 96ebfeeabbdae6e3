import { isWebKit } from '../dom.js';

/** Tells when web fonts have arrived, so that text can be measured again. */
export class FontWatch {
  private waiting = false;
  private fonts = document.fonts;

  constructor(private readonly arrived: () => void) {}

  listen(page: Document, signal: AbortSignal): void {
    this.fonts = page.fonts;
    this.fonts.addEventListener('loadingdone', this.arrived, { signal });
  }

  /** Text has just been measured or drawn. WebKit fires no `loadingdone`, so the fonts on their way are awaited. */
  check(): void {
    if (this.waiting || !isWebKit() || this.fonts.status !== 'loading') return;
    // Its `fonts.ready` may be resolved already, so each face is asked.
    const due = [...this.fonts].flatMap((face) => (face.status === 'loading' ? face.loaded : []));
    if (due.length === 0) return;
    this.waiting = true;
    void Promise.allSettled(due).then(() => {
      this.waiting = false;
      this.arrived();
    });
  }
}
