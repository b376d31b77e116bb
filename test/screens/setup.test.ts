import { expect, test } from 'vitest';
import { boundsOf } from '../../engine/geometry/ring.ts';
import { dropFiles, openApplication } from '../support/browser.ts';
import { rectangle } from '../support/jobs.ts';
import { closed, drawing } from './contours.ts';
import { button, dialog, field, goTo, inspect, keyIn, press, save, see, type } from './operator.ts';

test('parts are typed in, set many at once and undone, in millimetres or inches', async () => {
  const { page } = await openApplication();
  await press(page, 'Empty job');
  await inspect(page, 'setup-empty');
  expect(await button(page, 'Nest').isDisabled()).toBe(true);

  await press(page, 'Rectangle');
  await keyIn(page, '120,5', '8 cm', '4', '<b>Door</b>');
  await see(page, '120.5 × 80 mm');
  await press(page, 'Add parts');
  await press(page, 'Circle');
  await keyIn(page, '100', '100');
  await see(dialog(page), 'Type less than the diameter');
  await type(dialog(page), 'Hole', '40');
  await press(dialog(page), 'Add');

  await field(page, 'Rotation: All parts').selectOption('Two ways');
  await field(page, 'Select <b>Door</b>').check();
  await field(page, 'Mirror: 1 selected').selectOption('In pairs');
  await field(page, 'Quality: Circle').selectOption('2 or more');
  await field(page, 'Rotation: Circle').selectOption('Other angles…');
  await type(dialog(page), 'Step', '3');
  await press(dialog(page), 'Allow these angles');
  await press(page, 'Remove the selected parts');
  await page.keyboard.press('Control+z');

  await type(page, 'Quantity: Circle', '100000');
  await see(page.getByRole('alert'), 'over the limit');
  expect(await field(page, 'Quantity: Circle').inputValue()).toBe('1');
  await press(page.getByRole('alert'), 'Dismiss');

  await type(page, 'Width', '1,500');
  await press(page, 'Nest');
  await see(page, 'Type 1500 or 1.5');
  await page.getByText('Expert settings').click();
  await inspect(page, 'setup-refused');

  await goTo(page, 'Settings');
  await field(page, 'Inches').check();
  await goTo(page, 'Job');
  await type(page, 'Width', '48');
  await type(page, 'Gap between parts', '1/8');

  const job = await save(page);
  expect(job).toMatchObject({ gap: 3.175, stock: [{ kind: 'sheet', length: 2000, width: 1219.2 }] });
  expect(job.parts).toMatchObject([
    { id: '<b>Door</b>', outline: rectangle(120.5, 80), quantity: 4, rotations: [0, 180], mirror: 'pairs' },
    { id: 'Circle', rotations: [-3, 0, 3, 177, 180, 183], mirror: 'never', minQuality: 2 },
  ]);
  expect(boundsOf(job.parts[1].holes[0])).toEqual({ minX: 30, minY: 30, maxX: 70, maxY: 70 });
});

test('pairs on one-way fabric get a warning, and one press makes a part for each hand', async () => {
  const { page } = await openApplication();
  await press(page, 'Empty job');
  await press(page, 'Rectangle');
  await keyIn(page, '120', '80', '5', 'Sleeve');
  await field(page, 'Mirror: Sleeve').selectOption('In pairs');
  await field(page, 'Rotation: Sleeve').selectOption('One way');
  await see(page, 'against the nap');
  await inspect(page, 'setup-nap');
  await press(page, 'Keep the nap');
  expect((await save(page)).parts).toMatchObject([
    { id: 'Sleeve', quantity: 3, mirror: 'never', rotations: [0] },
    { id: 'Sleeve left', quantity: 2, mirror: 'never', rotations: [0] },
  ]);
  expect(await button(page, 'Keep the nap').count()).toBe(0);
});

test('the import preview shows what is wrong, and reads again as the operator mends it', async () => {
  const { page } = await openApplication();
  await see(page, 'Recent jobs');
  await dropFiles(page, {
    'plates.dxf': drawing({
      Plates: [closed(rectangle(40, 30)), [...rectangle(20, 10, 50), [50, 0.4]]],
      Jig: [closed(rectangle(5, 5, 80))],
    }),
    'old.dwg': 'AC1027\0\0',
  });
  const preview = dialog(page);
  await see(preview, '1 outline is open');
  await press(preview, 'Show me');
  await see(preview, 'its ends are 0.4 mm apart');
  await inspect(page, 'import-open-outline');

  await field(preview, 'Drawn in').selectOption('centimetres');
  await see(preview, '400 × 300 mm');
  await type(preview, 'Close gaps up to', '5');
  await see(preview, '200 × 100 mm');
  await field(preview, 'Parts may turn').selectOption('One way');
  await field(preview, 'Layer Jig').selectOption('Ignore');
  await press(preview, /old\.dwg/);
  await see(preview, 'old.dwg: this is a DWG drawing');
  await type(preview, 'Sets to cut', '3');
  await press(preview, 'Continue with 6 parts');

  await press(page, 'Add parts');
  await press(page, 'Paste a cut list');
  await field(dialog(page), 'Cut list').fill('Name\tLength\tWidth\tQuantity\nShelf\t562\t300\t5');
  await press(dialog(page), 'Preview');
  await press(dialog(page), 'Add 5 parts');

  const sizes = (await save(page)).parts.map(({ outline, quantity, rotations }) => {
    const { minX, minY, maxX, maxY } = boundsOf(outline);
    return [maxX - minX, maxY - minY, quantity, rotations];
  });
  expect(sizes).toEqual([
    [400, 300, 3, [0]],
    [200, 100, 3, [0]],
    [562, 300, 5, [0, 90, 180, 270]],
  ]);
});
