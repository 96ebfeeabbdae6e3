/** The HTML that templates and popups may hold: text and its layout, but nothing that embeds, submits or plays. */
export const HTML_TAGS = (
  'div span p br hr b strong i em u s small sub sup code pre kbd mark h1 h2 h3 h4 h5 h6 ul ol li dl dt dd ' +
  'table thead tbody tfoot tr th td caption blockquote img ' +
  'section article header footer aside figure figcaption time abbr q cite del ins samp var wbr bdi label ' +
  'colgroup col progress meter details summary'
).split(' ');

/** Relative URLs, and the schemes that any element may have. DOMPurify allows `data:` for images by itself. */
export const URL_SCHEMES = /^(?:(?:https?|mailto|tel|blob):|[^a-z]|[a-z+.-]+(?:[^a-z+.:-]|$))/i;
