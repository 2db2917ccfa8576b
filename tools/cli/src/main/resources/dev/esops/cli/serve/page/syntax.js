// What esops check finds in the text, beside its syntax tree.

import { announce, byId, element, fill, say } from './dom.js';
import { fault, showPlace } from './place.js';
import { drawTree } from './tree.js';

const MAX_FINDINGS = 50;
const READINGS = { script: 'a script file', module: 'a module', commonjs: 'a CommonJS file' };

let shown;

export function showSyntax(answer) {
  byId('syntax').hidden = !answer;
  if (answer === shown) return;
  shown = answer;
  if (!answer) return;
  const { edition, source, sourceType, findings, tree } = answer;
  const more = findings.length - MAX_FINDINGS;
  byId('target').value = edition;
  fill(
    byId('findings'),
    element('p.check-verdict', {}, element('b', {}, verdict(answer)), ' ', needs(answer)),
    findings.length > 0 && element('ul', {}, findings.slice(0, MAX_FINDINGS).map((each) => finding(each, source))),
    more > 0 && element('p', {}, `And ${more} more.`),
    element('p.aside', {}, 'These are the findings of ', element('code', {}, 'esops check'), ', which does not run the text.'),
  );
  announce(verdict(answer));

  byId('tree-card').hidden = !tree;
  if (!tree) return;
  const mark = (node) => showPlace(byId('tree-place'), source, node);
  say(byId('tree-about'), `Read as ${READINGS[sourceType]}`);
  mark({});
  fill(byId('tree'), drawTree(tree, mark));
}

function verdict({ edition, findings }) {
  if (findings.length === 0) return `It uses nothing that ${edition} lacks.`;
  return findings.some(({ certainty }) => certainty === 'certain') ? `It will not run on ${edition}.` : `It may not run on ${edition}.`;
}

function needs({ syntax, needs: oldest }) {
  if (!syntax) return '';
  return `Its syntax needs ${syntax} or later${oldest && oldest !== syntax ? `, and what it uses needs ${oldest}` : ''}.`;
}

function finding(found, source) {
  return element('li', {}, element('p', {}, element(`span.certainty.${found.certainty}`, {}, found.certainty), ' ', found.message), fault(source, found));
}
