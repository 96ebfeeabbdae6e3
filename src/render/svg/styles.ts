import { css } from 'lit';

/**
 * How the picture looks. Items are selected by `part` and never by class, since a type from the data is a class
 * too. `:where` keeps these rules weaker than any from a style template. Comments inside it would be downloaded, so
 * the reasons are here:
 * - Default paint is on an item's group and is inherited, so that its own attributes and `::part()` rules both win.
 * - A node with a ring has no default border, which grows with the zoom and would hide the ring.
 * - A line in nearly the colour of the background (`data-faint`) keeps its colour, and is seen by its edge.
 * - The label of a see-through link fades with it, so it starts from a stronger colour.
 */
export const pictureStyles = css`
  [part='surface'],
  [part='surface'] > div,
  [part='drawing'],
  canvas:where(:not(svg *)) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  [part='drawing'] {
    overflow: visible;
  }
  [part='surface'] {
    overflow: clip;
    cursor: grab;
    user-select: none;
    -webkit-user-select: none;
    touch-action: pan-y;
  }
  [part='surface'][data-wheel='zoom'] {
    touch-action: none;
  }
  [part='surface'][data-fixed] {
    cursor: auto;
    touch-action: pan-x pan-y;
  }
  [part='surface'][data-pointing] {
    cursor: pointer;
  }
  [part='surface']:not([data-fixed], [data-pointing]):active,
  [part~='dragged'] {
    cursor: grabbing;
  }
  [data-layer='measure'] {
    visibility: hidden;
    pointer-events: none;
  }
  :where([part~='node']:not([data-templated], [stroke])) {
    stroke: var(--graph-node-border-color, var(--_background));
  }
  :where([part~='node']:not([stroke]) > [part~='node-ring'] ~ :is([part~='node-shape'], a)) {
    stroke: none;
  }
  :where([part~='node']:not([data-templated], [stroke-width])) {
    stroke-width: 1.25;
  }
  :where([part~='link']:not([color])) {
    color: var(--_link);
  }
  :where([data-far] [part~='link']:not([color])) {
    color: var(--graph-link-color, color-mix(in srgb, var(--_link), var(--_muted)));
  }
  :where([data-diagram] [part~='link']:not([color])) {
    color: var(--graph-link-color, color-mix(in srgb, var(--_link) 25%, var(--_muted)));
  }
  :where([part~='link']:not([data-templated])) {
    stroke: currentColor;
  }
  :where([part~='link-path']) {
    fill: none;
  }
  :where([data-faint] > [part~='link-path']) {
    filter: drop-shadow(0 0 0.5px var(--_muted));
  }
  :where([part~='link-arrow'], [part~='link-plate']) {
    stroke: none;
  }
  [part='link-target'] {
    fill: none;
    stroke: var(--_accent);
    stroke-opacity: 0;
    stroke-width: 14px;
    stroke-dasharray: none;
    stroke-linecap: butt;
    vector-effect: non-scaling-stroke;
    pointer-events: stroke;
  }
  :where([part~='link']:not([color]):is([part~='hovered'], [part~='selected'], [part~='highlighted'])) {
    color: var(--_accent);
  }
  [part~='highlighted'] > [part='link-target'] {
    stroke-opacity: 0.55;
    stroke-width: 3px;
  }
  [part~='selected'] > [part='link-target'] {
    stroke-opacity: 0.22;
    stroke-width: 9px;
  }
  :where([part~='node-label'], [part~='link-label'], [part~='cluster-label'], [part~='cluster-count']) {
    font-family: var(--graph-font-family, inherit);
    font-size: var(--graph-label-size, 12px);
    fill: var(--graph-label-color, var(--_text));
    stroke: var(--_background);
    stroke-width: 3px;
    stroke-opacity: 0.9;
    stroke-dasharray: none;
    stroke-linejoin: round;
    paint-order: stroke;
    letter-spacing: normal;
    word-spacing: normal;
    text-transform: none;
  }
  :where([part~='link-label']) {
    font-size: var(--graph-link-label-size, 11px);
    fill: var(--graph-link-label-color, var(--_muted));
    stroke-width: 6px;
    stroke-opacity: 1;
    text-anchor: middle;
  }
  :where([opacity] > [part~='link-label']) {
    fill: var(--graph-link-label-color, var(--_text));
  }
  :where([data-inside]) {
    stroke: none;
    text-anchor: middle;
  }
  :where([data-templated] .component > svg:not([overflow])) {
    overflow: visible;
  }
  :where([data-templated='']) {
    font-family: var(--graph-font-family, inherit);
    font-size: var(--graph-label-size, 12px);
  }
  :where([data-bare]) {
    fill: var(--graph-label-color, var(--_text));
  }
  :where([part~='node-ring']) {
    fill: none;
    stroke: var(--_accent);
    stroke-width: 8px;
    stroke-opacity: 0.55;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
    pointer-events: none;
  }
  :where([part~='selected'] .gly-selectable) {
    stroke: var(--_accent);
    stroke-width: 3px;
    vector-effect: non-scaling-stroke;
  }
  :where([data-action], .menu-button):where([data-templated] *) {
    cursor: pointer;
  }
  :where(.canBeHidden.hide) {
    opacity: 0.4;
  }
  [part~='node'][part~='hide'] {
    visibility: hidden;
  }
  :where([part~='dimmed']:not([opacity='0'], [data-fades-itself])),
  canvas[data-dimmed] {
    opacity: var(--graph-dimmed-opacity, 0.2);
  }
  @media (prefers-reduced-motion: no-preference) {
    :where([data-light] [part~='dimmed']),
    canvas {
      transition: opacity 0.15s;
    }
  }
  :where([part~='container'] [data-inside]) {
    text-anchor: start;
    font-weight: 600;
  }
  :where([part~='container'] [data-inside][direction]) {
    text-anchor: end;
  }
  :where([data-templated] text:not([direction], [unicode-bidi])) {
    unicode-bidi: plaintext;
  }
  :where([part~='cluster-hull']) {
    fill: currentColor;
    fill-opacity: 0.1;
    stroke: currentColor;
    stroke-opacity: 0.45;
    vector-effect: non-scaling-stroke;
  }
  :where([part~='hovered'] > [part~='cluster-hull']) {
    fill-opacity: 0.16;
  }
  [data-templated]:not([part~='focused']) > [part~='cluster-hull'] {
    fill-opacity: 0;
    stroke-opacity: 0;
  }
  :where([part~='collapsed'] [part~='node-shape']) {
    stroke: color-mix(in srgb, var(--_background) 70%, transparent);
    stroke-width: 7px;
  }
  :where([part~='cluster-label'], [part~='cluster-count'], [part~='collapsed'] [part~='node-label']) {
    font-weight: 600;
  }
  :where([part~='cluster-label']) {
    text-anchor: middle;
  }
  [part~='focused'] > :is([part~='node-ring'], [part~='cluster-hull'], [part='link-target']) {
    stroke: var(--_focus) !important;
    stroke-opacity: 1;
    stroke-width: 7px;
  }
  [part~='focused'] > :is([part~='cluster-hull'], [part='link-target']),
  [part~='container'] > [part~='node-ring'] {
    stroke-width: 3px;
  }
  [part~='selection-box'] {
    fill: var(--_accent);
    fill-opacity: 0.1;
    stroke: var(--_accent);
    vector-effect: non-scaling-stroke;
    pointer-events: none;
  }
`;
