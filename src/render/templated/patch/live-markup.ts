/** The elements of one drawing. They outlive the markup that they were made from. */
import { alignWrappedLines } from '../measure/text-fit.js';
import { SHEET_SCOPE } from '../sanitize/scoped-sheets.js';
import type { Parsed, TemplateRunner } from '../template-runner.js';
import { copyAttribute, morphChildren, noteOpenStates } from './morph.js';
import { nodesIn, writeValues } from './slots.js';
import type { Split } from './split.js';

export class LiveMarkup {
  holder?: SVGGElement;
  /** The `<style>` texts that the elements rely on. */
  sheets: string[] = [];
  /** What the sanitiser has removed, in a few words each. */
  removed: string[] = [];
  /** Set while the elements can be patched: what they show, and the nodes that its slots refer to. */
  private shown?: { split: Split; nodes: Node[]; rulesVersion: number; hasLines: boolean };
  /** The names that the drawing's ids have been given. */
  private readonly ids = new Map<string, string>();

  /** Whether `update` would only write values. */
  canPatch(runner: TemplateRunner, { structure }: Split): boolean {
    return (
      this.shown?.split.structure.key === structure.key && this.shown.rulesVersion === runner.rulesVersion
    );
  }

  /** `adjust` amends newly parsed elements before they are compared with the old. */
  update(
    runner: TemplateRunner,
    markup: string,
    split: Split,
    adjust?: (holder: SVGGElement) => void,
  ): SVGGElement {
    if (this.canPatch(runner, split)) {
      const { shown } = this;
      writeValues(split, shown!.split.values, shown!.nodes);
      shown!.split = split;
      if (shown!.hasLines) alignWrappedLines(this.holder!);
    } else {
      const parsed = runner.parse(markup, { split, ids: this.ids });
      adjust?.(parsed.holder);
      this.take(parsed);
      const { rulesVersion } = runner;
      const hasLines = markup.includes('wrap-line');
      this.shown = parsed.isPatchable
        ? { split, nodes: nodesIn(this.holder!), rulesVersion, hasLines }
        : undefined;
    }
    return this.holder!;
  }

  private take({ holder, sheets, removed }: Parsed): void {
    noteOpenStates(holder);
    [this.sheets, this.removed] = [sheets, removed];
    if (!this.holder) return void (this.holder = holder);
    for (const name of [SHEET_SCOPE, 'style']) copyAttribute(this.holder, holder, name);
    morphChildren(this.holder, holder);
  }
}
