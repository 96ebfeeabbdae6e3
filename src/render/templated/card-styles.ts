import { css } from 'lit';

/**
 * The defaults of HTML in templates. `:where` keeps them weaker than any rule of a template.
 * - A card is as wide as its content, and not as its `<foreignObject>`, which gets its size from the card.
 * - An entrance animation would have a new card measured at its first step.
 */
export const cardStyles = css`
  :where([data-html-card]) {
    display: flow-root;
    width: max-content;
  }
  :where([data-templated]:not([data-templated='slot']) [data-html-card]) {
    color: var(--graph-label-color, var(--_text));
    line-height: 1.35;
  }
  :where([data-templated] :is(summary, button)) {
    cursor: pointer;
  }
  :where([data-templated] button) {
    font: inherit;
  }
  :where([data-templated] [data-no-drag]) {
    cursor: auto;
    user-select: text;
    -webkit-user-select: text;
  }
  :where([part~='selected'] foreignObject .gly-selectable) {
    outline: 3px solid var(--_accent);
  }
  [data-layer='measure'] foreignObject * {
    animation: none !important;
    transition: none !important;
  }
`;
