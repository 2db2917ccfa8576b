// Draws an outline as nested lists, in which each call folds.

import { citation, stepLabel } from './citation.js';
import { element, sign, spoken } from './dom.js';

/** Deep recursion would otherwise leave no width for the words. */
const MAX_INDENTS = 7;

/**
 * The list for `nodes`, and the `stops` of a walk through it: each step, and each call with none.
 * With `onChoose`, a stop is a button that calls it with the stop's index.
 */
export function drawOutline(nodes, onChoose) {
  const stops = [];

  const stop = (node, kind, content) => {
    const index = stops.length;
    const row = onChoose
      ? element(`button.row.${kind}`, { type: 'button', tabindex: -1, onclick: () => onChoose(index) }, content)
      : element(`div.row.${kind}`, {}, content);
    stops.push({ node, row });
    return row;
  };

  const item = (node, depth) => {
    if (node.remark) return element('li', {}, element('p.row.remark', {}, element('span', {}, node.remark), element('small', {}, node.citation)));
    if (node.step) {
      const row = stop(node, node.step.mattered ? 'step' : 'step.minor', stepContent(node.step));
      return element('li', {}, row, node.children.length > 0 && list(node.children, depth));
    }
    if (node.children.every(({ remark }) => remark)) {
      return element('li', {}, stop(node, 'call', callContent(node)), node.children.length > 0 && list(node.children, depth + 1));
    }
    const heading = element('summary.row.call', {}, callContent(node));
    return element('li', {}, element('details', { open: startsOpen(node.call, depth) }, heading, list(node.children, depth + 1)));
  };

  const list = (items, depth) => element(depth > MAX_INDENTS ? 'ol.outline.flat' : 'ol.outline', {}, items.map((node) => item(node, depth)));

  return { list: list(nodes, 0), stops };
}

/** Conversions start folded: the line that gives their result is often all that a reader needs. */
const startsOpen = (call, depth) => depth === 0 || (depth === 1 && !/^To[A-Z]/.test(call.operation) && call.mattered);

function callContent({ title, outcome, call }) {
  const result = element(call.threw ? 'b.threw' : 'b', {}, outcome);
  return [element('code', {}, title, ' ', sign('→'), spoken('gives'), ' ', result), element('small', {}, citation(call))];
}

function stepContent(step) {
  const jump = step.jump && element('span.jump', { 'aria-hidden': 'true' }, `↷ ${step.jump}`);
  return [stepLabel(step.step), ' ', element('span.text', {}, step.text, jump && [' ', jump])];
}
