import { expect, test } from 'vitest';
import { makeJob } from '../../engine/model/job-schema.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { dropFiles, expectAccessible, screenshot } from '../support/browser.ts';
import { at, circle, nestedJob, rectangle, roll, sheet } from '../support/jobs.ts';
import { openJob } from './operator.ts';

const SHEET = { minX: 0, minY: 0, maxX: 1000, maxY: 600 };
const discs = (quantity) => ({ id: 'disc', outline: circle(70, 0, 0, 12), quantity });

test('a nest shows its layout live, stops, keeps going, enters the history once, and gives way to a new set-up', async () => {
  const job = makeJob({ name: 'Discs', gap: 2, parts: [discs(11)], stock: [roll(500, { cost: 10 })] });
  const { page, canvas, button, see, call, saved } = await openJob(job, SHEET);
  const reach = async () => Math.max(...(await saved()).result.layouts[0].placements.map(({ x }) => x));
  await button('Review').click();
  await see('No layout yet');
  await button('Nest').click();
  await canvas.waitFor();
  await page.getByRole('figure').getByText('Length').waitFor();
  await see('Cost');
  await screenshot(page, 'nesting');
  const autosaved = async () => {
    const [draft] = await call('jobs.drafts');
    return draft && (await call('jobs.recover', { draft: draft.id })).job.result;
  };
  await expect.poll(autosaved, { timeout: 20_000 }).toMatchObject({ unplaced: [] });
  await button('Stop').click();
  await button('Cut now').waitFor();
  await expectAccessible(page);
  const first = await reach();

  await button('Keep going').click();
  await button('Review').click();
  await see('Nesting is under way');
  await button('Stop').click();
  await button('Go to cut').waitFor();
  // A dodecagon's centre is 67.6 to 70 mm from its far side, whichever way it lies.
  expect(await reach()).toBeLessThan(first + 2.5);
  expect(await call('history.list', {})).toMatchObject([{ name: 'Discs', runs: [{}, {}] }]);

  await button('Nest again').click();
  await page.getByRole('figure').waitFor();
  await button('Set-up').click();
  await page.getByLabel('Gap').fill('9');
  await page.keyboard.press('Enter');
  await see('The job changed while it was being nested');
  expect(await saved()).toEqual({ ...job, gap: 9 });

  await dropFiles(page, { 'bare.retazo': JSON.stringify({ ...job, stock: [] }) });
  await page.getByText('bare.retazo').waitFor();
  await button('Review').click();
  await button('Nest').click();
  await see('This job could not be nested');
  await see('has no stock');
});

test('a nest that runs out its time while another screen is shown says so, and becomes the layout', async () => {
  const job = makeJob({ gap: 2, parts: [discs(11)], stock: [roll(500)] });
  const { page, button, see, saved } = await openJob(job, SHEET);
  // The shortest time on offer is too long for a test.
  await page.route('**/call', async (route) => {
    const body = route.request().postDataJSON();
    if (body.call !== 'nest') return route.continue();
    await page.getByRole('heading', { name: 'Settings' }).waitFor();
    body.input.options = { time: 2, threads: 1 };
    await route.continue({ postData: JSON.stringify(body) });
  });
  await button('Nest').click();
  await button('Settings').click();
  await see('Nesting has finished.');
  await button('Review').click();
  await button('Nesting').click();
  await page.getByRole('heading', { name: 'Nesting finished' }).waitFor();
  await button('Cut now').waitFor();
  const nested = makeJob(await saved());
  expect(nested.result.layouts[0].placements).toHaveLength(11);
  expect(verify(nested, nested.result)).toEqual([]);
});

test('nests again around a pin and a flaw, and compares methods', async () => {
  const placements = [at('disc', 100, 100), at('disc', 300, 100), at('disc', 800, 400)];
  const job = nestedJob({ gap: 2, parts: [discs(3)], stock: [sheet(1000, 600)] }, placements);
  const { page, button, see, pull, tap, saved } = await openJob(job, SHEET);
  for (const point of [
    [800, 400],
    [100, 100],
  ]) {
    await tap(point);
    await button('Pin').click();
  }
  await button('Mark a flaw').click();
  await pull([40, 40], [160, 40], [160, 160], [40, 160]);
  await page.mouse.up();
  await button('By measure…').click();
  await page.getByLabel('From the left').fill('20,5');
  await page.getByLabel('From the bottom').fill('250');
  await button('Mark the flaw').click();
  await see('Move or unpin the pinned parts in red');
  expect(await button('Nest again').isDisabled()).toBe(true);
  await screenshot(page, 'review-flaw');
  await expectAccessible(page);

  await page.getByRole('button', { name: /lies on a/ }).click();
  await button('Pin').click();
  await button('Nest again').click();
  await page.getByRole('figure').or(button('Cut now')).waitFor();
  await page.getByRole('button', { name: /^(Stop|Review the layout)$/ }).click();
  await button('Review').click();
  await button('Compare').waitFor();
  const nested = makeJob(await saved());
  const [{ stock, placements: after }] = nested.result.layouts;
  expect(verify(nested, nested.result)).toEqual([]);
  expect(after).toContainEqual({ ...placements[2], pinned: true });
  expect(nested.stock.find(({ id }) => id === stock)).toMatchObject({
    remnant: false,
    zones: [{ quality: 0 }, { outline: rectangle(30, 30, 20.5, 250) }],
  });

  await button('Compare').click();
  await page.getByLabel('Method').selectOption({ label: 'Genetic' });
  await button('Try').click();
  await see('Genetic:');
  await page.getByLabel('Method').selectOption({ label: 'Raster, one pass' });
  await button('Try').click();
  await page.getByRole('heading', { name: 'Run 2' }).waitFor();
  await screenshot(page, 'review-compare');
  await expectAccessible(page);
  await button('Use this one').click();
  await button('Compare').click();
  await page.getByRole('listitem').filter({ hasText: 'Run 2' }).getByText('In use').waitFor();
});
