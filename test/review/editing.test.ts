import { expect, test } from 'vitest';
import { makeJob } from '../../engine/model/job-schema.ts';
import { expectAccessible, screenshot } from '../support/browser.ts';
import { at, nestedJob, rectangle, sheet } from '../support/jobs.ts';
import { about, openJob, pixelAt } from './operator.ts';

const SHEET = { minX: 0, minY: 0, maxX: 1000, maxY: 600 };
const PATIENT = { timeout: 20_000 };

const order = makeJob({
  gap: 4,
  parts: [
    { id: 'door', outline: rectangle(300, 200), quantity: 2, rotations: [0] },
    { id: 'shelf', outline: rectangle(200, 100), quantity: 2, rotations: 'any', mirror: 'allowed' },
  ],
  stock: [sheet(1000, 600)],
  result: {
    layouts: [
      { stock: 'sheet', placements: [at('door', 0, 0), at('shelf', 600, 50)] },
      { stock: 'sheet', placements: [at('door', 0, 0)] },
    ],
    unplaced: [{ part: 'shelf', quantity: 1, reason: 'no room left', translations: { es: 'no queda sitio' } }],
  },
});

test('a layout is edited by mouse and keyboard, and cannot go on to be cut while it is invalid', async () => {
  const { page, canvas, button, see, spot, pull, tap, saved } = await openJob(order, SHEET);
  const shelf = async () => (await saved()).result.layouts[0].placements[1];
  await see('1 part not placed');
  await see('no room left');

  await pull([700, 100], [350, 100]);
  await see('Collides with door');
  const isRed = async () => {
    const [red, green] = await pixelAt(canvas, await spot([420, 100]));
    return red > green + 30;
  };
  await expect.poll(isRed, PATIENT).toBe(true);
  await page.mouse.up();
  await see('This cannot be cut yet');
  expect(await button('Go to cut').isDisabled()).toBe(true);
  await screenshot(page, 'review-clash');
  await expectAccessible(page);

  await button('Undo').click();
  expect(await button('Go to cut').isEnabled()).toBe(true);
  await button('Redo').click();
  await button('Slide right').click();
  expect(await shelf()).toMatchObject({ x: expect.closeTo(304) });

  await button('Stop at contact').click();
  await pull([400, 100], [700, 120], [250, 120]);
  await page.mouse.up();
  expect(await shelf()).toMatchObject({ ...about(304, 70), x: expect.closeTo(304) });

  await tap([100, 100]);
  expect([await button('Turn left').isDisabled(), await button('Flip').isDisabled()]).toEqual([true, true]);
  const keys = ['n', 'Shift+ArrowRight', ...Array(6).fill('r'), 'f', 'Control+ArrowDown', 'Shift+ArrowUp', 'p'];
  for (const key of keys) await canvas.press(key);
  expect(await shelf()).toMatchObject({ rotation: 270, mirrored: true, pinned: true, y: expect.closeTo(10) });

  await pull([404, 100]);
  await page.getByRole('button', { name: /^Layout 2 \d/ }).hover();
  await page.mouse.up();
  await page.getByRole('heading', { name: 'Layout 2' }).waitFor();
  await button('Place shelf').press('Enter');
  await canvas.and(page.locator(':focus')).waitFor();
  await tap([150, 100]);
  await button('Move').click();
  await page.getByRole('button', { name: /^Take off/ }).click();
  await see('Taken off by hand');
  const { layouts, unplaced } = (await saved()).result;
  expect(layouts.map(({ placements }) => placements.map(({ part }) => part))).toEqual([['door'], ['shelf', 'shelf']]);
  expect(unplaced).toMatchObject([{ part: 'door', quantity: 1 }]);
});

test('fingers drag, turn and pinch; the cut list is in Spanish and follows the edit', async () => {
  const parts = [{ id: 'puerta', outline: rectangle(300, 200), quantity: 2, rotations: 'any' }];
  const job = nestedJob({ guillotine: true, parts, stock: [sheet(1000, 600)] }, [
    at('puerta', 0, 0),
    at('puerta', 300, 0),
  ]);
  const options = { locale: 'es', colorScheme: 'dark', hasTouch: true };
  const { page, canvas, button, see, spot, saved } = await openJob(job, SHEET, options);
  const session = await page.context().newCDPSession(page);
  async function swipe(...moments) {
    for (const [index, fingers] of [...moments, []].entries()) {
      const type = index === 0 ? 'touchStart' : fingers.length > 0 ? 'touchMove' : 'touchEnd';
      await session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
      });
    }
  }

  await swipe([await spot([450, 100])], [await spot([500, 200])], [await spot([650, 300])]);
  await see('300 × 200 mm');
  const [x, y] = await spot([650, 400]);
  await swipe([[x, y - 20]], [await spot([550, 400])], [await spot([450, 300])]);
  await see('200 × 300 mm');
  expect((await saved()).result.layouts[0].placements[1]).toMatchObject({ ...about(750, 150), rotation: 90 });

  await page.getByText('Lista de cortes').tap();
  await page.getByRole('cell', { name: '300 mm' }).first().waitFor();
  await button('Ver el corte 1').tap();
  await screenshot(page, 'review-cut-list');
  await expectAccessible(page);

  const [middle, edge] = [await spot([500, 300]), await spot([20, 580])];
  const apart = (by) => [-by, by].map((shift) => [middle[0] + shift, middle[1]]);
  const opacity = async () => (await pixelAt(canvas, edge))[3];
  expect(await opacity()).toBe(255);
  await swipe(apart(200), apart(160), apart(120));
  await expect.poll(opacity, PATIENT).toBe(0);
  await button('Ver todo').tap();
  await expect.poll(opacity, PATIENT).toBe(255);
});
