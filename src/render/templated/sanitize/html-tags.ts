/** The HTML that templates and popups may hold: text and its layout, but nothing that embeds, submits or plays. */
export const HTML_TAGS = (
  'div span p br hr b strong i em u s small sub sup code pre kbd mark h1 h2 h3 h4 h5 h6 ul ol li dl dt dd ' +
  'table thead tbody tfoot tr th td caption blockquote img'
).split(' ');
