import assert from 'node:assert/strict';
import { answered, settled, text, texts, type } from './playground.js';
import { pageTest } from './suite.js';

const ANSWER = '#answer .value';
const CURRENT = '#steps [aria-current="step"]';

pageTest('it opens on an example, and each example has steps to walk', {}, async (page) => {
  assert.equal(await text(page, '#answer .headline'), '[] == ![] is true');
  assert.deepEqual(await texts(page, '#answer .summary li'), ['[] == ![]', '[] == false', '[] == 0', '"" == 0', '0 == 0', 'true']);
  const examples = await page.locator('#examples button').all();
  assert.ok(examples.length >= 5);
  for (const example of examples) {
    await answered(page, page.click('nav >> text=Explain'));
    await answered(page, example.click());
    assert.ok((await page.locator('.row.step:visible').count()) > 0, await example.textContent());
  }
});

pageTest('the answer follows typing', { q: '' }, async (page) => {
  assert.ok(await page.isVisible('#prompt'));
  await answered(page, page.locator('#source').pressSequentially('"2" + 1'));
  assert.equal(await text(page, ANSWER), '"21"');
  await answered(page, page.keyboard.type(' - 1'));
  assert.equal(await text(page, ANSWER), '20');
  assert.equal(await text(page, '#announcer'), 'es2026: 20');
});

pageTest('a late answer does not replace a newer one', {}, async (page) => {
  // This fetch holds back one answer and ignores aborts, like a reply that is already on its way.
  await page.evaluate(() => {
    const real = fetch;
    window.fetch = async (path, { body, method, headers }) => {
      const response = await real(path, { body, method, headers });
      const parsed = await response.json();
      if (body.includes('old')) await new Promise((release) => Object.assign(window, { release }));
      return { ok: response.ok, json: () => parsed };
    };
  });
  await page.fill('#source', '"old"');
  await page.waitForFunction(() => window.release !== undefined);
  await type(page, '"new"');
  await page.evaluate(() => new Promise((done) => setTimeout(done, 0, window.release())));
  assert.equal(await text(page, ANSWER), '"new"');
});

