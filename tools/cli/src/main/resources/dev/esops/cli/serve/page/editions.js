// The choice of edition, and beside it the answer of each stretch of editions that agree.

import { byId, element, fill, sign, spoken } from './dom.js';
import { address, fresh, go, state } from './state.js';

/** More stretches than this are chance, as with Math.random(), and only the chosen one is shown. */
const MAX_STRETCHES = 6;

let offered = [];

export function setUpEditions({ editions }) {
  offered = editions;
  for (const picker of [byId('edition'), byId('target')]) {
    fill(picker, editionOptions(editions)).addEventListener('change', (event) => go(fresh({ edition: event.target.value })));
  }
}

/** The id of the edition with this id or alias, in any case, if one is on offer. */
export const editionId = (name) => offered.find(({ id, aliases }) => [id, ...aliases].some((each) => each.toLowerCase() === name.toLowerCase()))?.id;

/** Newest first, each with its year unless its id says that. */
export function editionOptions(editions) {
  return editions.map(({ id, year }) => new Option(id.includes(year) ? id : `${id} (${year})`, id)).reverse();
}

export function showEditions({ edition: chosen, source }, stretches) {
  const list = byId('stretches');
  const hadFocus = list.contains(document.activeElement);
  const item = ({ label, editions, brief, differs }) => {
    const isChosen = editions.includes(chosen);
    const onclick = () => isChosen || go(fresh({ edition: editions.at(-1) }));
    const button = element('button', { type: 'button', 'aria-pressed': String(isChosen), onclick }, element('span.id', {}, label), ' ', element('code', {}, brief));
    return element('li', {}, differs && [sign('≠'), spoken('but ')], button);
  };
  byId('edition').value = chosen;
  // A cell of SameValue, say, has no source text to compare.
  const isSource = state().view !== 'grid' || !/^[A-Z]/.test(state().op);
  byId('why-differ').hidden = !isSource || !stretches.some(({ differs }) => differs);
  byId('why-differ').href = address({ view: 'compare', q: source });
  const own = stretches.find(({ editions }) => editions.includes(chosen));
  fill(list, stretches.length > MAX_STRETCHES ? item({ ...own, differs: false }) : stretches.map(item));
  if (hadFocus) list.querySelector('[aria-pressed="true"]').focus();
}
