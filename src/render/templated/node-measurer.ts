/** Measures the drawings of nodes, in batches. In a large graph, like drawings stand for one another. */
import { round } from '../../geometry/box.js';
import type { SceneNode } from '../../scene/items.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import { emptyGroupOf } from '../svg/shared.js';
import { htmlCardIn, layoutSizeOf, sizeFrame } from './html-card.js';
import { measure, type Measured } from './measure/index.js';
import { fingerprintOf, type SizeWatch, type Watched } from './size-watch.js';
import type { TemplateRunner } from './template-runner.js';
import type { CompiledTemplate, TemplateStore } from './template-store.js';
import type { TemplateEnv } from './variables.js';

const MAX_SAMPLES = 200;
/** Drawings that are measured in one layout of the page. */
export const BATCH = 16;

export interface Job extends Watched {
  /** A like drawing, whose measures serve for this one. */
  twin?: Job;
}

/** Drawings that share it have the same body, near enough for the canvas. */
function likenessOf({ node, drawing: { split, isHtml } }: Job): string | undefined {
  if (!split) return undefined;
  const { structure, values } = split;
  let key = `${node.item.type} ${structure.nodes.join() || structure.tail.replace(/(^|>)[^<]+/g, '$1')}`;
  let letters = 0;
  structure.slots.forEach(({ affects, attribute }, index) => {
    if (affects) key += ` ${values[index].replace(`${node.id} `, '')}`;
    if (!attribute) letters += values[index].length;
  });
  // An HTML card grows with its text.
  return isHtml ? `${key} ${Math.round(Math.sqrt(letters))}` : key;
}

/** The measures of an unlike drawing from the same template, in this node's own colour. */
function recoloured({ drawing: { measured } }: Job, node: SceneNode): Measured | undefined {
  return measured && { ...measured, geometry: { ...measured.geometry, paint: { fill: node.style.color } } };
}

export class NodeMeasurer {
  constructor(
    private readonly store: TemplateStore,
    private readonly runner: TemplateRunner,
    private readonly watch: SizeWatch,
    private readonly env: () => TemplateEnv,
  ) {}

  /** Without `all`, it measures only samples, and those that are shown, hold others or are the page's own. */
  *measureSome(jobs: Job[], all: boolean): Steps {
    const samples = new Map<string | CompiledTemplate | undefined, Job>();
    const chosen: Job[] = all ? jobs : [];
    yield* eachInSteps(all ? [] : jobs, (job) => {
      const { node, drawing } = job;
      const key = likenessOf(job);
      const isUnique = node.isContainer || this.env().isSlotted(node);
      const isSample =
        !isUnique && (!samples.has(drawing.entry) || (!samples.has(key) && samples.size <= MAX_SAMPLES));
      if (isUnique || isSample || drawing.element?.isConnected) chosen.push(job);
      if (isSample) samples.set(key, job).set(drawing.entry, job);
      job.twin = key === undefined ? undefined : samples.get(key);
    });
    for (let start = 0; start < chosen.length; start += BATCH) {
      yield;
      this.measureNow(chosen.slice(start, start + BATCH));
    }
    yield* eachInSteps(all ? [] : jobs, ({ node, drawing, twin }) => {
      if (drawing.exact) return;
      const sample = twin ?? samples.get(drawing.entry);
      drawing.measured = twin || !sample ? twin?.drawing.measured : recoloured(sample, node);
    });
  }

  measureNow(jobs: readonly Job[]): void {
    const { states } = this.env().scene;
    const groups: SVGGElement[] = [];
    const holders = jobs.map(({ node, drawing }) => {
      const holder = drawing.instantiate(this.runner);
      // Leto's style sheets select within `.component`.
      holder.setAttribute('class', 'component');
      drawing.adjust!(holder);
      // HTML is measured where it is, with its state and its slot. A copy of SVG has the values that its transitions end on.
      if (holder.isConnected && (drawing.isHtml || holder.querySelector('slot'))) return holder;
      const measured = holder.isConnected ? (holder.cloneNode(true) as SVGGElement) : holder;
      for (const text of measured.querySelectorAll('[data-bare]')) text.removeAttribute('data-bare');
      groups.push(emptyGroupOf(node, states.statesOf(node), measured, drawing.entry.isSlot));
      return measured;
    });
    const results = this.runner.whileAttached(groups, () =>
      holders.map((holder) => {
        const card = htmlCardIn(holder);
        return {
          measured: measure(holder),
          fingerprint: fingerprintOf(holder),
          size: card && layoutSizeOf(card),
        };
      }),
    );
    jobs.forEach(({ drawing }, index) => {
      const [holder, { measured, fingerprint, size }] = [drawing.element!, results[index]];
      [drawing.measured, drawing.exact, drawing.isUnchecked, drawing.hasNewLooks] = [
        measured,
        true,
        false,
        false,
      ];
      this.watch.remember(drawing, fingerprint);
      if (size) sizeFrame(htmlCardIn(holder)!, size);
      if (!measured) return;
      holder.setAttribute(
        'transform',
        `translate(${round(-measured.centre.x)},${round(-measured.centre.y)})`,
      );
      const showsSelection =
        this.store.traitsOf(drawing.entry).showsSelection || !!holder.querySelector('.gly-selectable');
      holder.toggleAttribute('data-shows-selection', showsSelection);
      holder
        .querySelectorAll('text')
        .forEach((text, at) => text.toggleAttribute('data-bare', measured.bareTexts.includes(at)));
      // Until it has loaded, an image without a size takes no room.
      for (const image of holder.querySelectorAll(
        ':is(image, img):not([width][height]):not([data-awaited])',
      )) {
        image.setAttribute('data-awaited', '');
        image.addEventListener('load', () => this.env().onImageLoad(drawing));
      }
    });
  }
}
