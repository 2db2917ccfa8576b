// Source text with one part marked.

import { element, fill, reveal } from './dom.js';

const CONTEXT_CHARACTERS = 60;

export const position = ({ line, column }) => `line ${line}, column ${column}`;

/** Fills `box` with the source, and scrolls it to the part from `start` to `end`, if there is one. */
export function showPlace(box, source, { start, end }) {
  if (start === undefined) {
    fill(box, source);
    return;
  }
  const mark = element('mark', {}, source.slice(start, end));
  fill(box, source.slice(0, start), mark, source.slice(end));
  reveal(box, mark);
}

/** The line that holds a fault, with a caret at its `offset`. */
export function fault(source, place) {
  // Text that ends too soon is marked where it ends, not on an empty line after that.
  const offset = place.offset === source.length ? source.trimEnd().length : place.offset;
  const before = source.slice(0, offset).split('\n').at(-1);
  const [culprit = ' ', ...rest] = source.slice(offset).split('\n')[0];
  const line = element(
    'code',
    {},
    before.length > CONTEXT_CHARACTERS ? `…${before.slice(-CONTEXT_CHARACTERS)}` : before,
    element('mark', {}, culprit),
    rest.slice(0, CONTEXT_CHARACTERS).join(''),
    rest.length > CONTEXT_CHARACTERS && '…',
  );
  return element('p.fault', {}, line, element('span', {}, position(place)));
}
