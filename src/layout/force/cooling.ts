/** Runs a simulation from warm to still. */
import { warning } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { LARGE } from './force-context.js';
import type { Simulation } from './simulation.js';
import type { LayoutState } from '../common/layout-state.js';

/** d3's schedule, which small graphs get. Large ones start from a good picture, and get fewer ticks. */
const MAX_TICKS = 300;
const FEWEST_TICKS = 56;
const LAST_ALPHA = 0.001;
/** Above this alpha nodes pass through each other, so that they can untangle. */
const SOLID_ALPHA = 0.12;
/** Above this alpha the forces undo most of what collisions do, so a large graph collides only in every third tick. */
const LAST_MOVES = 0.01;
/** Pixels. When nothing moves this far in several ticks in a row, the layout has converged. */
const STILL = 0.02;
const STILL_TICKS = 5;
/** At the end collisions run alone, for this share of the ticks more, to ease what is still jammed. */
const EASING = 0.1;
/** Forces that blow up are tried again this much weaker, so many times. */
const WEAKENING = 0.1;
const ATTEMPTS = 14;

function alphasFor({ input, isPacked }: LayoutState, count: number, first: number): number[] {
  // A refinement moves the nodes again, so their balance need not be as fine.
  const share = (!isPacked ? 2000 : input.refinement?.clearsLinks ? 4 : count >= LARGE ? 50 : 200) / count;
  const ticks = Math.min(MAX_TICKS, FEWEST_TICKS + (MAX_TICKS - FEWEST_TICKS) * Math.sqrt(share));
  const alphas: number[] = [];
  if (input.alphaDecay === undefined) {
    // Slow at first, since the picture takes its shape while it is warm.
    for (let tick = 0; tick < ticks; tick++) alphas.push(first * (1 - tick / ticks) ** 2);
  } else {
    for (let alpha = first; alpha >= LAST_ALPHA;) alphas.push((alpha *= 1 - input.alphaDecay));
  }
  return alphas;
}

function* attempt(
  state: LayoutState,
  simulation: Simulation,
  alphas: number[],
  scale: number,
  beforeSolid?: () => Steps,
): Steps<boolean> {
  const ticks = Math.ceil(alphas.length * (1 + EASING));
  // Without links there is nothing to untangle.
  const solidAlpha = state.input.source.length > 0 ? SOLID_ALPHA : Infinity;
  let isSolid = false;
  simulation.setGliding(true);
  let stillTicks = 0;
  for (let tick = 0; tick < ticks; tick++) {
    const alpha = alphas[tick] ?? 0;
    if (!isSolid && (alpha < solidAlpha || stillTicks >= STILL_TICKS)) {
      isSolid = true;
      simulation.setGliding(false);
      stillTicks = 0;
      if (beforeSolid) yield* beforeSolid();
      simulation.load();
    }
    if (alpha > 0) yield* simulation.pull(alpha * scale);
    const isSpared = simulation.bodies.length >= LARGE && alpha > LAST_MOVES && tick % 3 > 0;
    if (isSolid && !isSpared) yield* simulation.collide(alpha);
    const moved = simulation.move();
    if (moved === Infinity) return false;
    stillTicks = moved < STILL ? stillTicks + 1 : 0;
    if (isSolid && stillTicks >= STILL_TICKS) break;
    state.progress = Math.max(state.progress ?? 0, tick / ticks);
    yield;
  }
  return true;
}

/** `beforeSolid` may move the layout's nodes, once the picture has its shape and before bodies collide. */
export function* cool(
  state: LayoutState,
  simulation: Simulation,
  firstAlpha: number,
  beforeSolid?: () => Steps,
): Steps {
  const alphas = alphasFor(state, simulation.bodies.length, firstAlpha);
  const [startX, startY] = [state.x.slice(), state.y.slice()];
  for (let tries = 0; tries < ATTEMPTS; tries++) {
    if (yield* attempt(state, simulation, alphas, WEAKENING ** tries, beforeSolid)) return;
    if (tries === 0) {
      const message =
        'The forces are too strong to settle, or one gave a position that is not a number, so all were weakened. Check their strengths.';
      state.report(warning('layout-unstable', message));
    }
    state.x.set(startX);
    state.y.set(startY);
    simulation.load();
  }
}
