/** Generators of Mermaid texts. */
import fc from 'fast-check';

const pick = (...values) => fc.constantFrom(...values);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const maybe = (part) =>
  fc.oneof(fc.constant(''), fc.constant(''), typeof part === 'string' ? fc.constant(part) : part);
const list = (item, glue, minLength, maxLength) =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(glue));

const space = pick('', ' ', '  ');
const words = list(
  pick('Load', 'end', 'größe', '用户', '42', 'a/b', 'ok?', 'R+D', "it's", '50%', 'x, y', 'v2'),
  ' ',
  1,
  3,
);
const rich = list(
  fc.oneof(words, pick('<br>', '<br/>', '#quot;', '#9829;', '&lt;', '<b>bold</b>')),
  ' ',
  1,
  3,
);
const quoted = joined('"', rich, pick('', ' (a)', ' [b]', ' {c}', ' a|b', ' --> ', '; d'), '"');
const direction = pick('TB', 'LR', 'BT', 'RL');
const fill = pick('fill:#f9f', 'fill:#123456,stroke:#333,stroke-width:2px', 'color:red,fill:gold');
const comment = pick('%% a --> b', '', '  ');

const BRACKETS = '[ ],( ),([ ]),[[ ]],[( )],(( )),((( ))),> ],{ },{{ }},[/ /],[\\ \\],[/ \\],[\\ /]'.split(
  ',',
);
const nodeId = pick(
  'A',
  'B',
  'c1',
  'node_2',
  'my-id',
  '7',
  'a.b',
  'Größe',
  '用户',
  'ending',
  'box',
  'classes',
  'constructor',
);
const shape = fc.oneof(
  fc
    .tuple(pick(...BRACKETS), fc.oneof(joined('a ', rich, ' z'), quoted))
    .map(([marks, text]) => marks.replace(' ', () => text)),
  joined(
    '@{ shape: ',
    pick('cyl', 'doc', 'hex', 'lean-r', 'tri', 'docs', 'delay'),
    maybe(joined(', label: "', words, '"')),
    ' }',
  ),
);
const node = fc.oneof(
  nodeId,
  joined(nodeId, shape),
  joined(nodeId, maybe('[text]'), pick(':::hot', ':::cold')),
);
// Where one list has a node twice, Mermaid applies its `@{ … }` out of turn.
const several = fc.uniqueArray(node, { minLength: 2, maxLength: 3, selector: (text) => text[0] });
const nodes = fc.oneof(
  node,
  node,
  several.map((all) => all.join(' & ')),
);
const plainLink = pick(
  ...'--> ---> -----> --- ---- -.- -.-> -..-> ==> ===> === ==== ~~~ ~~~~ <--> <---> <-.-> <==> <---'.split(
    ' ',
  ),
  ...['--o', '--x', '==o', '-.-x', 'o--o', 'x--x', 'o==o', 'x-.-x', 'o-->'].map((link) => ` ${link} `),
);
const textLink = fc
  .tuple(
    pick(
      '--|-->',
      '--|--->',
      '--|---',
      '--|--x',
      '-.|.->',
      '-.|..-',
      '-.|-.->',
      '==|==>',
      '==|====',
      '<--|-->',
    ),
    fc.oneof(words, quoted),
  )
  .map(([marks, text]) => ` ${marks.replace('|', () => ` ${text} `)} `);
const link = fc.oneof(
  joined(space, plainLink, space),
  joined(plainLink, '|', fc.oneof(rich, quoted), '|', pick('', ' ')),
  textLink,
);
const chain = joined(nodes, list(joined(link, nodes), '', 0, 3), maybe(';'));

/** Gives each `§` a number, so that groups have ids of their own. */
const numbered = (text) => {
  let count = 0;
  return text.replace(/§/g, () => ++count);
};

