// The stretches of editions that agree: where and why they part, and then their steps side by side.

import { loggedLines, notes, reason, summaries, syntaxError, value } from './answer.js';
import { citation } from './citation.js';
import { announce, byId, element, fill, sign } from './dom.js';
import { drawOutline } from './outline.js';
import { outlineOf } from './report.js';
import { fresh, go } from './state.js';
import { stepsLink } from './steps.js';
import { enterWalk } from './walk.js';

const hasRoom = matchMedia('(min-width: 40rem)');
let shown;

export function showComparison(timeline) {
  const section = byId('compare');
  section.hidden = !timeline;
  if (timeline === shown) return;
  shown = timeline;
  if (!timeline) return;
  const { verdict, unanimous, stretches, partings, remarks } = timeline;
  const sentence = `${verdict[0].toUpperCase()}${verdict.slice(1)}.`;
  const mark = partings.length > 0 ? '≠' : unanimous || stretches.length > 1 ? '=' : '?';
  const partingBefore = ({ editions }) => partings.find(({ later }) => later === editions[0]);
  fill(
    section,
    element('h2.verdict', { 'data-mark': mark }, sign(mark), sentence),
    stretches.length > 1 && element('ol.timeline.card', {}, stretches.map((stretch) => era(stretch, partingBefore(stretch)))),
    remarks.map((remark) => element('p.aside', {}, remark)),
    element('div.columns', {}, stretches.map((stretch, index) => column(stretch, stretches[index - 1]))),
  );
  announce(sentence);
}

const logs = (report) => report.logged && element('span.verb', {}, 'logs ');

function era({ label, brief, report }, parting) {
  const answer = element(report.error ? 'code.threw' : 'code', {}, brief);
  return element('li', {}, parting && partingOf(parting), element('p.era', {}, element('b', {}, label), ' ', element('span', {}, logs(report), answer)));
}

function partingOf({ earlier, later, why, expression, steps, clauses }) {
  const side = (taken) =>
    element('li', {}, element('span.where', {}, `${taken.edition}, ${taken.operation} ${citation(taken)}, ${/^\d/.test(taken.step) ? 'step' : 'row'} ${taken.step}`), ' ', taken.text);
  const cited = (clause) => element('li', {}, element('span.edition', {}, `${clause.edition}:`), ` ${clause.subject} ${citation(clause)}`);
  return element(
    'div.parting',
    {},
    element('p', {}, element('b', {}, `From ${earlier} to ${later}`), Boolean(expression) && [', at ', element('code', {}, expression)], ': ', why),
    steps.length > 0 && element('ul', {}, steps.map(side)),
    clauses.length > 0 && element('ul.clauses', {}, clauses.map(cited)),
    steps.length > 0 && stepsLink(steps.at(-1).operation, [earlier, later], 'Set the two algorithms side by side'),
  );
}

/** A stretch is shown by its newest edition. */
function column({ label, editions, report }, before) {
  const shownBy = editions.length > 1 && element('small', {}, `as ${report.edition} has it`);
  return element(
    'article.card',
    { 'aria-label': label },
    element('header', {}, element('h3', {}, label), shownBy),
    element('div.outcome', {}, report.offset === undefined ? result(report, before?.report) : syntaxError(report), notes(report)),
    report.trace.length > 0 && stepsOf(report),
  );
}

function result(report, before) {
  const other = before?.trace.length > 0 ? before : undefined;
  return [element('p.headline', {}, logs(report), value(report)), summaries(report, other), reason(report), loggedLines(report, other)];
}

function stepsOf(report) {
  const onclick = () => {
    go(fresh({ view: 'explain', edition: report.edition }));
    enterWalk();
  };
  return element(
    'details.trail',
    { open: hasRoom.matches },
    element('summary', {}, 'Steps'),
    drawOutline(outlineOf(report, false)).list,
    element('button', { type: 'button', onclick }, `Walk through ${report.edition}`),
  );
}
