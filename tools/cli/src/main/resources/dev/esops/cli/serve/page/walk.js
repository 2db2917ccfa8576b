// Walking through the steps: the controls, the current step, and its place in the source.

import { showAlgorithm } from './algorithm.js';
import { announce, byId, element, fill, hasModifier, reveal } from './dom.js';
import { drawOutline } from './outline.js';
import { showPlace } from './place.js';
import { showQueues } from './queues.js';
import { outlineOf } from './report.js';
import { adjust, state } from './state.js';

/** Where the arrow keys already mean something. */
const USES_ARROWS = 'textarea, select, input[type=radio], [role=grid]';

let shown = {};
let stops = [];
let index = -1;
let isAwaited = false;

export function setUpWalk() {
  byId('back').addEventListener('click', () => moveTo(index - 1));
  byId('next').addEventListener('click', () => moveTo(index + 1));
  byId('all').addEventListener('change', (event) => switchDetail(event.target.checked));
  document.addEventListener('keydown', onKey);
}

/** Hands the keyboard to the walk, now or when the answer that is on its way has come. */
export function enterWalk() {
  isAwaited = byId('main').getAttribute('aria-busy') === 'true';
  if (isAwaited || byId('walk').hidden) return;
  byId('next').focus({ preventScroll: true });
  keepInView();
}

/** Someone who goes on typing keeps the keyboard, even after asking for the walk. */
export function stayOutOfWalk() {
  isAwaited = false;
}

/** While the next answer is `pending`, the state's step is that answer's, so the old walk stays put. */
export function showWalk(report, { pending }) {
  const allSteps = state().all !== '';
  byId('walk').hidden = !report?.trace.length;
  byId('all').checked = allSteps;
  const redrawn = report !== shown.report || allSteps !== shown.allSteps;
  if (redrawn) draw(report, allSteps);
  const wanted = clamp((Number.parseInt(state().step, 10) || 1) - 1);
  if (report && (redrawn || (wanted !== index && !pending))) showStop(wanted, report, redrawn);
  if (isAwaited && !pending) enterWalk();
}

function draw(report, allSteps) {
  shown = { report, allSteps };
  const outline = drawOutline(report ? outlineOf(report, allSteps) : [], moveTo);
  stops = outline.stops;
  index = -1;
  const nothing = element('p.empty', {}, 'Nothing here is converted or compared. Turn on All steps to see the routine ones.');
  fill(byId('steps'), outline.list.hasChildNodes() ? outline.list : nothing).scrollTop = 0;
}

function showStop(wanted, report, redrawn) {
  const followFocus = document.activeElement === stops[index]?.row;
  stops[index]?.row.removeAttribute('aria-current');
  stops[index]?.row.setAttribute('tabindex', -1);
  index = wanted;
  const { node, row } = stops[index] ?? {};
  byId('position').textContent = `${node ? index + 1 : 0} of ${stops.length}`;
  // A button that is truly disabled would drop the keyboard's focus.
  byId('back').setAttribute('aria-disabled', index === 0);
  byId('next').setAttribute('aria-disabled', index >= stops.length - 1);
  showPlace(byId('place'), report.source, node?.call.place ?? {});
  showQueues(report, node?.call.queues);
  showAlgorithm(node);
  if (!node) return;

  row.setAttribute('aria-current', 'step');
  row.setAttribute('tabindex', 0);
  for (let fold = row.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
  reveal(byId('steps'), row);
  if (followFocus) row.focus({ preventScroll: true });
  // A new answer must not take the page away from someone who is typing.
  if (!redrawn || index > 0) keepInView();
  if (!redrawn) announce(`${index + 1} of ${stops.length}. ${node.call.operation}, ${node.step ? 'step ' : ''}${row.textContent}`);
}

/** Scrolls the page to the walk, if the current step or its rule is out of sight. */
function keepInView() {
  const floor = byId('walk-bar').getBoundingClientRect().top;
  const isSeen = (part) => {
    const { top, bottom } = part.getBoundingClientRect();
    return top >= 0 && bottom <= Math.min(floor, innerHeight);
  };
  const parts = byId('walk').querySelectorAll('[aria-current="step"], #place');
  if (![...parts].every(isSeen)) byId('walk').scrollIntoView({ block: 'nearest' });
}

/** Stays on the same step, or else goes to the nearest one before it that the new outline has. */
function switchDetail(allSteps) {
  const ids = drawOutline(outlineOf(shown.report, allSteps)).stops.map(({ node }) => node.id);
  const positions = new Map(ids.map((id, position) => [id, position]));
  const kept = stops.slice(0, index + 1).findLast(({ node }) => positions.has(node.id));
  adjust({ all: allSteps ? '1' : '', step: String(kept ? positions.get(kept.node.id) + 1 : 1) });
}

function onKey(event) {
  if (byId('walk').hidden || hasModifier(event) || event.target.closest(USES_ARROWS)) return;
  const moves = { ArrowLeft: index - 1, ArrowRight: index + 1 };
  if (event.target.closest('#steps, .stepper')) {
    Object.assign(moves, { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: stops.length - 1 });
  }
  if (event.key in moves) {
    event.preventDefault();
    moveTo(moves[event.key]);
  }
}

const moveTo = (wanted) => adjust({ step: String(clamp(wanted) + 1) });

const clamp = (wanted) => Math.max(0, Math.min(wanted, stops.length - 1));
