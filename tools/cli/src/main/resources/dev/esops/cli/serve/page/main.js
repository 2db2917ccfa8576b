// Keeps the page in step with its state.

import { showAnswer } from './answer.js';
import { showComparison } from './compare.js';
import { byId, say } from './dom.js';
import { editionId, setUpEditions } from './editions.js';
import { cellQuestion, gridQuestion, setUpGrid, showGrid } from './grid.js';
import { setUpInput, showInput } from './input.js';
import { Latest, request } from './server.js';
import { address, go, state, watch } from './state.js';
import { setUpSteps, showSteps, stepsQuestion } from './steps.js';
import { showSyntax } from './syntax.js';
import { setUpWalk, showWalk } from './walk.js';

const timelines = new Latest('api/timeline', render);
const tables = new Latest('api/steps', render);
const grids = new Latest('api/grid', render);
const trees = new Latest('api/syntax', render);
const links = [...byId('views').children];
let setup;

function render() {
  const view = links.some((link) => link.dataset.view === state().view) ? state().view : 'explain';
  const edition = editionId(state().edition) ?? setup.default;
  const typing = document.activeElement instanceof HTMLTextAreaElement;
  showView(view);
  showInput();

  const text = state().q.trim() ? { source: state().q } : undefined;
  grids.ask(view === 'grid' ? gridQuestion(edition) : undefined, { typing });
  tables.ask(view === 'steps' ? stepsQuestion() : undefined, { typing });
  trees.ask(view === 'syntax' ? text && { ...text, edition } : undefined, { typing });
  // The grid comes first, or it would push the cell's explanation out of view.
  const cell = grids.reply.answer || grids.reply.problem ? cellQuestion() : undefined;
  const question = { explain: text, compare: text, grid: cell }[view];
  timelines.ask(question && { ...question, focus: view === 'compare' ? undefined : edition }, { typing });
  byId('main').setAttribute('aria-busy', [timelines, tables, grids, trees].some(({ pending }) => pending));

  if (view === 'grid') showGrid(grids, edition);
  if (view === 'steps') showSteps(tables);
  showSyntax(trees.reply.answer);
  showResult(view, view === 'syntax' ? text : question);
}

function showView(view) {
  byId('main').dataset.view = view;
  byId('ask').hidden = view === 'grid' || view === 'steps';
  byId('grid').hidden = view !== 'grid';
  byId('versions').hidden = view !== 'steps';
  byId('result').hidden = view === 'steps';
  for (const link of links) {
    link.href = address({ view: link.dataset.view });
    link.setAttribute('aria-current', link.dataset.view === view ? 'page' : 'false');
  }
  const subject = { grid: `Grid of ${state().op}`, steps: `Steps of ${state().algorithm}` }[view] ?? state().q.trim().slice(0, 60);
  document.title = subject ? `${subject} · esops` : 'esops playground';
}

/** While a reply is pending, the one before stays, if it is of the kind that the view shows. */
function showResult(view, question) {
  const { answer, problem } = timelines.reply;
  const report = view === 'compare' ? undefined : answer?.report;
  const invitation = view === 'grid' ? 'Choose a cell to see why it holds that answer.' : 'Type an expression, or pick an example.';
  say(byId('prompt'), question ? '' : invitation);
  say(byId('problem'), problem ?? trees.reply.problem);
  showAnswer(report, answer?.stretches);
  showWalk(report, { pending: timelines.pending });
  showComparison(view === 'compare' && !answer?.report ? answer : undefined);
}

for (const link of links) {
  link.addEventListener('click', (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (link.dataset.view !== state().view) {
      const sameQuestion = link.dataset.view !== 'grid' && state().view !== 'grid';
      go({ view: link.dataset.view, step: sameQuestion ? state().step : '1' });
    }
  });
}

setup = await request('api/setup').catch((failure) => say(byId('unreachable'), failure.message));
if (setup) {
  byId('main').hidden = false;
  setUpInput(setup);
  setUpEditions(setup);
  setUpSteps(setup);
  setUpGrid(setup);
  setUpWalk();
  watch(render);
}
