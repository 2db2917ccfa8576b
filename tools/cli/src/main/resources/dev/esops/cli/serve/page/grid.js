// An operator over a set of values. The arrow keys move among the cells.

import { byId, element, fill, hasModifier, say, sign, spoken } from './dom.js';
import { editionId, editionOptions } from './editions.js';
import { kindOf, legendOf } from './legend.js';
import { edit, fresh, go, state } from './state.js';

const CELL = 'tbody td';

const table = byId('cells');
const valuesBox = byId('values');
let editionIds = [];
let shown;

export function setUpGrid({ editions, operators }) {
  editionIds = editions.map(({ id }) => id);
  const choose = (id, key, options) =>
    fill(byId(id), options).addEventListener('change', (event) => go(fresh({ [key]: event.target.value })));
  choose('operator', 'op', operators.map((name) => new Option(name)));
  choose('grid-edition', 'edition', editionOptions(editions));
  choose('against', 'against', [new Option('none', ''), ...editionOptions(editions)]);
  valuesBox.addEventListener('input', () => edit('values', fresh({ values: valuesBox.value, left: '', right: '' })));
  table.addEventListener('click', (event) => explain(event.target.closest(CELL)));
  table.addEventListener('keydown', onKey);
}

export function gridQuestion(edition) {
  const { op, against, values } = state();
  return {
    operator: op,
    editions: editionIds.filter((id) => id === edition || id === editionId(against)),
    values: values.split('\n').map((line) => line.trim()).filter(Boolean),
  };
}

/** The question about the chosen cell, if there is one. */
export function cellQuestion() {
  const { op, left, right } = state();
  return left && right ? { operator: op, left, right } : undefined;
}

export function showGrid({ reply: { answer, problem } }, edition) {
  byId('operator').value = state().op;
  byId('grid-edition').value = edition;
  byId('against').value = editionId(state().against) ?? '';
  if (document.activeElement !== valuesBox) valuesBox.value = state().values || (answer?.values.join('\n') ?? '');
  say(byId('grid-problem'), problem);
  // While the only value is half typed, the last grid stays.
  const isKept = shown !== undefined && document.activeElement === valuesBox;
  byId('legend').hidden = table.hidden = !answer && !isKept;
  const redrawn = answer && answer !== shown;
  if (!isKept || answer) shown = answer;
  if (redrawn) draw(answer);
  const chosen = markChosen();
  if (redrawn && chosen) scrollAcrossTo(chosen);
}

function draw(answer) {
  const { caption, values, labels, rows, refused } = answer;
  fill(byId('legend'), legendOf(answer));
  const heading = (scope) => (label) => element('th', { scope, title: label }, element('span', {}, label));
  const line = (cells, row) =>
    element('tr', {}, heading('row')(labels[row]), cells.map((each, column) => cell(each, values[row], values[column])));
  const refusal = ({ label, message }) =>
    element('tr', {}, heading('row')(label), element('td', { colspan: values.length, 'data-kind': 'error' }, element('span', {}, message)));
  table.classList.toggle('worded', rows.flat().some(({ symbol }) => symbol.length > 3));
  fill(
    table,
    element('caption', {}, element('span', {}, caption)),
    element('thead', {}, element('tr', {}, element('td', {}), labels.map(heading('col')))),
    element('tbody', {}, rows.map(line)),
    refused.length > 0 && element('tfoot', {}, refused.map(refusal)),
  );
}

function cell({ answers, symbol }, left, right) {
  const attributes = { 'data-left': left, 'data-right': right, 'data-kind': kindOf(answers), title: answers.join(' → ') };
  return element('td', attributes, sign(breakable(symbol)), spoken(answers.length > 1 ? `differs: ${answers.join(', then ')}` : answers[0]));
}

/** A joined string is best broken where it was joined. */
const breakable = (text) => text.split(/(?<=[^"])(?=\[object|undefined)|(?<=Object\]|undefined)(?=[^"])/).flatMap((part, index) => [index > 0 && element('wbr', {}), part]);

function markChosen() {
  const cells = [...table.querySelectorAll(CELL)];
  const chosen = cells.find((each) => each.dataset.left === state().left && each.dataset.right === state().right);
  const entry = cells.find((each) => each === document.activeElement) ?? chosen ?? cells[0];
  for (const each of cells) {
    each.setAttribute('aria-selected', each === chosen);
    each.tabIndex = each === entry ? 0 : -1;
  }
  for (const heading of table.querySelectorAll('th')) {
    const inLine = heading.scope === 'row' ? heading.parentElement === chosen?.parentElement : heading.cellIndex === chosen?.cellIndex;
    heading.classList.toggle('chosen', inLine);
  }
  return chosen;
}

function scrollAcrossTo(target) {
  const scroller = table.parentElement;
  const beyond = target.getBoundingClientRect().right - scroller.getBoundingClientRect().right;
  if (beyond > 0) scroller.scrollLeft += beyond + target.offsetWidth;
}

function explain(target) {
  if (!target) return;
  go(fresh({ left: target.dataset.left, right: target.dataset.right }));
  const isBelow = byId('result').offsetLeft === byId('grid').offsetLeft;
  if (isBelow) byId('result').scrollIntoView({ block: 'nearest' });
  else byId('result').scrollTop = 0;
}

function onKey(event) {
  const from = event.target.closest(CELL);
  if (!from || hasModifier(event)) return;
  const rows = table.tBodies[0].rows;
  const row = from.parentElement.sectionRowIndex;
  const column = from.cellIndex;
  const moves = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    Home: [row, 1],
    End: [row, rows.length],
  };
  if (event.key === 'Enter' || event.key === ' ') {
    event.preventDefault();
    explain(from);
  } else if (event.key in moves) {
    event.preventDefault();
    const [toRow, toColumn] = moves[event.key];
    if (toColumn > 0) rows[toRow]?.cells[toColumn]?.focus();
    markChosen();
  }
}
