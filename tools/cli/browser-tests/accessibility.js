import assert from 'node:assert/strict';
import axe from 'axe-core';
import { pageTest } from './suite.js';

const LONG = `${'// a line\n'.repeat(9)}console.log(null == 0)`;

const STATES = {
  'an explanation': { step: 4 },
  'a long script with go-tos': { q: LONG, edition: 'es3', step: 3, all: 1 },
  'the calls of a built-in': { q: '["1", "7"].map(parseInt)' },
  'logged lines and queues': { q: 'setTimeout(() => console.log(1 + "1"));\nconsole.log(2)', step: 4 },
  'a syntax error': { q: '1 + )' },
  'no question': { q: '' },
  'a comparison': { view: 'compare', q: '["0b11"] == 3' },
  'a tree and findings': { view: 'syntax', q: 'a?.b.at(-1)', edition: 'es2019' },
  'algorithms side by side': { view: 'steps' },
  'a grid of marks': { view: 'grid', against: 'es5', left: '[]', right: '0' },
  'a grid of words': { view: 'grid', op: '+', values: '1\n1n\n"a"\nundefined\n[' },
};

const SCREENS = [
  { width: 1280, height: 720, colorScheme: 'light' },
  { width: 390, height: 664, colorScheme: 'dark' },
];

for (const [name, state] of Object.entries(STATES)) {
  pageTest(`axe-core finds nothing in ${name}`, state, async (page) => {
    await page.evaluate(axe.source);
    for (const { colorScheme, ...size } of SCREENS) {
      await page.setViewportSize(size);
      await page.emulateMedia({ colorScheme });
      // To preload, axe would fetch the styles, which the page's policy forbids.
      const { violations, passes } = await page.evaluate(() => window.axe.run({ preload: false }));
      assert.ok(passes.some(({ id }) => id === 'color-contrast'));
      assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${size.width} px: ${target}`)), []);
    }
  });
}
