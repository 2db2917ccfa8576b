// The page's state, which lives in the fragment of its address.

const DEFAULTS = Object.freeze({
  view: 'explain',
  q: '[] == ![]',
  edition: '',
  step: '1',
  all: '',
  algorithm: '==',
  editions: '',
  op: '==',
  against: '',
  values: '',
  left: '',
  right: '',
});

let current = read();
let listener = () => {};
let editing = '';

export const state = () => current;

export function watch(onChange) {
  listener = onChange;
  addEventListener('popstate', () => {
    current = read();
    editing = '';
    listener();
  });
  listener();
}

/** The address of the page with these changes. */
export function address(changes) {
  const entries = Object.entries({ ...current, ...changes });
  return `#${new URLSearchParams(entries.filter(([key, value]) => value !== DEFAULTS[key]))}`;
}

/** A change that the back button undoes. */
export function go(changes) {
  editing = '';
  apply('pushState', changes);
}

/** A change too small for the back button, such as one step. */
export function adjust(changes) {
  editing = '';
  apply('replaceState', changes);
}

/** A keystroke in `field`. The back button undoes a whole run of them. */
export function edit(field, changes) {
  const method = editing === field ? 'replaceState' : 'pushState';
  editing = field;
  apply(method, changes);
}

/** A new question, whose walk starts at the beginning. */
export const fresh = (changes) => ({ step: DEFAULTS.step, ...changes });

function apply(method, changes) {
  if (address(changes) === address({})) return;
  current = { ...current, ...changes };
  try {
    history[method](null, '', address({}));
  } catch {
    // Safari refuses more than a hundred changes in ten seconds. A later one catches up.
  }
  listener();
}

function read() {
  const given = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(Object.entries(DEFAULTS).map(([key, usual]) => [key, given.get(key) ?? usual]));
}
