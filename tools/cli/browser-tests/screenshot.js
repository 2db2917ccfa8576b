// Takes the README's picture: node screenshot.js FILE.png

import { answered, start } from './playground.js';

const playground = await start();
await playground
  .visit({ edition: 'es3', step: 5 }, async (page) => {
    await page.setViewportSize({ width: 1280, height: 920 });
    await answered(page, page.reload());
    await page.screenshot({ path: process.argv[2] });
  })
  .finally(playground.stop);
