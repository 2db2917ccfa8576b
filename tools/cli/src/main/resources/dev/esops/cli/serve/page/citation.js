// How a clause of the standard, and a step of it, are cited.

import { element, sign, spoken } from './dom.js';

export const citation = (call) => (/^\d/.test(call.clause) ? `§${call.clause}` : call.clause);

/** The citation, as a link if the edition gives an address on the web. */
export function citationLink(text, href) {
  if (!/^https?:\/\//.test(href ?? '')) return element('span.citation', {}, text);
  return element('a.citation', { href, target: '_blank', rel: 'noreferrer' }, text, sign(' ↗'), spoken(' in the standard, in a new tab'));
}

/** A clause that is only prose has one step, with no number. */
export const stepLabel = (label) => element('span.label', {}, label === 'prose' ? '•' : label);
