// The result, its one-line summary, and the reason for it.

import { citation } from './citation.js';
import { announce, byId, element, fill, spoken } from './dom.js';
import { showEditions } from './editions.js';
import { fault, position } from './place.js';

const LONGEST_SUBJECT = 60;
const FIRST_LINES = 20;
const SCRIPT = 'The script';

let shown;

export function showAnswer(report, stretches) {
  byId('answer').hidden = !report;
  if (report === shown) return;
  shown = report;
  const unreadable = report?.offset !== undefined;
  byId('source').setAttribute('aria-invalid', unreadable);
  if (!report) return;
  fill(byId('answer-text'), unreadable ? syntaxError(report) : [headline(report), summaries(report), reason(report), loggedLines(report)], stopped(report), notes(report));
  showEditions(report, stretches);
  announce(`${report.edition}: ${report.answer}${unreadable ? `, at ${position(report)}` : ''}`);
}

/** The summary. Stages that `other` does not have are marked. */
export const summaries = (report, other) => report.summaries.map((stages) => summary(stages, other));

function summary(stages, other) {
  const known = other && [other.summary, other.summaries, other.lines?.map((line) => line.summary)].flat(2);
  const stage = (text) => element('li', {}, element('code', {}, known && !known.includes(text) ? [element('mark', {}, text), spoken(' (differs)')] : text));
  return element('ol.summary', { 'aria-label': 'Summary' }, stages.map(stage));
}

/** Each line in full, with its own summary and reasons. After the first few, they are drawn on request. */
export function loggedLines({ lines, error }, other) {
  if (!lines) return undefined;
  const item = (line) => element('li', {}, element('code.line', {}, line.text), line.summary.length > 0 && summary(line.summary, other), reason(line));
  const list = element('ol', {}, lines.slice(0, FIRST_LINES).map(item));
  const onclick = (event) => {
    for (const line of lines.slice(FIRST_LINES)) list.append(item(line));
    event.target.remove();
  };
  const more = lines.length > FIRST_LINES && element('button', { type: 'button', onclick }, `Show all ${lines.length} lines`);
  return element('div.logged', {}, element('b', {}, error ? 'Logged before that' : 'Logged'), list, more);
}

export function reason({ reasons }) {
  const sentence = ({ text, clause }) => element('li', {}, text, clause && [' ', element('span.citation', {}, citation({ clause }))]);
  return reasons.length > 0 && element('div.reason', {}, element('b', {}, 'Why'), element('ul', {}, reasons.map(sentence)));
}

export const notes = (report) => report.notes.map((note) => element('p.note', {}, element('b', {}, 'Note: '), note));

/** What is logged is counted if it would be cut, since its lines follow. */
export function value({ answer, error, lines }) {
  const isCut = lines && !error && answer.endsWith('…');
  return element(error ? 'strong.value.threw' : 'strong.value', {}, isCut ? `${lines.length} ${lines.length === 1 ? 'line' : 'lines'}` : answer);
}

export const syntaxError = (report) => [element('p.headline', {}, value(report)), fault(report.source, report)];

function stopped({ error, notes: advice }) {
  const whereToRaise = advice.some((note) => note.includes('--limit')) && [' The limits are options of ', element('code', {}, 'esops serve'), '.'];
  return error === 'Limit' && element('p', {}, 'It was stopped before it ended, so it has no result.', whereToRaise);
}

function headline(report) {
  const subject = subjectOf(report);
  const verb = element('span.verb', {}, ` ${subject === SCRIPT && report.walk.verb === 'is' ? 'gives' : report.walk.verb} `);
  return element('p.headline', {}, subject, verb, value(report));
}

/** A long script is named by the expression that gave its result, if one did. */
function subjectOf({ excerpt, summary: stages, logged }) {
  const isLong = excerpt.length > LONGEST_SUBJECT || excerpt.includes('↵');
  if (!isLong) return element('code', {}, excerpt);
  return stages.length > 1 && !logged ? element('code', {}, stages[0]) : SCRIPT;
}
