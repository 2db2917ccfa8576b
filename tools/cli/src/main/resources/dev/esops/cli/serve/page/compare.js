// Every edition side by side.

import { notes, summary, syntaxError, value } from './answer.js';
import { announce, byId, element, fill, sign } from './dom.js';
import { drawOutline } from './outline.js';
import { outlineOf } from './report.js';
import { fresh, go } from './state.js';
import { enterWalk } from './walk.js';

const hasRoom = matchMedia('(min-width: 40rem)');
let shown;

export function showComparison(reports, verdict) {
  const section = byId('compare');
  section.hidden = !reports;
  if (reports === shown) return;
  shown = reports;
  if (!reports) return;
  const differ = reports.some((report) => report.differs);
  const sentence = `${verdict[0].toUpperCase()}${verdict.slice(1)}.`;
  fill(
    section,
    element('h2.verdict', { 'data-differ': differ }, sign(differ ? '≠' : '='), sentence),
    element('div.columns', {}, reports.map(column)),
  );
  announce(sentence);
}

function column(report) {
  const { edition, differs, before } = report;
  const status = differs ? [sign('≠ '), `differs from ${before.edition}`] : before && `same result as ${before.edition}`;
  const year = !edition.includes(report.year) && element('small', {}, String(report.year));
  return element(
    differs ? 'article.card.differs' : 'article.card',
    { 'aria-label': edition },
    element('header', { title: report.title }, element('h3', {}, edition), year, element('p.status', {}, status)),
    element('div.outcome', {}, report.offset === undefined ? result(report) : syntaxError(report), notes(report)),
    report.trace.length > 0 && steps(report),
  );
}

function result(report) {
  const contrast = report.differs && report.before.trace.length > 0 ? report.before : undefined;
  return [element('p.headline', {}, value(report)), summary(report, contrast)];
}

function steps(report) {
  const onclick = () => {
    go(fresh({ view: 'explain', edition: report.edition }));
    enterWalk();
  };
  return element(
    'details.reasons',
    { open: hasRoom.matches },
    element('summary', {}, 'Steps'),
    drawOutline(outlineOf(report, false)).list,
    element('button', { type: 'button', onclick }, `Walk through ${report.edition}`),
  );
}
