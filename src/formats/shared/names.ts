/** What the names of keys and columns usually mean. */
import { quote } from '../../support/problems.js';
import { plainName } from './ends.js';

/** As `plainName` gives them, best first. */
export const ID_NAMES = ['id', 'nodeid', 'node', 'key', 'vertex', 'identifier'];
export const LABEL_NAMES = ['name', 'label', 'nodename', 'sharedname'];

export const isNodeName = (name: string): boolean => [...ID_NAMES, ...LABEL_NAMES].includes(plainName(name));

export const isWeightName = (name: string): boolean => /^(weight|strength)$/.test(plainName(name));

export const isTotalName = (name: string): boolean => /^((grand )?total|sum):?$/i.test(name);

/** The usual names of a list or a table of nodes, and of one of links. */
export const NODE_LIST = /^(node|vertex|vertice)(s|list|array|data|dataarray|table)?$/;
export const LINK_LIST =
  /^((link|edge|arc|rel|relation|relationship|connection)(s|list|array|data|dataarray|table)?|(adj|adjacency)(list|map|matrix)?|matrix|childmap)$/;

/** How a field that names other nodes links them: as a tree, from them, to them, or with no direction of its own. */
export type Relation = 'parent' | 'child' | 'incoming' | 'outgoing' | 'mutual';

const WORDS: [Relation, string][] = [
  [
    'parent',
    '(line|direct|reporting)?(parent|manager|mgr|boss|supervisor|superior|reports?to|reportingto)|father|mother',
  ],
  ['child', 'child|children|kid|(direct)?report|subordinate'],
  ['incoming', 'predecessor|prerequisite|prereq|upstream|input|incoming|dependent|prev|previous|follower'],
  [
    'mutual',
    'neighbou?r|adj|adjacent|adjacenc(y|ie)|friend|connection|connect(ed|s)to|related|relatedto|peer',
  ],
  [
    'outgoing',
    'depends|dependson|dependenc(y|ie)|dep|require|need|import|use|call|reference|cite|follow|know',
  ],
  ['outgoing', 'link|linksto|edge|target|to|next|successor|downstream|output|outgoing|blockedby'],
];
const PATTERNS = WORDS.map(([relation, words]): [Relation, RegExp] => [
  relation,
  new RegExp(
    `^(${words})s?(node|edge|link|list|employee|emp|task)?(id|name|key|code|email|no|number)?s?\\d*$`,
  ),
]);

export function relationOf(name: string): Relation | undefined {
  const plain = plainName(name);
  return PATTERNS.find(([, pattern]) => pattern.test(plain))?.[0];
}

/** Whether a number under this name is an id. Under `children` or `followers` it is more likely a count. */
export function isNeverCount(name: string): boolean {
  const relation = relationOf(name);
  return (
    relation === 'parent' ||
    (!!relation && /(ids?|on|to|by)$|^(dep|pre|next|succ)/.test(plainName(name).replace(/^dependents/, '')))
  );
}

export function listNames(names: readonly string[]): string {
  return names.slice(0, 8).map(quote).join(', ') + (names.length > 8 ? ', …' : '');
}
