import assert from 'node:assert/strict';
import { answered, text, texts, type } from './playground.js';
import { pageTest } from './suite.js';

pageTest('the tree follows the text, and a node marks its source', { view: 'syntax', q: '1 + 2 * x' }, async (page) => {
  assert.deepEqual((await texts(page, '#tree .row')).slice(2), [
    'expression: BinaryExpression +',
    'left: Literal 1',
    'right: BinaryExpression *',
    'left: Literal 2',
    'right: Identifier x',
  ]);
  await page.focus('#tree .row:has-text("BinaryExpression *")');
  assert.equal(await text(page, '#tree-place mark'), '2 * x');
  await type(page, '1 +');
  assert.ok(await page.isHidden('#tree'));
  assert.match(await text(page, '#findings'), /will not run on es2026.*line 1, column 4/);
});

pageTest('a very deep tree is drawn as it is opened', { view: 'syntax', q: Array(4000).fill(1).join('+') }, async (page) => {
  const rows = await page.locator('#tree .row').count();
  assert.ok(rows < 400, `${rows} rows`);
  await page.click('#tree details:not([open]) > summary');
  await page.waitForFunction((before) => document.querySelectorAll('#tree .row').length > before, rows);
});

pageTest("check's findings are those of the chosen edition", { view: 'syntax', q: 'Object.groupBy(rows,\n  row => row?.kind).at(0)' }, async (page) => {
  assert.match(await text(page, '.check-verdict'), /uses nothing that es2026 lacks.*syntax needs es2020.*needs es2024/);
  await answered(page, page.selectOption('#target', 'es2017'));
  assert.match(await text(page, '.check-verdict'), /^It will not run on es2017/);
  assert.deepEqual(await texts(page, '.certainty'), ['certain', 'certain', 'possible']);
  assert.deepEqual(await texts(page, '#findings .fault span'), ['line 1, column 1', 'line 2, column 13', 'line 2, column 21']);
  assert.match(await text(page, '#tree'), /ChainExpression/);
});
