// The box for the expression, and the examples beneath it.

import { byId, element, fill } from './dom.js';
import { edit, fresh, go, state } from './state.js';
import { enterWalk, stayOutOfWalk } from './walk.js';

const MAX_ROWS = 8;

const EXAMPLES = [
  { q: '[] == ![]', about: 'An array equals its own negation' },
  { q: 'null >= 0', about: 'True, though null > 0 and null == 0 are both false' },
  { q: '0.1 + 0.2', about: 'Neither is stored exactly' },
  { q: '[] + {}', about: 'Objects become strings before they are added' },
  { q: '["1", "7", "11"].map(parseInt)', label: 'map(parseInt)', about: 'The index arrives as the radix' },
  { q: '[10, 9, 1].sort()', about: 'Numbers are sorted as text' },
  { q: '3 > 2 > 1', about: 'Comparisons do not chain' },
  { q: 'null == 0', about: 'The algorithm of 1999, with its goto jumps', edition: 'es3' },
  { q: '"0b11" == 3', about: 'The editions disagree', view: 'compare' },
  {
    q: 'var n = 0, a = {valueOf: function () { return ++n }};\na == 1 && a == 2',
    label: 'a == 1 && a == 2',
    about: 'Each comparison calls valueOf afresh',
  },
  {
    q: 'setTimeout(() => console.log("timer"), 0);\nPromise.resolve().then(() => console.log("promise"));\nconsole.log("script");',
    label: 'order',
    about: "A promise's callback runs before a timer's",
  },
];

const box = byId('source');

export function setUpInput({ editions }) {
  box.addEventListener('input', () => {
    stayOutOfWalk();
    edit('source', fresh({ q: box.value }));
  });
  box.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
    event.preventDefault();
    enterWalk();
  });
  addEventListener('resize', fitBox);
  const usable = EXAMPLES.filter(({ edition }) => !edition || editions.some(({ id }) => id === edition));
  fill(byId('examples'), usable.map(exampleItem));
}

export function showInput() {
  if (box.value !== state().q) box.value = state().q;
  fitBox();
}

function exampleItem({ q, label = q, about, edition, view }) {
  const onclick = () => go(fresh({ q, edition: edition ?? '', view: view ?? state().view }));
  const tag = edition ?? view;
  const button = element('button', { type: 'button', title: about, onclick }, label, tag && [' ', element('small', {}, tag)]);
  return element('li', {}, button);
}

function fitBox() {
  box.rows = 1;
  box.classList.toggle('script', box.value.includes('\n'));
  while (box.rows < MAX_ROWS && box.scrollHeight > box.clientHeight + 1) box.rows++;
}
