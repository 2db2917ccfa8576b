import assert from 'node:assert/strict';
import { isOnScreen, text, texts, type } from './playground.js';
import { pageTest } from './suite.js';

const ORDER = `setTimeout(() => console.log("timer"), 0);
Promise.resolve().then(() => console.log("promise"));
console.log("5" + 1);`;

pageTest('the queues follow the walk', { q: ORDER }, async (page) => {
  await page.press('#source', 'Control+Enter');
  const states = await page.evaluate(() => {
    const byId = (id) => document.getElementById(id);
    const waiting = (id) => byId(id).querySelectorAll('li').length;
    const seen = new Set();
    for (let more = true; more; byId('next').click()) {
      seen.add(`${byId('running').textContent.match(/script|then|setTimeout/)} ${waiting('microtasks')} ${waiting('timers')}`);
      more = byId('next').ariaDisabled === 'false';
    }
    return [...seen];
  });
  assert.deepEqual(states, ['script 0 0', 'script 0 1', 'script 1 1', 'then 0 1', 'setTimeout 0 0']);
  for (const part of ['#queues', '#steps [aria-current]']) assert.ok(await isOnScreen(page, part), part);
  await type(page, '1 + "1"');
  assert.ok(await page.isHidden('#queues'));
});

pageTest('each logged line is whole, and has its own reason', { q: ORDER }, async (page) => {
  assert.deepEqual(await texts(page, '#answer .line'), ['"51"', '"promise"', '"timer"']);
  const reasons = await texts(page, '#answer .logged .reason');
  [/\+ joins/, /microtask/, /timer's callback/].forEach((cause, index) => assert.match(reasons[index], cause));

  await type(page, 'console.log("<u>".repeat(100)); for (var i = 1; i < 30; i++) console.log(i); missing');
  assert.match(await text(page, '#answer-text'), /throws ReferenceError.*Logged before that/);
  assert.equal((await texts(page, '#answer .line'))[0], `"${'<u>'.repeat(100)}"`);
  await page.click('text=Show all 30 lines');
  assert.equal((await texts(page, '#answer .line')).at(-1), '29');
});
