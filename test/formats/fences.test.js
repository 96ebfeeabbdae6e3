import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codeOf, fencesOf, firstFence } from '../../src/formats/shared/fences.js';
import { sniff } from '../../src/formats/sniff.js';

const blocks = (text) => [...fencesOf(text)].map((f) => [f.language, text.slice(f.start, f.end)]);

test('fences are found with their language', () => {
  assert.deepEqual(
    blocks('a\n```JSON title="x"\n1\n```\n~~~ {.mermaid}\n2\n~~~\n::: mermaid\n3\n:::\n```\n4'),
    [
      ['json', '1\n'],
      ['mermaid', '2\n'],
      ['mermaid', '3\n'],
      ['', '4'],
    ],
  );
});

test('a fence inside a longer one, and code in a line, are no fences', () => {
  assert.deepEqual(blocks('```x``` y\n````md\n```mermaid\na\n```\n````\n'), [['md', '```mermaid\na\n```\n']]);
});

test('the code of a block keeps its lines and columns', () => {
  const text = '# Title\n> ```mermaid\n> graph\n> ```\nrest';
  assert.equal(codeOf(text, firstFence(text, 'mermaid')), '\n\n  graph\n');
});

test('Mermaid is told from the formats that start like it', () => {
  const formats = {
    'graph TD\nA-->B': 'mermaid',
    'graph LR; A{x}': 'mermaid',
    'graph\nA-->B': 'mermaid',
    '---\ntitle: x\n---\n%% note\n%%{init: {\n}}%%\nflowchart\nA': 'mermaid',
    'sequenceDiagram\nA->>B: hi': 'mermaid',
    '<p align="center">Logo</p>\n\n```mermaid\nerDiagram\n```': 'mermaid',
    'graph LR\n{ a -- b }': 'dot',
    'graph\n[ node [ id 1 ] ]': 'gml',
    'graph\nA{x} --> B': 'mermaid',
    'app-beta lib\nlib core': 'csv',
    'graph;node\na;b': 'csv',
    'pie cake\ncake tart': 'csv',
  };
  for (const [text, format] of Object.entries(formats)) assert.equal(sniff(text), format, text);
});
