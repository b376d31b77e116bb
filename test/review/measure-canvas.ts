// Prints what the Review screen costs with 5,000 parts: node test/review/measure-canvas.ts

import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../electron/hosts/loopback/find-browser.mjs';
import { startRetazo } from '../support/cli.ts';
import { at, circle, nestedJob, sheet } from '../support/jobs.ts';

const FRAMES = 60;
const placements = Array.from({ length: 5000 }, (_, i) =>
  at('disc', 100 * (i % 100) + 50, 100 * Math.floor(i / 100) + 50),
);
const parts = [{ id: 'disc', outline: circle(49, 0, 0, 64), quantity: 5000 }];
const job = nestedJob({ gap: 1, parts, stock: [sheet(10_000, 5000)] }, placements);

async function measureAll(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const canvas = page.getByRole('application');
  const settle = () => page.waitForTimeout(1500);
  const spin = async (element, [frames, deltas]) => {
    for (let frame = 0; frame < frames; frame++) {
      element.dispatchEvent(new WheelEvent('wheel', { clientX: 550, clientY: 400, ...deltas }));
      await new Promise((resolve) => requestAnimationFrame(resolve));
    }
  };
  const wheel = (frames, deltas) => canvas.evaluate(spin, [frames, deltas]);
  async function measure(name, times, action) {
    await settle();
    const before = await busy();
    await action();
    console.log(`${name.padEnd(32)}${((1000 * ((await busy()) - before)) / times).toFixed(1)} ms`);
  }

  await canvas.waitFor();
  await measure('Pan, all in sight, a frame', FRAMES, () => wheel(FRAMES, { deltaX: 0.5 }));
  await measure('Repaint when the view rests', 1, () => wheel(1, { deltaX: -30 }).then(settle));
  await measure('Zoom in, a frame', FRAMES, () => wheel(FRAMES, { deltaY: -12 }));
  await measure('Pan, zoomed in, a frame', FRAMES, () => wheel(FRAMES, { deltaX: 5 }));
  await canvas.press('0');
  await page.mouse.move(553, 398);
  await page.mouse.down();
  await page.mouse.move(570, 398);
  await page.getByRole('button', { name: 'Pin', exact: true }).waitFor();
  await measure('Drag a part, a frame', FRAMES, () => page.mouse.move(800, 300, { steps: FRAMES }));
  await measure('Drop it, verify and repaint', 1, () => page.mouse.up().then(() => page.waitForTimeout(600)));
}

const folder = mkdtempSync(join(tmpdir(), 'retazo-canvas-'));
const server = startRetazo(folder, 'serve');
const listening = once(server.child.stdout, 'data');
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  writeFileSync(join(folder, 'discs.retazo'), JSON.stringify(job));
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en' });
  await page.goto(String(await listening).trim());
  await page.locator('main h1').waitFor();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('Control+o')]);
  await chooser.setFiles(join(folder, 'discs.retazo'));
  console.log('Processor time of the page’s main thread:');
  await measureAll(page);
} finally {
  await browser.close();
  server.child.kill();
  await server.ended;
  rmSync(folder, { recursive: true });
}
