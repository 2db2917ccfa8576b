// One algorithm as each edition has it, with matching steps on one row.

import { citation, citationLink, stepLabel } from './citation.js';
import { byId, element, fill, say, sign, spoken } from './dom.js';
import { address, go, state } from './state.js';

const MARKS = { added: '+', dropped: '−', moved: '↕', changed: '~' };

let shown;

export function setUpSteps({ algorithms }) {
  const group = (label, names) => element('optgroup', { label }, names.map((name) => new Option(name)));
  const isOperation = (name) => /^[A-Z[]/.test(name);
  fill(byId('operation'), group('Operators and expressions', algorithms.filter((name) => !isOperation(name))), group('Operations', algorithms.filter(isOperation)));
  byId('operation').addEventListener('change', (event) => go({ algorithm: event.target.value, editions: '' }));
}

export const stepsQuestion = () => ({ operation: state().algorithm, editions: state().editions.split(',').filter(Boolean) });

/** A link to this view. With no `editions`, the server picks some. */
export function stepsLink(algorithm, editions, text) {
  return element('a.elsewhere', { href: address({ view: 'steps', algorithm, editions: editions.join(',') }) }, text);
}

export function showSteps({ reply: { answer, problem } }) {
  say(byId('versions-problem'), problem);
  for (const part of [byId('columns'), byId('versions-about'), byId('step-table').parentElement]) part.hidden = !answer;
  if (!answer || answer === shown) return;
  shown = answer;
  const { operation, columns, rows } = answer.table;
  byId('operation').value = operation;
  showVersions(answer.versions, columns.flatMap(({ editions }) => editions));
  fill(byId('versions-about'), about(rows, answer.lacking));
  fill(
    byId('step-table'),
    element('caption.unseen', {}, operation),
    element('thead', {}, element('tr', {}, columns.map(({ label }) => element('th', { scope: 'col' }, label)))),
    element('tbody', {}, rows.map((cells) => element('tr', {}, cells.map(cell)))),
  ).style.setProperty('--columns', columns.length);
}

function showVersions(versions, tabled) {
  const group = byId('columns');
  const focused = group.contains(document.activeElement) && document.activeElement.value;
  const onchange = (event) => {
    const chosen = [...group.querySelectorAll(':checked')].map((box) => box.value);
    if (chosen.length > 0) go({ editions: chosen.join(',') });
    else event.target.checked = true;
  };
  const choice = ({ label, editions }) =>
    element('label', {}, element('input', { type: 'checkbox', value: editions.at(-1), checked: tabled.includes(editions[0]), onchange }), label);
  fill(group, group.firstElementChild, versions.map(choice));
  [...group.elements].find((box) => box.value === focused)?.focus();
}

function about(rows, lacking) {
  const present = new Set(rows.flat().map(({ mark }) => mark));
  const keys = Object.keys(MARKS).filter((mark) => present.has(mark)).map((mark) => element('span.key', { 'data-mark': mark }, sign(`${MARKS[mark]} `), mark));
  return [
    keys.length > 0 && element('span', {}, 'Against the column to the left: ', keys),
    rows.flat().some(({ text }) => text?.includes('←')) && element('span', {}, '← gives a name to what a step finds.'),
    lacking !== '' && element('b', {}, `It is not in ${lacking}.`),
  ];
}

/** A step, the heading of a clause, or nothing. */
function cell({ mark, step, text, clause, operation, link }) {
  const line = element(
    'div',
    {},
    sign(MARKS[mark] ?? ''),
    mark === 'dropped' ? element('i', {}, mark) : mark in MARKS && spoken(`${mark}: `),
    clause && element('span', {}, element('b', {}, operation), ' ', citationLink(citation({ clause }), link)),
    step && [stepLabel(step), ' ', element('span', {}, text)],
  );
  if (step) line.style.setProperty('--depth', step.split('.').length - 1);
  return element(clause ? 'td.heading' : 'td', { 'data-mark': mark }, line);
}
