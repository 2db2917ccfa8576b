// Starts a server and a browser, and gives each test a page of its own.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const ESOPS = process.env.ESOPS ?? fileURLToPath(new URL('../../../esops', import.meta.url));
const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const VIEWPORT = { width: 1280, height: 860 };

export async function start() {
  const server = spawn(ESOPS, ['serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  process.on('exit', () => server.kill());
  const [origin, browser] = await Promise.all([
    originOf(server),
    chromium.launch({
      executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
      args: FLAGS,
      // Playwright adds --no-sandbox unless told otherwise. Only root needs it.
      chromiumSandbox: process.getuid() !== 0,
    }),
  ]).catch((failure) => {
    server.kill();
    throw failure;
  });
  const context = await browser.newContext({ viewport: VIEWPORT });
  return {
    visit: (state, use) => visit(context, origin, state, use),
    async stop() {
      server.kill();
      await browser.close();
    },
  };
}

/** Waits until the page shows the answer to its latest question. */
export const settled = (page) => page.waitForSelector('main[aria-busy="false"]');

export const text = (page, selector) => page.locator(selector).textContent();

export const texts = (page, selector) => page.locator(selector).allTextContents();

/** Whether the element's top and bottom are on the screen, with nothing over them. */
export const isOnScreen = (page, selector) =>
  page.locator(selector).evaluate((part) => {
    const { left, width, top, bottom } = part.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) => part.contains(document.elementFromPoint(left + width / 2, y)));
  });

/** Does `action`, and waits for its answer. */
export async function answered(page, action) {
  await action;
  await settled(page);
}

export const type = (page, source) => answered(page, page.fill('#source', source));

export const open = (page, view) => answered(page, page.getByRole('link', { name: view, exact: true }).click());

async function originOf(server) {
  const lines = createInterface({ input: server.stdout });
  const ended = once(server, 'exit').then(([code]) => [`esops serve ended with code ${code}`]);
  const [line] = await Promise.race([once(lines, 'line'), ended]);
  return new URL(line.match(/http:\S+/)?.[0] ?? assert.fail(line)).origin;
}

/** Every visit also checks that the page threw nothing, kept its policy and asked no other origin. */
async function visit(context, origin, state, use) {
  const page = await context.newPage();
  const faults = [];
  const requests = [];
  page.setDefaultTimeout(20_000);
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content.Security.Policy|Trusted/i.test(message.text()) && faults.push(message.text()));
  try {
    await answered(page, page.goto(`${origin}/#${new URLSearchParams(state)}`));
    await use(page);
    assert.deepEqual(faults, []);
    assert.deepEqual([...new Set(requests.map((url) => new URL(url).origin))], [origin]);
  } finally {
    await page.close();
  }
}
