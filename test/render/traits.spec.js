/** What is built in yields to a template only where the template really does that itself. */
import {
  expect,
  graphOf,
  isShown,
  nodeOf,
  pairOf,
  partOf,
  parts,
  show,
  template,
  update,
} from '../support/element.js';

const PATH = '<path d="{{ d }}" stroke="red"/>';
const BODY = '<rect class="body" width="60" height="40"/>';

describe("a link template's label", () => {
  const builtIn = async (source) => {
    const partial = template('<text>{{ label }}</text>', 'name="caption"');
    const graph = await show(pairOf({ label: 'uses' }), '', template(source, 'kind="link"') + partial);
    expect(graph.problems).to.eql([]);
    return parts(graph, 'link-label').filter(isShown).length;
  };

  for (const source of [
    '<path d="{{ d }}" aria-label="a link"/>',
    '<path d="{{ d }}" aria-label="{{ label }}"/>',
    `<path d="{{ d }}" data-note="a > b" aria-label='{{ "is " ~ label }}'/>`,
    '<path d="{{ d }}" class="label"><title>{{ label }}</title></path>',
    `{# no label #}<!-- it's not {{ label }} -->${PATH}`,
    `${PATH}{% if label %}<circle r="2"/>{% endif %}`,
    `${PATH}<text>{{ source.label }}</text>`,
  ]) {
    it(`stays built in for ${source}`, async () => expect(await builtIn(source)).to.equal(1));
  }

  for (const source of [
    '<text aria-label="x">{{ label | upper }}</text>',
    '<title>A link</title><text>{{ link["label"] }}</text>',
    '{% set text = label %}<text>{{ text }}</text>',
    '{% if isHovered %}<text>{{ label }}</text>{% endif %}',
    '{% include "caption" %}',
    '{% include "cap" ~ "tion" %}',
  ]) {
    it(`is the template's own for ${source}`, async () => expect(await builtIn(PATH + source)).to.equal(0));
  }
});

describe('words in a template that are not code', () => {
  it("leave a cluster's label", async () => {
    const graph = await show(
      graphOf('a', { a: { cluster: 'k' } }),
      '',
      template(`{# on top. #}${PATH}`, 'kind="cluster"'),
    );
    expect(parts(graph, 'cluster-label').filter(isShown)).to.have.length(1);
  });

  it('leave a hidden node hidden', async () => {
    const graph = await show(graphOf('a b', { a: { hide: true } }), '', template(`${BODY}<text>hide</text>`));
    expect(parts(graph, 'hide').map(({ dataset }) => dataset.id)).to.eql(['a']);
  });

  it('do not make it a container', async () => {
    const graph = await show(
      graphOf('a b', { a: { parent: 'b' } }),
      '',
      template(`${BODY}<text>3 components</text>`),
    );
    expect(nodeOf(graph, 'b').hasAttribute('data-templated')).to.equal(false);
  });

  it('leave the selection ring, which a partial that reads isSelected takes over', async () => {
    const graph = await show(
      graphOf('a b', { b: { type: 'own' } }),
      '',
      template(`{# isSelected #}${BODY}`) +
        template(`${BODY}{% include "mark" %}`, 'type="own"') +
        template('{% if isSelected %}<circle r="3"/>{% endif %}', 'name="mark"'),
    );
    await update(graph, { selection: ['a', 'b'] });
    expect(['a', 'b'].map((id) => !!partOf(nodeOf(graph, id), 'node-ring'))).to.eql([true, false]);
  });
});