pageTest('keys and buttons walk the steps, in the source and in the algorithm', {}, async (page) => {
  assert.equal(await text(page, '#place mark'), '![]');
  await page.press('#source', 'Control+Enter');
  await page.keyboard.press('ArrowRight');
  assert.equal(await text(page, '#clause h2'), 'ToBoolean');
  assert.ok(await page.isVisible(CURRENT), 'the conversion folds open');
  assert.equal(await text(page, '#rules .current .label'), await text(page, `${CURRENT} .label`));
  assert.equal(await page.locator('#rules .failed').count(), 3);
  assert.match(await page.getAttribute('#clause a', 'href'), /^https:.*#sec-toboolean$/);
  assert.match(await text(page, '#announcer'), /^2 of \d+\. ToBoolean, step 4 /);

  await page.click('#next');
  await page.click('#next');
  assert.equal(await text(page, '#place mark'), '[] == ![]');
  await page.click('#back');
  await page.keyboard.press('ArrowLeft');
  assert.match(await text(page, '#position'), /^2 of/);
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowRight');
  assert.match(await text(page, '#position'), /^(\d+) of \1$/);
  assert.equal(await page.getAttribute('#next', 'aria-disabled'), 'true');
});

pageTest('the arrow keys are left to the text while typing', {}, async (page) => {
  await page.press('#source', 'ArrowRight');
  assert.match(await text(page, '#position'), /^1 of/);
});

pageTest('a goto is drawn from its step to its target', { q: 'null == 0', edition: 'es3' }, async (page) => {
  await page.click('#steps button:has(.jump)');
  assert.equal(await text(page, '#rules .target .label'), '14');
  assert.equal(await page.locator('#rules .skipped').count(), 12);
  const [arrow, from, to] = await Promise.all(['.arrow', '.current', '.target'].map((part) => page.locator(`#rules ${part}`).boundingBox()));
  const isBeside = (y, box) => box.y <= y && y <= box.y + box.height;
  assert.ok(isBeside(arrow.y, from) && isBeside(arrow.y + arrow.height, to));
});

pageTest('the switch adds the tests that failed, and stays on the same step', { step: 5 }, async (page) => {
  const before = await text(page, CURRENT);
  assert.doesNotMatch(await text(page, '#steps'), /Not so/);
  await page.getByRole('switch', { name: 'All steps' }).check();
  assert.match(await text(page, '#steps'), /Not so/);
  assert.equal(await text(page, CURRENT), before);
  await page.getByRole('switch').uncheck();
  assert.match(await text(page, '#position'), /^5 of/);
});

pageTest('a syntax error shows its place, a limit its name, and an endless loop its cure', { q: '1 +\n2 * ) 3' }, async (page) => {
  assert.match(await text(page, ANSWER), /^SyntaxError/);
  assert.equal(await text(page, '.fault mark'), ')');
  assert.equal(await text(page, '.fault span'), 'line 2, column 5');
  assert.equal(await page.getAttribute('#source', 'aria-invalid'), 'true');
  await type(page, 'Array(1e7).fill(0)');
  assert.match(await text(page, '#answer-text'), /stops with Limit.*options of esops serve.*--limit \w+/);
  assert.equal(await page.getAttribute('#source', 'aria-invalid'), 'false');
  await type(page, 'while (true) {}');
  assert.match(await text(page, '#answer-text'), /stops with Limit.*some steps are not shown/);
  assert.doesNotMatch(await text(page, '#answer-text'), /complete/);
  assert.match(await text(page, '#answer-text'), /The loop at line 1 is endless.*Add a break/);
  assert.doesNotMatch(await text(page, '#answer-text'), /--limit|options of/);
});

pageTest('the address keeps the state, through a reload and the back button', {}, async (page) => {
  await page.fill('#source', '');
  await answered(page, page.locator('#source').pressSequentially('"é&#" + 1 > []'));
  await answered(page, page.selectOption('#edition', 'es5'));
  await page.getByRole('switch').check();
  await page.click('#next');
  await page.click('#next');
  const [step, position] = [await text(page, CURRENT), await text(page, '#position')];

  await answered(page, page.reload());
  assert.equal(await page.inputValue('#source'), '"é&#" + 1 > []');
  assert.equal(await page.inputValue('#edition'), 'es5');
  assert.equal(await text(page, CURRENT), step);
  assert.equal(await text(page, '#position'), position);

  await page.goBack();
  await page.waitForFunction(() => document.getElementById('edition').value === 'es2026');
  await page.goBack();
  await page.waitForFunction(() => document.getElementById('source').value === '[] == ![]');
  await settled(page);
  assert.equal(await text(page, '#answer .headline'), '[] == ![] is true');
});

pageTest('any of sixteen editions can be picked, and those that agree share a button', { q: '"0b11" == 3' }, async (page) => {
  assert.equal(await page.locator('#edition option').count(), 16);
  assert.deepEqual(await texts(page, '#stretches button'), ['es1–es5 false', 'es2015–es2026 true']);
  await answered(page, page.click('#stretches >> text=es1–es5'));
  assert.deepEqual([await page.inputValue('#edition'), await text(page, ANSWER)], ['es5', 'false']);
  await answered(page, page.selectOption('#edition', 'es2017'));
  assert.equal(await text(page, '#stretches [aria-pressed="true"] code'), 'true');
  await page.click('#why-differ');
  await page.waitForSelector('.parting');
});

pageTest('the reason stands between the summary and the steps, which say what a built-in did', { q: '["1", "7"].map(parseInt).join() + 1' }, async (page) => {
  const reasons = await texts(page, '#answer .reason li');
  assert.ok(reasons.length <= 3);
  assert.match(reasons.join(' '), /radix.*§\d/);
  const tops = await Promise.all(['#answer .summary', '#answer .reason', '#walk'].map(async (part) => (await page.locator(part).boundingBox()).y));
  assert.deepEqual(tops, tops.toSorted((a, b) => a - b));
  assert.equal(await page.locator('#steps .remark:visible', { hasText: 'its index' }).count(), 2);
});

pageTest('what is logged is explained, call by call', { q: 'console.log("5" - 3)' }, async (page) => {
  assert.equal(await text(page, '#answer .headline'), 'console.log("5" - 3) logs 2');
  assert.deepEqual(await texts(page, '#answer .summary li'), ['"5" - 3', '5 - 3', '2']);
  await type(page, 'console.log("5" - 3)\nconsole.log("5" + 3)');
  assert.equal(await text(page, '#answer .headline'), 'The script logs 2, then "53"');
  assert.deepEqual(await texts(page, '#answer .summary li:last-child'), ['2', '"53"']);
});

pageTest('several lines are never shown as another program', { q: '(function () {\n  return\n  1 // one\n})()' }, async (page) => {
  assert.equal(await text(page, '#answer .headline'), '(function () { return ↵ 1 // one ↵ })() is undefined');
});

pageTest('a damaged address still opens', { view: 'x', edition: 'es4', step: '-7' }, async (page) => {
  assert.equal(await text(page, ANSWER), 'true');
  assert.match(await text(page, '#position'), /^1 of/);
});

pageTest('it says when the server has gone', {}, async (page) => {
  await page.route('**/api/timeline', (route) => route.abort());
  await type(page, '1 + 1');
  assert.match(await text(page, '#problem'), /Is esops serve still running/);
  assert.ok(await page.isHidden('#answer'));
});
