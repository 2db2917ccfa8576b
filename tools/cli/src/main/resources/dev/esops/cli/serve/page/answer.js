// The result, its one-line summary, and the reason for it.

import { citation } from './citation.js';
import { announce, byId, element, fill, spoken } from './dom.js';
import { showEditions } from './editions.js';

const CONTEXT_CHARACTERS = 60;
const SCRIPT = 'The script';

let shown;

export function showAnswer(report, stretches) {
  byId('answer').hidden = !report;
  if (report === shown) return;
  shown = report;
  const unreadable = report?.offset !== undefined;
  byId('source').setAttribute('aria-invalid', unreadable);
  if (!report) return;
  fill(byId('answer-text'), unreadable ? syntaxError(report) : [headline(report), summaries(report), reason(report)], stopped(report), notes(report));
  showEditions(report, stretches);
  announce(`${report.edition}: ${report.answer}${unreadable ? `, at ${position(report)}` : ''}`);
}

/** The summary, or one for each call that logged. Stages that `other` does not have are marked. */
export function summaries(report, other) {
  const stage = (text) => {
    const differs = other && ![other.summary, other.summaries].flat(2).includes(text);
    return element('li', {}, element('code', {}, differs ? [element('mark', {}, text), spoken(' (differs)')] : text));
  };
  return report.summaries.map((stages) => element('ol.summary', { 'aria-label': 'Summary' }, stages.map(stage)));
}

export function reason({ reasons }) {
  const sentence = ({ text, clause }) => element('li', {}, text, clause && [' ', element('span.citation', {}, citation({ clause }))]);
  return reasons.length > 0 && element('div.reason', {}, element('b', {}, 'Why'), element('ul', {}, reasons.map(sentence)));
}

export const notes = (report) => report.notes.map((note) => element('p.note', {}, element('b', {}, 'Note: '), note));

export const value = (report) => element(report.error ? 'strong.value.threw' : 'strong.value', {}, report.answer);

/** The error, and the line that holds it with the place marked. */
export function syntaxError(report) {
  const { source } = report;
  // Text that ends too soon is marked where it ends, not on an empty line after that.
  const offset = report.offset === source.length ? source.trimEnd().length : report.offset;
  const before = source.slice(0, offset).split('\n').at(-1);
  const [culprit = ' ', ...rest] = source.slice(offset).split('\n')[0];
  const line = element(
    'code',
    {},
    before.length > CONTEXT_CHARACTERS ? `…${before.slice(-CONTEXT_CHARACTERS)}` : before,
    element('mark', {}, culprit),
    rest.slice(0, CONTEXT_CHARACTERS).join(''),
    rest.length > CONTEXT_CHARACTERS && '…',
  );
  return [element('p.headline', {}, value(report)), element('p.fault', {}, line, element('span', {}, position(report)))];
}

const stopped = ({ error }) =>
  error === 'Limit' && element('p', {}, 'It was stopped before it ended, so it has no result. The limits are options of ', element('code', {}, 'esops serve'), '.');

const position = (report) => `line ${report.line}, column ${report.column}`;

function headline(report) {
  const subject = subjectOf(report);
  const verb = element('span.verb', {}, ` ${subject === SCRIPT && report.walk.verb === 'is' ? 'gives' : report.walk.verb} `);
  return element('p.headline', {}, subject, verb, value(report));
}

/** A long script is named by the expression that gave its result, if one did. */
function subjectOf({ excerpt, summary: stages, logged }) {
  const isLong = excerpt.length > CONTEXT_CHARACTERS || excerpt.includes('↵');
  if (!isLong) return element('code', {}, excerpt);
  return stages.length > 1 && !logged ? element('code', {}, stages[0]) : SCRIPT;
}
