/** What the names of keys and columns usually mean. Each pattern is for a `plainName`. */
import { quote } from '../../support/problems.js';

/** Best first. */
export const ID_NAMES = ['id', 'nodeid', 'node', 'key', 'vertex', 'identifier'];
export const LABEL_NAMES = ['name', 'label', 'nodename', 'sharedname'];

/** How a field that names other nodes links them: as a tree, from them, to them, or with no direction of its own. */
export type Relation = 'parent' | 'child' | 'incoming' | 'outgoing' | 'mutual';

const RELATIONS: [Relation, string][] = [
  ['parent', '(line|direct)?(parent|manager|mgr|boss|supervisor|superior|reports?to|reportingto)|pid|father|mother'],
  ['child', 'child|children|kid|(direct)?report|subordinate'],
  ['incoming', 'predecessor|prerequisite|prereq|upstream|input|incoming|dependent|prev|previous|follower'],
  ['mutual', 'neighbou?r|adj|adjacent|adjacenc(y|ie)|friend|connection|connectedto|related|relatedto|peer'],
  ['outgoing', 'depends|dependson|dependenc(y|ie)|dep|require|need|import|use|call|reference|cite|follow|know|link|linksto|edge|target|to|next|successor|downstream|output|outgoing|blockedby'],
];
const PATTERNS = RELATIONS.map(
  ([relation, words]) => [relation, new RegExp(`^(${words})s?((node|employee|task)?(id|name|key|code|email|no)?s?)$`)] as const,
);

export function relationOf(plain: string): Relation | undefined {
  return PATTERNS.find(([, pattern]) => pattern.test(plain))?.[0];
}

export function listNames(names: readonly string[]): string {
  return names.slice(0, 8).map(quote).join(', ') + (names.length > 8 ? ', …' : '');
}
