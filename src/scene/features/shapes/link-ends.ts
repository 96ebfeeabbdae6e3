/** A link's arrowheads and end labels, from its `style`. */
import { textBlock } from '../../../geometry/body.js';
import { nameOf } from '../../../model/accessor.js';
import type { ArrowheadKind } from '../../../model/data.js';
import type { GraphLink } from '../../../model/graph.js';
import type { Report } from '../../../support/problems.js';
import { check, choiceKind, fieldsOf, TEXT } from '../../../support/value-checks.js';
import type { LinkStyle } from '../../styles.js';
import type { Theme } from '../../theme.js';
import { ARROWHEADS } from './arrowheads.js';

const ARROWHEAD = choiceKind(Object.keys(ARROWHEADS) as ArrowheadKind[]);

export function styleEnds(item: GraphLink, style: LinkStyle, theme: Theme, report: Report): void {
  const own = fieldsOf(item.data.style);
  const [tail, head] = (['tail', 'head'] as const).map((end) => {
    const kind = check(ARROWHEAD, fieldsOf(own.arrow)[end], `style.arrow.${end}`, nameOf(item), report);
    const text = check(TEXT, own[`${end}Label`], `style.${end}Label`, nameOf(item), report);
    const isOn = style.arrows === 'both' || style.arrows === end;
    return {
      // Naming a kind asks for that arrow, unless the link says that it has none.
      arrow: (isOn || (kind && item.arrows !== 'none')) && ARROWHEADS[kind ?? 'arrow'],
      label:
        text && style.labelVisibility !== 'none'
          ? { text, block: textBlock(text, theme.metrics(theme.values.linkFont)) }
          : undefined,
    };
  });
  style.arrows = tail.arrow ? (head.arrow ? 'both' : 'tail') : head.arrow ? 'head' : 'none';
  style.heads = [tail.arrow, head.arrow].filter((arrow) => !!arrow);
  style.endLabels = {
    ...(tail.label && { source: tail.label }),
    ...(head.label && { target: head.label }),
  };
}
