import assert from 'node:assert/strict';
import { answered, isOnScreen, open, text, texts, type } from './playground.js';
import { pageTest } from './suite.js';

const LAPTOP = { width: 1280, height: 720 };
const SCRIPT = 'var a = [];\nvar b = {};\n// four\n// more\n// lines\n// here\nvar c = a + b;\na == !a';

/** The texts of the elements that hold more than they show. */
const clipped = (page, selector) =>
  page.locator(selector).evaluateAll((parts) => parts.filter((part) => part.scrollWidth > part.clientWidth + 1).map((part) => part.textContent));

for (const size of [LAPTOP, { width: 390, height: 664 }]) {
  pageTest(`at ${size.width} px the step and its rule stay in view, and Next stays put`, { q: SCRIPT }, async (page) => {
    await page.setViewportSize(size);
    await page.press('#source', 'Control+Enter');
    const button = await page.locator('#next').boundingBox();
    const steps = Number((await text(page, '#position')).split(' of ')[1]);
    assert.ok(steps > 15);
    for (let step = 1; step <= steps; step++) {
      assert.equal(await text(page, '#position'), `${step} of ${steps}`);
      for (const part of ['#steps [aria-current]', '#rules .current']) assert.ok(await isOnScreen(page, part), `${part} at ${step}`);
      await page.mouse.click(button.x + button.width / 2, button.y + button.height / 2);
    }
  });
}

pageTest('a link to a step opens with that step in view, but typing never scrolls', { q: SCRIPT, step: 12 }, async (page) => {
  await page.setViewportSize(LAPTOP);
  await answered(page, page.reload());
  assert.ok(await isOnScreen(page, '#steps [aria-current]'));
  await page.evaluate(() => scrollTo(0, 0));
  await type(page, `${SCRIPT} == 1`);
  assert.equal(await page.evaluate(() => scrollY), 0);
});

pageTest("a link to a cell's step opens with that step in view", { view: 'grid', op: '+', left: '{}', right: '[]', step: 3 }, async (page) => {
  assert.ok(await isOnScreen(page, '#steps [aria-current]'));
});

pageTest('the + grid uses the width, shows every answer whole, and has a legend', { view: 'grid', op: '+' }, async (page) => {
  assert.ok((await page.locator('#cells').boundingBox()).width > 1100);
  assert.deepEqual(await clipped(page, '.grid-scroller, #cells td .sign'), []);
  assert.deepEqual(await page.locator('#legend code').evaluateAll((keys) => keys.map((key) => key.dataset.kind)), ['number', 'NaN', 'string']);
  assert.match((await texts(page, '#legend li')).at(-1), /a string/);
});

pageTest('the + grid breaks no word at 1280 px', { view: 'grid', op: '+' }, async (page) => {
  const broken = await page.locator('#cells td .sign').evaluateAll((signs) =>
    signs.flatMap((sign) => [...sign.childNodes].filter((part) => part instanceof Text)).flatMap((part) =>
      [...part.data.matchAll(/\S+/g)].filter((word) => {
        const range = new Range();
        range.setStart(part, word.index);
        range.setEnd(part, word.index + word[0].length);
        return range.getClientRects().length > 1;
      }).map(([word]) => word)));
  assert.deepEqual(broken, []);
});

pageTest('on a phone no answer is cut', { q: '[] + {}', op: '+' }, async (page) => {
  await page.setViewportSize({ width: 390, height: 664 });
  assert.equal((await texts(page, '#editions code')).at(-1), '"[object Object]"');
  assert.deepEqual(await clipped(page, '#editions code'), []);
  await open(page, 'Grid');
  assert.deepEqual(await clipped(page, '#cells td .sign'), []);
});

const PHONE = { width: 340, height: 720 };
const LONG = `"${'long'.repeat(60)}" + [[1]] == {}`;
const RECURSIVE = 'function f(n) { return n ? f(n - 1) + "" : 0 } f(12)';

pageTest('nothing overflows a phone', { left: '[]', right: '{}', op: '+' }, async (page) => {
  await page.setViewportSize(PHONE);
  const fits = async (what) => assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width, what);
  for (const view of ['Explain', 'Compare', 'Syntax']) {
    await open(page, view);
    for (const source of ['[] == ![]', LONG, `${LONG} )`, RECURSIVE]) {
      await type(page, source);
      await page.locator('details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
      await fits(`${view} ${source}`);
    }
  }
  for (const view of ['Algorithms', 'Grid']) {
    await open(page, view);
    await fits(view);
  }
});

pageTest('a step deep in a recursion can still be read', { q: RECURSIVE, step: 80 }, async (page) => {
  await page.setViewportSize(PHONE);
  const { x, width } = await page.locator('#steps [aria-current]').boundingBox();
  assert.ok(width > PHONE.width / 2 && x + width <= PHONE.width, `${width} wide at ${x}`);
});

pageTest('dark mode follows the system', {}, async (page) => {
  const isDark = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor.match(/\d+/g).every((part) => part < 64));
  assert.equal(await isDark(), false);
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.equal(await isDark(), true);
});
