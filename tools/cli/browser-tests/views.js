import assert from 'node:assert/strict';
import { answered, isOnScreen, open, text, texts, type } from './playground.js';
import { pageTest } from './suite.js';

const cell = (page, left, right) => page.locator(`td[data-left='${left}'][data-right='${right}']`);

pageTest('editions that agree are one, and it says where and why they part', { q: '"0b11" == 3' }, async (page) => {
  await open(page, 'Compare');
  assert.deepEqual(await texts(page, '.era'), ['es1–es5 false', 'es2015–es2026 true']);
  assert.match(await text(page, '.parting p'), /^From es5 to es2015.*0b and 0o/);
  assert.deepEqual(await texts(page, '.parting .where'), ['es5, ToNumber §9.3, row String', 'es2015, ToNumber §7.1.3, row String']);
  assert.deepEqual(await texts(page, '#compare .value'), ['false', 'true']);
  assert.deepEqual(await texts(page, '#compare mark'), ['3 == 3', 'true']);
  const tops = await page.locator('#compare article').evaluateAll((columns) => columns.map((column) => column.offsetTop));
  assert.equal(new Set(tops).size, 1);

  await answered(page, page.getByRole('button', { name: 'Walk through es5' }).click());
  assert.equal(await text(page, '#answer .value'), 'false');
  assert.equal(await page.evaluate(() => document.activeElement.id), 'next');
  await open(page, 'Compare');
  await type(page, '1 + 1');
  assert.match(await text(page, '.verdict'), /All 16 editions agree/);
  await type(page, 'null.x');
  assert.match(await text(page, '.verdict'), /^=All 16 editions throw the same error/);
  assert.equal(await page.locator('.parting').count(), 0);
});

pageTest('the side-by-side link marks the step at which the editions part', { view: 'compare', q: '"0b11" == 3' }, async (page) => {
  await page.click('text=Set the two algorithms side by side');
  await page.waitForSelector('#step-table th');
  assert.match(await text(page, 'td[data-mark="changed"]'), /String.*now with the prefixes 0b and 0o/);
});

pageTest('grammar is quoted whole and cited, and parsing is not called working', { view: 'compare', q: '({}) + []' }, async (page) => {
  assert.equal(await text(page, '.parting p code'), '{}');
  await type(page, '[1,2].at(-1)');
  assert.deepEqual(await texts(page, '.parting p code'), ['[1,2]', '[1,2].at']);
  assert.deepEqual(await texts(page, '.clauses li'), ['es3: Array literals §11.1.4', 'es2022: Array.prototype.at §23.1.3.1']);
  assert.match(await text(page, '#compare .aside'), /can parse it is es3.*still throws in es3–es2021/);
});

pageTest('an address may name an edition by an alias', { view: 'steps', editions: 'es6', edition: 'ES6', against: '5' }, async (page) => {
  assert.ok(await page.isHidden('#versions-problem'));
  assert.match(await text(page, '#step-table th'), /^es2015/);
  await open(page, 'Explain');
  assert.equal(await page.inputValue('#edition'), 'es2015');
  await open(page, 'Grid');
  assert.match(await text(page, '#cells caption'), /in es5 → es2015$/);
});

pageTest('an algorithm stands beside its other versions', { view: 'steps' }, async (page) => {
  assert.equal((await texts(page, '#step-table th'))[1], 'es5');
  assert.equal(await page.locator('#step-table th').count(), 4);
  for (const mark of ['added', 'dropped', 'changed']) assert.ok((await page.locator(`td[data-mark="${mark}"]`).count()) > 0, mark);
  const nulls = await page.locator('tr', { hasText: 'If both are null' }).first().locator('.label').allTextContents();
  assert.deepEqual([nulls[0], nulls.includes('1.b')], ['3', true]);

  await answered(page, page.locator('#columns input').first().uncheck());
  await answered(page, page.reload());
  assert.deepEqual(await texts(page, '#step-table th'), await texts(page, '#columns label:has(:checked)'));
  assert.equal(await page.locator('#step-table th').count(), 3);
  await answered(page, page.selectOption('#operation', 'operator ??'));
  assert.match(await text(page, '#versions-about'), /not in es1–es2019/);
});

