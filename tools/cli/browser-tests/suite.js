import { after, before, test } from 'node:test';
import { start } from './playground.js';

let playground;

before(async () => {
  playground = await start();
});

after(() => playground?.stop());

/** A test on a page opened in this `state`. */
export function pageTest(name, state, use) {
  test(name, () => playground.visit(state, use));
}