const flow = fc.letrec((tie) => ({
  lines: list(
    fc.oneof({ maxDepth: 3, depthSize: 'large' }, chain, chain, comment, tie('subgraph')),
    '\n',
    1,
    5,
  ),
  subgraph: joined(
    'subgraph ',
    fc.oneof(
      pick('g§', 'Two words', '"Quoted (title)"'),
      joined(
        'g§',
        pick('[', ' ['),
        fc.oneof(
          words.filter((text) => !/end/.test(text)),
          quoted,
        ),
        ']',
      ),
    ),
    maybe(joined('\ndirection ', direction)),
    '\n',
    tie('lines'),
    '\nend',
  ),
}));

export const flowcharts = joined(
  maybe('---\ntitle: Plan\n---\n'),
  pick('graph', 'flowchart'),
  fc.oneof(pick('', ' TD', ' TD;'), joined(' ', direction)),
  '\n',
  maybe('B --> g2\n'),
  flow.lines,
  '\nA\n',
  maybe('g1 --> g2 --> A\n'),
  maybe(joined('classDef hot ', fill, '\n')),
  maybe('classDef cold,default fill:#def\n'),
  maybe('class A cold\n'),
  maybe(joined('style ', nodeId, ' ', fill)),
).map(numbered);

const stateId = pick('Idle', 'Busy', 's1', 'wait_2', 'Größe', 'a.b', 'statement', 'notes');
const stateEnd = fc.oneof(stateId, stateId, pick('[*]'));
const transition = joined(stateEnd, space, '-->', space, stateEnd, maybe(joined(space, ':', space, words)));
const states = fc.letrec((tie) => ({
  lines: list(
    fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      transition,
      transition,
      comment,
      joined(stateId, maybe(joined(' : ', words))),
      joined('state "', words, '" as ', stateId),
      joined('state k§ <<', pick('fork', 'join', 'choice'), '>>'),
      joined(
        'note ',
        pick('left', 'right'),
        ' of n§',
        fc.oneof(joined(' : ', words), joined('\n  Two\n  ', words, '\nend note')),
      ),
      tie('composite'),
    ),
    '\n',
    1,
    6,
  ),
  composite: joined('state ', maybe(joined('"', words, '" as ')), 'c§ {\n', tie('lines'), '\n}'),
}));

export const stateDiagrams = joined(
  pick('stateDiagram', 'stateDiagram-v2'),
  maybe(joined('\ndirection ', direction)),
  '\nIdle\n',
  states.lines,
  '\n',
).map(numbered);

const entity = pick('CUSTOMER', 'LINE-ITEM', 'order_2', '"Two words"', 'Größe', 'tools', 'user');
const marks = joined(
  space,
  pick('||', '|o', '}o', '}|'),
  pick('--', '..'),
  pick('||', 'o|', 'o{', '|{'),
  ' ',
);
const count = pick(
  'only one',
  'zero or one',
  'one or more',
  'zero or many',
  'many(0)',
  'many(1)',
  '1+',
  '0+',
  'many',
);
const relationship = joined(
  entity,
  fc.oneof(marks, marks, joined(' ', count, pick(' to ', ' optionally to '), count, ' ')),
  entity,
  space,
  ':',
  space,
  fc.oneof(pick('has', 'belongs-to', '""'), joined('"', words, '"')),
);
const attribute = joined(
  pick('int', 'varchar(20)', 'string[]', 'decimal(10,2)'),
  pick(' id', ' first_name', ' *key', ' pkey'),
  pick('', ' PK', ' FK', ' PK, FK', ' UK,FK'),
  maybe(joined(' "', words, '"')),
);
const block = joined(
  fc.oneof(entity, pick('p§[Person]', 'p§["An alias"]')),
  maybe(joined(' {\n', list(attribute, '\n', 0, 4), '\n}')),
);

export const erDiagrams = joined(
  'erDiagram',
  maybe(joined('\ndirection ', direction)),
  '\nuser\n',
  list(fc.oneof(relationship, block, comment), '\n', 1, 8),
  '\n',
).map(numbered);
