/**
 * Writes `{nodes: [{id, label, rank}], links: [{source, target, weight}]}` as a directed graph in each format.
 * Each writer gives the source and the options for `readGraph`.
 */
const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const reference = (character) => `&#${character.codePointAt(0)};`;
const xml = (text) => text.replace(/[&<>"\n\t]/g, reference);
const gml = (text) => `"${text.replace(/[&"\\]|[^ -~]/gu, reference)}"`;
const dotId = (text) => `"${text.replaceAll('"', '\\"')}"`;
const dotLabel = (text) =>
  dotId(text.replace(/[&\\]/g, (sign) => (sign === '&' ? '&amp;' : '\\\\')).replaceAll('\n', '\\n'));
const cell = (text) => (/^[\w.-]+$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`);
const json = (value) => [JSON.stringify(value, null, 1)];
const directed = (links) => links.map((link) => ({ ...link, directed: true }));

function table(delimiter, mark) {
  const row = (...cells) =>
    cells
      .map((value) => (typeof value === 'number' ? String(value).replace('.', mark) : cell(value)))
      .join(delimiter);
  return ({ nodes, links }) => [
    lines(
      row('Source', 'Target', 'Weight', 'Type'),
      links.map((link) => row(link.source, link.target, link.weight, 'Directed')),
    ),
    {
      nodes: lines(
        row('Id', 'Label', 'rank'),
        nodes.map(({ id, label, rank }) => row(id, label, rank)),
      ),
    },
  ];
}

export const WRITERS = {
  json: ({ nodes, links }) => json({ nodes, links: directed(links) }),
  networkx: ({ nodes, links }) => json({ directed: true, multigraph: true, graph: {}, nodes, edges: links }),
  cytoscape: ({ nodes, links }) =>
    json({ elements: [...nodes, ...directed(links)].map((data) => ({ data })) }),
  graphology: ({ nodes, links }) =>
    json({
      options: { type: 'directed' },
      nodes: nodes.map(({ id, ...attributes }) => ({ key: id, attributes })),
      edges: links.map(({ source, target, ...attributes }) => ({ source, target, attributes })),
    }),
  vis: ({ nodes, links }) =>
    json({
      options: { edges: { arrows: 'to' } },
      nodes,
      edges: links.map(({ source, target, weight }) => ({ from: source, to: target, weight })),
    }),
  jgf: ({ nodes, links }) =>
    json({
      graph: {
        nodes: nodes.map(({ id, label, rank }) => ({ id, label, metadata: { rank } })),
        edges: links.map(({ source, target, ...metadata }) => ({ source, target, metadata })),
      },
    }),
  graphml: ({ nodes, links }) => [
    lines(
      '<?xml version="1.0"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
      '<key id="d0" for="node" attr.name="label" attr.type="string"/>',
      '<key id="d1" for="node" attr.name="rank" attr.type="int"/>',
      '<key id="d2" for="edge" attr.name="weight" attr.type="double"/>\n<graph edgedefault="directed">',
      nodes.map(
        ({ id, label, rank }) =>
          `<node id="${xml(id)}"><data key="d0">${xml(label)}</data><data key="d1">${rank}</data></node>`,
      ),
      links.map(
        ({ source, target, weight }) =>
          `<edge source="${xml(source)}" target="${xml(target)}"><data key="d2">${weight}</data></edge>`,
      ),
      '</graph>\n</graphml>',
    ),
  ],
  gexf: ({ nodes, links }) => [
    lines(
      '<gexf xmlns="http://gexf.net/1.3" version="1.3">\n<graph defaultedgetype="directed">',
      '<attributes class="node"><attribute id="0" title="rank" type="integer"/></attributes>\n<nodes>',
      nodes.map(
        ({ id, label, rank }) =>
          `<node id="${xml(id)}" label="${xml(label)}"><attvalues><attvalue for="0" value="${rank}"/></attvalues></node>`,
      ),
      '</nodes>\n<edges>',
      links.map(
        ({ source, target, weight }) =>
          `<edge source="${xml(source)}" target="${xml(target)}" weight="${weight}"/>`,
      ),
      '</edges>\n</graph>\n</gexf>',
    ),
  ],
  gml: ({ nodes, links }) => [
    lines(
      'graph [\ndirected 1',
      nodes.map(({ id, label, rank }) => `node [ id ${gml(id)} label ${gml(label)} rank ${rank} ]`),
      links.map(
        ({ source, target, weight }) =>
          `edge [ source ${gml(source)} target ${gml(target)} weight ${weight} ]`,
      ),
      ']',
    ),
  ],
  dot: ({ nodes, links }) => [
    lines(
      'digraph {',
      nodes.map(({ id, label, rank }) => `${dotId(id)} [label=${dotLabel(label)}, rank=${rank}];`),
      links.map(({ source, target, weight }) => `${dotId(source)} -> ${dotId(target)} [weight=${weight}];`),
      '}',
    ),
  ],
  csv: table(',', '.'),
  'csv with semicolons': table(';', ','),
  tsv: table('\t', '.'),
};

/** These hold no nodes of their own. */
export const LINK_WRITERS = {
  links: ({ links }) => json(directed(links)),
  edgelist: ({ links }) => [
    lines(
      '# Directed graph\n# source target weight',
      links.map(({ source, target, weight }) => `${source} ${target} ${weight}`),
    ),
  ],
};
