// Keeps the page in step with its state.

import { showAnswer } from './answer.js';
import { showComparison } from './compare.js';
import { byId, say } from './dom.js';
import { cellQuestion, gridQuestion, setUpGrid, showGrid } from './grid.js';
import { setUpInput, showInput } from './input.js';
import { reportsOf } from './report.js';
import { Latest, request } from './server.js';
import { address, go, state, watch } from './state.js';
import { setUpWalk, showWalk } from './walk.js';

const explanations = new Latest('api/explain', render);
const grids = new Latest('api/grid', render);
const links = [...byId('views').children];
let setup;

function render() {
  const view = links.some((link) => link.dataset.view === state().view) ? state().view : 'explain';
  const edition = setup.editions.some(({ id }) => id === state().edition) ? state().edition : setup.default;
  const typing = document.activeElement instanceof HTMLTextAreaElement;
  showView(view);
  showInput();

  let question = state().q.trim() ? { source: state().q } : undefined;
  if (view === 'grid') {
    grids.ask(gridQuestion(edition), { typing });
    showGrid(grids, edition);
    question = cellQuestion();
  }
  explanations.ask(question, { typing });
  showResult(view, edition, question);
  byId('main').setAttribute('aria-busy', explanations.pending || (view === 'grid' && grids.pending));
}

function showView(view) {
  byId('main').dataset.view = view;
  byId('ask').hidden = view === 'grid';
  byId('grid').hidden = view !== 'grid';
  for (const link of links) {
    link.href = address({ view: link.dataset.view });
    link.setAttribute('aria-current', link.dataset.view === view ? 'page' : 'false');
  }
  const subject = view === 'grid' ? `Grid of ${state().op}` : state().q.trim().slice(0, 60);
  document.title = subject ? `${subject} · esops` : 'esops playground';
}

function showResult(view, edition, question) {
  const { answer, problem } = question ? explanations.reply : {};
  const reports = answer && reportsOf(answer, setup.editions);
  const report = view === 'compare' ? undefined : reports?.find((each) => each.edition === edition);
  const invitation = view === 'grid' ? 'Choose a cell to see why it holds that answer.' : 'Type an expression, or pick an example.';
  say(byId('prompt'), question ? '' : invitation);
  say(byId('problem'), problem);
  showAnswer(report, reports);
  showWalk(report, { pending: explanations.pending });
  showComparison(view === 'compare' ? reports : undefined, answer?.verdict);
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
  setUpGrid(setup);
  setUpWalk();
  watch(render);
}
