// The kinds of answer that a grid's cells are coloured by, and the legend that names them.

import { element, sign } from './dom.js';

const KINDS = {
  true: ['✓', 'true'],
  false: ['·', 'false'],
  number: ['1', 'a number'],
  NaN: ['NaN', 'not a number: the arithmetic has no answer'],
  string: ['"1"', 'a string, in quotes; where one wraps, no space is added'],
  other: ['[]', 'another value'],
  error: ['Error', 'no value: it threw, or was stopped'],
  absent: ['n/a', 'the edition does not have it'],
  differs: ['→', 'the editions differ'],
};

export function kindOf(answers) {
  const [answer] = answers;
  if (answers.length > 1) return 'differs';
  if (['true', 'false', 'NaN'].includes(answer)) return answer;
  if (answer === 'n/a') return 'absent';
  if (answer.startsWith('"')) return 'string';
  if (/^-?(\d|Infinity$)/.test(answer)) return 'number';
  return /^[A-Z]\w*$/.test(answer) ? 'error' : 'other';
}

/** An item for each kind that the grid holds. `differences` says how many cells differ. */
export function legendOf({ rows, differences }) {
  const present = new Set(rows.flat().map(({ answers }) => kindOf(answers)));
  const item = ([kind, [sample, meaning]]) =>
    element('li', {}, element('code', { 'data-kind': kind }, sign(sample)), (kind === 'differs' && differences) || meaning);
  const items = Object.entries(KINDS).filter(([kind]) => present.has(kind)).map(item);
  return [items, !present.has('differs') && differences && element('li', {}, element('b', {}, differences))];
}
