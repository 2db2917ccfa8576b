// Building elements. Strings become text nodes, so nothing that a user types can become markup.

export const byId = (id) => document.getElementById(id);

/** An element, from a name such as `span.label`. Absent attributes and children are left out. */
export function element(name, attributes, ...children) {
  const [tag, ...classes] = name.split('.');
  const made = document.createElement(tag);
  if (classes.length) made.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith('on')) made.addEventListener(key.slice(2), value);
    else if (isPresent(value)) made.setAttribute(key, value === true ? '' : value);
  }
  return fill(made, ...children);
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(isPresent));
  return parent;
}

/** Shows `text` in `target`, or hides `target` if there is none. */
export function say(target, text) {
  target.textContent = text ?? '';
  target.hidden = !text;
}

/** Words for a screen reader alone. */
export const spoken = (text) => element('span.unseen', {}, text);

/** A sign for the eye alone. */
export const sign = (text) => element('span.sign', { 'aria-hidden': 'true' }, text);

export function announce(text) {
  byId('announcer').textContent = text;
}

/** Scrolls `scroller`, and never the page, until `target` is well inside it. */
export function reveal(scroller, target) {
  const outer = scroller.getBoundingClientRect();
  const inner = target.getBoundingClientRect();
  const margin = Math.max(0, Math.min(64, (outer.height - inner.height) / 2));
  const above = inner.top - margin - outer.top;
  const below = inner.bottom + margin - outer.bottom;
  if (above < 0) scroller.scrollTop += above;
  else if (below > 0) scroller.scrollTop += Math.min(above, below);
}

export const hasModifier = (event) => event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;

const isPresent = (value) => value !== undefined && value !== null && value !== false;
