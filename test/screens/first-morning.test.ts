import { expect, test } from 'vitest';
import { chooseFiles, dropFiles, openApplication } from '../support/browser.ts';
import { button, dialog, field, goTo, inspect, keyIn, press, save, see, type } from './operator.ts';

const LIST = 'Name;Length;Width;Quantity\nDoor;30;20;2\nTop;120;50;1';

/** Presses Tab until the button has the focus, and then Enter. */
async function pressByKeyboard(page, name) {
  const target = button(page, name).and(page.locator(':enabled'));
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${name}`);
}

test('a saw shop that works in inches gets from an empty book to a cut, and is warned on the way', async () => {
  const { page, call } = await openApplication();
  await goTo(page, 'Settings');
  await field(page, 'Inches').check();
  await goTo(page, 'Start');
  await pressByKeyboard(page, 'Paste a list');
  await page.keyboard.insertText(LIST);
  await pressByKeyboard(page, 'Preview');
  await pressByKeyboard(page, 'Continue with 3 parts');
  await see(page, 'only an example');
  await inspect(page, 'setup-example');

  await field(page, 'From stock').check();
  await pressByKeyboard(page, 'Add stock');
  await keyIn(page, 'Plywood', '', '', '96', '48');
  await see(page, '96 × 48 in');
  await page.getByLabel('Edge-to-edge cuts only').check();
  await field(page, 'Time to nest').selectOption('One pass');
  await pressByKeyboard(page, 'Nest');
  await pressByKeyboard(page, 'Review the layout');
  await see(page, /50\sin across at its narrowest; the widest stock is 48\sin/);
  await page.getByRole('application').focus();
  for (const key of ['n', 'p', 'f']) await page.keyboard.press(key);
  await see(page, 'Change its Mirror in Set-up');
  await pressByKeyboard(page, 'Go to cut');
  await see(page, 'Sheet, 96 × 48 in');
  await see(page, '1 part not placed');
  await inspect(page, 'cut-incomplete');

  const pinsOf = ({ result }) => result.layouts[0].placements.filter(({ pinned }) => pinned);
  const pins = pinsOf(await save(page));
  await goTo(page, 'Set-up');
  await type(page, 'Quantity: Door', '3');
  await see(page, 'Pinned parts kept: 1 of 1');
  await press(page, 'Nest');
  await press(page, 'Review the layout');
  await see(page, '3 of 4');
  expect(pinsOf(await save(page))).toEqual(pins);

  // The next list is for the same saw, and needs the sheet that the first job holds.
  await field(page, 'Job name').fill('Given up');
  await goTo(page, 'Start');
  await dropFiles(page, { 'bad.dxf': 'not a drawing' });
  await button(dialog(page), 'Choose another file').waitFor();
  await inspect(page, 'import-unreadable');
  const next = { name: 'next.csv', mimeType: 'text/csv', buffer: Buffer.from('Name,Length,Width\nLid,300,200') };
  await chooseFiles(page, () => press(dialog(page), 'Choose another file'), next);
  await press(dialog(page), 'Continue with 1 part');
  await button(dialog(page), 'Don’t save').waitFor();
  await inspect(page, 'unsaved-and-holding');
  await press(dialog(page), 'Discard and free the stock');
  await see(page, '96 × 48 in');
  expect(await call('history.list', {})).toMatchObject([{ status: 'cancelled' }]);
  expect(await page.getByLabel('Edge-to-edge cuts only').isChecked()).toBe(true);

  await press(page, 'Nest');
  await press(page, 'Review the layout');
  const [{ id: code }] = await call('stock.list', {});
  await call('stock.scrap', { code });
  await see(page, 'Do not cut layout 1');
  await inspect(page, 'review-stock-gone');
}, 120_000);
