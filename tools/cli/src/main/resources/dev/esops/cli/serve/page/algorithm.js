// The algorithm that the current step belongs to, with the path taken through it so far.

import { byId, element, fill, reveal, sign, spoken } from './dom.js';
import { citation, citationLink, stepLabel } from './citation.js';
import { stepsLink } from './steps.js';

const MARKS = {
  current: ['▶', 'current step'],
  failed: ['✗', 'did not hold'],
  taken: ['✓', 'done'],
  target: ['', 'jumped to'],
  skipped: ['', 'jumped over'],
  idle: ['', ''],
};

export function showAlgorithm(node) {
  byId('algorithm').hidden = !node;
  if (!node) return;
  const { call, step } = node;
  const run = step ? call.steps.slice(0, call.steps.indexOf(step) + 1) : call.steps;
  const jumps = jumpsIn(run, call.rules);
  // In a loop, the marks beneath the current step would be those of the round before.
  const reached = step && jumps.length === 0 ? call.rules.findIndex((rule) => rule.step === step.step) : Infinity;
  const items = call.rules.map((rule, row) => {
    const ran = row <= reached ? run.findLast((each) => each.step === rule.step) : undefined;
    const skipped = jumps.some(({ from, to }) => from < row && row < to);
    return ruleItem(rule, row, ran, statusOf(rule, ran, step) ?? (skipped ? 'skipped' : 'idle'));
  });
  const scroller = byId('rules');
  fill(byId('clause'), element('h2', {}, call.operation), citationLink(citation(call), call.link), stepsLink(call.operation, [], 'Other editions'), bindings(call));
  fill(scroller, element('ol.rules', {}, items, jumps.map(arrow)));
  // The current step comes last, so that it is the one in view if both do not fit.
  for (const item of [...scroller.querySelectorAll('.target'), ...scroller.querySelectorAll('.current')]) reveal(scroller, item);
}

/** Each jump that was taken, once, as the rows of its two ends. */
function jumpsIn(run, rules) {
  const rowOf = (label) => rules.findIndex((rule) => rule.step === label);
  const taken = new Map(run.filter((step) => step.jump).map((step) => [step.step, step.jump]));
  return [...taken].map(([from, to]) => ({ from: rowOf(from), to: rowOf(to) })).filter(({ to }) => to >= 0);
}

function ruleItem(rule, row, ran, status) {
  const [mark, words] = MARKS[status];
  const text = element('span.text', {}, rule.text, ran && finding(rule, ran, status));
  const item = element(
    `li.${status}`,
    { 'aria-current': status === 'current' && 'step', title: status === 'skipped' && rule.text },
    sign(mark),
    stepLabel(rule.step),
    ' ',
    text,
    words && spoken(` (${words})`),
  );
  item.style.setProperty('--row', row + 1);
  item.style.setProperty('--depth', rule.step.split('.').length - 1);
  return item;
}

function statusOf(rule, ran, current) {
  if (ran && ran === current) return 'current';
  if (ran) return ran.failed ? 'failed' : 'taken';
  return current?.jump === rule.step ? 'target' : undefined;
}

/** What a step came to: all of it for the current step, and the value for an earlier one. */
function finding(rule, step, status) {
  if (status === 'current') return step.text !== rule.text && element('span.finding', {}, step.text);
  return step.value !== undefined && [' ', element('code.given', {}, step.value)];
}

function arrow({ from, to }) {
  const drawn = element(to > from ? 'li.arrow.down' : 'li.arrow.up', { 'aria-hidden': 'true' });
  drawn.style.gridRow = `${Math.min(from, to) + 1} / ${Math.max(from, to) + 1}`;
  return drawn;
}

function bindings(call) {
  const named = call.parameters.slice(0, call.arguments.length);
  const binding = (name, index) => element('code', {}, element('var', {}, name), ' = ', call.arguments[index]);
  return named.length > 0 && element('p.bindings', {}, named.map(binding));
}
