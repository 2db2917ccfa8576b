// The result, its one-line summary, and the choice of edition.

import { announce, byId, element, fill, sign, spoken } from './dom.js';
import { shortAnswer } from './report.js';
import { fresh, go } from './state.js';

const CONTEXT_CHARACTERS = 60;

let shown;

export function showAnswer(report, reports) {
  byId('answer').hidden = !report;
  if (report === shown) return;
  shown = report;
  const unreadable = report?.offset !== undefined;
  byId('source').setAttribute('aria-invalid', unreadable);
  if (!report) return;
  fill(byId('answer-text'), unreadable ? syntaxError(report) : [headline(report), summary(report)], notes(report));
  showEditions(report, reports);
  announce(`${report.edition}: ${report.answer}${unreadable ? `, at ${position(report)}` : ''}`);
}

/** The stages of the summary. Those that `other` does not have are marked. */
export function summary(report, other) {
  const stage = (text) => {
    const differs = other && !other.summary.includes(text);
    return element('li', {}, element('code', {}, differs ? [element('mark', {}, text), spoken(' (differs)')] : text));
  };
  return report.summary.length > 2 && element('ol.summary', { 'aria-label': 'Summary' }, report.summary.map(stage));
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

const position = (report) => `line ${report.line}, column ${report.column}`;

function headline(report) {
  const verb = element('span.verb', {}, ` ${report.walk.verb} `);
  return element('p.headline', {}, element('code', {}, subjectOf(report)), verb, value(report));
}

/** A long script is named by the expression that gave its result, or else by how it starts. */
function subjectOf({ source, summary: stages }) {
  const whole = source.trim();
  if (whole.length <= CONTEXT_CHARACTERS && !whole.includes('\n')) return whole;
  return stages.length > 1 ? stages[0] : `${whole.split('\n')[0].slice(0, CONTEXT_CHARACTERS)} …`;
}

function showEditions(chosen, reports) {
  const group = byId('editions');
  const hadFocus = group.contains(document.activeElement);
  const choice = (report) => {
    const onchange = () => go(fresh({ edition: report.edition }));
    return element(
      'label',
      { title: report.title },
      element('input.unseen', { type: 'radio', name: 'edition', value: report.edition, checked: report === chosen, onchange }),
      element('span.id', {}, report.edition),
      ' ',
      element('code', {}, shortAnswer(report)),
      report.differs && [sign('≠'), spoken(` differs from ${report.before.edition}`)],
    );
  };
  fill(group, group.firstElementChild, reports.map(choice));
  if (hadFocus) group.querySelector(':checked').focus();
}
