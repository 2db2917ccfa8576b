// Draws an ESTree tree as nested lists, in which each node folds.

import { element, fill } from './dom.js';

/** A long script starts partly folded, and a fold is filled only when it opens. */
const OPEN_NODES = 150;
const MAX_INDENTS = 12;
const LONGEST_DETAIL = 40;

/** The list for `root`. `onPoint` is given each node that is pointed at or focused. */
export function drawTree(root, onPoint) {
  let drawn = 0;

  const item = ([role, node], depth) => {
    drawn++;
    const children = childrenOf(node);
    const point = () => onPoint(node);
    const events = { onfocus: point, onpointerenter: point, onclick: point };
    if (children.length === 0) return element('li', {}, element('button.row', { type: 'button', ...events }, label(role, node)));
    const inner = element(depth < MAX_INDENTS ? 'ol.outline' : 'ol.outline.flat', {});
    const fillOnce = () => inner.hasChildNodes() || fill(inner, children.map((child) => item(child, depth + 1)));
    const open = drawn < OPEN_NODES;
    if (open) fillOnce();
    return element('li', {}, element('details', { open, ontoggle: fillOnce }, element('summary.row', events, label(role, node)), inner));
  };

  return element('ol.outline', {}, item(['', root], 0));
}

/** Each child, in source order, with the name of the member that holds it. */
function childrenOf(node) {
  return Object.entries(node)
    .flatMap(([key, value]) => (Array.isArray(value) ? value.map((each, index) => [`${key}[${index}]`, each]) : [[key, value]]))
    .filter(([, value]) => typeof value?.type === 'string')
    .sort(([, one], [, other]) => one.start - other.start);
}

function label(role, node) {
  const flags = Object.keys(node).filter((key) => node[key] === true && key !== 'value');
  const detail = node.name ?? node.raw ?? node.operator ?? node.kind ?? node.value?.raw;
  const brief = detail?.length > LONGEST_DETAIL ? `${detail.slice(0, LONGEST_DETAIL)}…` : detail;
  return element(
    'span',
    {},
    role !== '' && [element('span.role', {}, `${role}:`), ' '],
    element('b', {}, node.type),
    brief !== undefined && [' ', element('code', {}, brief)],
    flags.length > 0 && [' ', element('i.role', {}, flags.join(', '))],
  );
}
