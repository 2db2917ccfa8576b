import assert from 'node:assert/strict';
import { answered, isOnScreen, text, texts, type } from './playground.js';
import { pageTest } from './suite.js';

const ANSWER = '#answer .value';
const SLOW = 'for (let i = 0; ; i++) [i].map(String);';

/** Types `source`, and waits only until the question is sent. */
const ask = async (page, source) => (await Promise.all([page.waitForRequest('**/api/timeline'), page.fill('#source', source)]))[0];

pageTest('Enter starts a new line, and nothing that is typed is lost', { q: '' }, async (page) => {
  await page.focus('#source');
  await answered(page, page.keyboard.type('var a = 1\na + 1'));
  assert.deepEqual([await page.inputValue('#source'), await text(page, ANSWER)], ['var a = 1\na + 1', '2']);

  // The answer is held back, so that typing goes on before the walk can take the keyboard.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/api/timeline', (route) => held.then(() => route.continue()));
  await page.keyboard.type('0');
  await page.keyboard.press('Control+Enter');
  await page.keyboard.type('0');
  await answered(page, release());
  assert.deepEqual([await page.evaluate(() => document.activeElement.id), await text(page, ANSWER)], ['source', '101']);
});

pageTest('typing inside an endless loop never fills the server', {}, async (page) => {
  const statuses = new Set();
  page.on('response', (response) => statuses.add(response.status()));
  for (let keystroke = 0; keystroke < 20; keystroke++) await ask(page, `${SLOW} ${keystroke}`);
  await type(page, '1 + 1');
  assert.equal(await text(page, ANSWER), '2');
  assert.ok(!statuses.has(503));
});

pageTest('a busy server is asked again', {}, async (page) => {
  await page.route('**/api/timeline', (route) => route.fulfill({ status: 503, json: { message: 'busy' } }), { times: 1 });
  await type(page, '1 + 1');
  await page.waitForSelector('#answer');
  assert.equal(await text(page, ANSWER), '2');
  assert.ok(await page.isHidden('#problem'));
});

pageTest('a half-typed value keeps the grid, and the box stays where it is', { view: 'grid' }, async (page) => {
  await page.setViewportSize({ width: 1280, height: 600 });
  await page.click('text=Choose the values');
  const box = await page.locator('#values').boundingBox();
  for (const [values, rows] of [['[', 17], ['1\n2\n[1,', 2], ['1\n2\n[1,2]', 3]]) {
    await answered(page, page.fill('#values', values));
    assert.equal(await page.locator('#cells tbody tr:visible').count(), rows);
    assert.deepEqual(await page.locator('#values').boundingBox(), box);
    assert.ok(await isOnScreen(page, '#values'));
  }
  assert.deepEqual(await texts(page, '#cells tfoot'), []);
});
