import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { testBrowser } from '../../electron/scripts/test-tools.mjs';
import { startRetazo } from './cli.ts';
import { scratchFolder } from './scratch.ts';

const PATIENCE_MS = 30_000;

/**
 * Opens the real application (`retazo serve`, with its pool and database) in Chromium, until the test ends.
 * Its data is in `folder`, where `retazo(folder, …)` finds it too. The test fails on any error in the page.
 * Other options go to Playwright: `locale: 'es'`, `colorScheme: 'dark'`, `hasTouch`.
 */
export async function openApplication({ folder = scratchFolder(), ...options } = {}) {
  const [server, page] = await Promise.all([serve(folder), openPage(options)]);
  await page.goto(server.url);
  return { page, folder, ...server };
}

/** `call('stock.list', input)` reaches the API as the page does, to prepare or inspect a test. */
export async function serve(folder) {
  const { child, output, ended } = startRetazo(folder, 'serve');
  const stop = (signal = 'SIGTERM') => (child.kill(signal), ended);
  onTestFinished(async () => void (await stop()));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => output.stdout.endsWith('\n') && resolve(output.stdout.trim()));
    ended.then(({ stderr }) => reject(new Error(`retazo serve ended: ${stderr}`)));
  });
  async function call(name, input) {
    const [service, call] = name.split('.');
    const response = await fetch(`${url}call`, { method: 'POST', body: JSON.stringify({ service, call, input }) });
    const { reply } = await response.json();
    if (reply.error) throw new Error(reply.error.en);
    return reply.value;
  }
  return { url, call, stop };
}

export async function openPage(options = {}) {
  const executablePath = testBrowser();
  if (!executablePath) throw new Error('Install Chromium, Chrome or Edge, or set RETAZO_BROWSER to its path.');
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    locale: 'en',
    reducedMotion: 'reduce',
    ...options,
  });
  page.setDefaultTimeout(PATIENCE_MS);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (line) => line.text().includes('Content Security Policy') && errors.push(line.text()));
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  return page;
}

/** Answers the file dialog that `action` opens. */
export async function chooseFiles(page, action, paths) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
  await chooser.setFiles(paths);
}

/** Drops `{ name: text or bytes }` on the page. */
export async function dropFiles(page, files) {
  const entries = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
  const dataTransfer = await page.evaluateHandle((dropped) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of dropped) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, entries);
  for (const type of ['dragenter', 'dragover', 'drop']) await page.dispatchEvent('body', type, { dataTransfer });
}

/** The file that `action` saves. */
export async function savedFile(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

export async function expectAccessible(page) {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))).toEqual(
    [],
  );
}

/** Takes a picture only where `RETAZO_SCREENSHOTS` names a folder. */
export async function screenshot(page, name) {
  const folder = process.env.RETAZO_SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: join(folder, `${name}.png`) });
}