pageTest('a step leads to its algorithm in other editions, and back', { q: 'null == 0', edition: 'es3', step: 2 }, async (page) => {
  await page.click('text=Other editions');
  await page.waitForSelector('#step-table th');
  assert.equal(await page.inputValue('#operation'), 'IsLooselyEqual');
  await page.goBack();
  await page.waitForSelector('#walk');
  assert.match(await text(page, '#position'), /^2 of/);
});

pageTest('a click or Enter on a cell explains it', {}, async (page) => {
  await open(page, 'Grid');
  await answered(page, cell(page, '[]', 'false').click());
  assert.equal(await text(page, '#answer .headline'), '[] == false is true');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  await answered(page, page.keyboard.press('Enter'));
  assert.equal(await text(page, '#answer .headline'), '[0] == 1 is false');

  await answered(page, page.selectOption('#operator', '+'));
  await answered(page, page.reload());
  assert.equal(await text(page, '#answer .headline'), '[0] + 1 is "01"');
  assert.equal(await text(page, 'td[aria-selected="true"] .sign'), '"01"');
});

pageTest('a grid takes values, and marks where two editions differ', { view: 'grid' }, async (page) => {
  await page.click('text=Choose the values');
  await answered(page, page.fill('#values', '"0b11"\n\n3'));
  await answered(page, page.selectOption('#against', 'es5'));
  assert.deepEqual(await texts(page, 'td .unseen'), ['true', 'differs: false, then true', 'differs: false, then true', 'true']);
  await answered(page, page.fill('#values', '1 +'));
  assert.match(await text(page, '#grid-problem'), /SyntaxError/);
});

pageTest('a value that the edition lacks marks only its own row', { view: 'grid', edition: 'es5', values: '1\n1n\n"1"' }, async (page) => {
  assert.deepEqual(await texts(page, 'tbody .unseen'), ['true', 'true', 'true', 'true']);
  assert.match(await text(page, '#cells tfoot tr'), /^1nSyntaxError: .* not in es5; ES2020 added it$/);
});

pageTest("a lower cell's answer opens in view", { view: 'grid' }, async (page) => {
  for (const width of [1280, 390]) {
    await page.setViewportSize({ width, height: 560 });
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    await answered(page, cell(page, '{}', width > 400 ? 'false' : 'true').click());
    assert.ok(await isOnScreen(page, '#answer .headline'), `at ${width} px`);
  }
});

pageTest('a cell of an equality with no operator is explained too', { view: 'grid', op: 'SameValueZero' }, async (page) => {
  await answered(page, cell(page, 'NaN', 'NaN').click());
  assert.equal(await text(page, '#answer .headline'), 'SameValueZero(NaN, NaN) is true');
  assert.equal(await text(page, '#clause h2'), 'SameValueZero');
});

const MARKUP = '<img src=x onerror=alert(1)><u>hi</u>';

pageTest('markup in a string stays text', { q: `"${MARKUP}" + 1`, values: `"${MARKUP}"\n1`, op: '+' }, async (page) => {
  const staysText = async (selector) => {
    assert.ok((await text(page, selector)).includes(MARKUP), selector);
    assert.equal(await page.locator('main img, main u').count(), 0);
  };
  for (const part of ['#answer-text', '#editions', '#place', '#steps', '#algorithm']) await staysText(part);
  await open(page, 'Compare');
  await staysText('#compare');
  await type(page, `throw "${MARKUP}"`);
  await staysText('#compare');
  await type(page, MARKUP);
  await staysText('#compare');
  await open(page, 'Syntax');
  await staysText('#findings');
  await type(page, `"${MARKUP}"`);
  await staysText('#tree');
  await open(page, 'Grid');
  await staysText('#cells');
});
