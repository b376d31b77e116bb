import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseJob } from '../../engine/model/job-file.ts';
import { button, dialog, field, goTo, inspect, press, see, type } from '../screens/operator.ts';
import { chooseFiles, dropFiles, openApplication, savedFile } from '../support/browser.ts';
import { rectangle } from '../support/jobs.ts';
import { scratchFolder } from '../support/scratch.ts';
import { flaw, MATERIAL, openShop, rollPiece, sheetPiece } from './shop.ts';

const LONG = { timeout: 240_000 };
const closed = (page) => page.getByRole('dialog').first().waitFor({ state: 'detached' });

async function openWithShop(options) {
  const folder = scratchFolder();
  const shop = openShop(join(folder, 'data'));
  return { shop, ...(await openApplication({ folder, ...options })) };
}

async function scan(page, code) {
  await page.keyboard.type(code);
  await page.keyboard.press('Enter');
  await page.getByRole('dialog', { name: code }).waitFor();
}

test('stock is typed in, imported, scanned, edited, scrapped and restored', LONG, async () => {
  const { page, shop, folder } = await openWithShop();
  await goTo(page, 'Stock');
  await see(page, 'Every offcut gets used');
  await inspect(page, 'stock-empty');
  await press(page, 'Add stock');
  const typed = { 'Name of the material': '<b>Felt</b>', Length: '1200,5', Width: '800', 'How many': '3' };
  for (const [label, text] of Object.entries(typed)) await type(dialog(page), label, text);
  await press(dialog(page), 'Add');
  await page.getByRole('heading', { name: '<b>Felt</b>' }).waitFor();

  await press(page, 'Add stock');
  await field(page, 'From a drawing or a list').check();
  writeFileSync(join(folder, 'offcuts.txt'), '2000 2000\n2\n0,0 900,0 700,800\n0,0 300,0 0,200\n');
  await chooseFiles(page, () => press(page, 'Choose files…'), [join(folder, 'offcuts.txt')]);
  await dialog(page).getByLabel('300 × 200').uncheck();
  await dialog(page).getByLabel('These are remnants').check();
  await inspect(page, 'stock-import');
  await press(dialog(page), 'Add');
  await see(page, 'Remnants (1)');
  const [stack, remnant] = await shop.stock.list({});
  expect([stack, remnant]).toMatchObject([
    { length: 1200.5, quantity: 3 },
    { area: 360_000, remnant: true },
  ]);

  await press(page, 'Backups');
  await press(page, 'Back up now');
  await see(page, 'Made by hand');
  await press(dialog(page), 'Close');

  await scan(page, stack.id);
  await press(page, 'Edit outline and zones');
  await press(page, 'Flaw or zone');
  await type(page, 'Along (x)', '100');
  await type(page, 'Quality', '2');
  await field(page, 'Editing').selectOption({ label: 'Outline' });
  const corner = await dialog(page).locator('g.corner').nth(2).boundingBox();
  await page.mouse.move(corner.x + 16, corner.y + 16);
  await page.mouse.down();
  await page.mouse.move(corner.x - 100, corner.y + 120, { steps: 2 });
  await page.mouse.up();
  await inspect(page, 'stock-editor');
  await press(dialog(page), 'Save');
  await see(page, 'Marked zones');
  const [rest, edited] = await shop.stock.list({});
  const { piece, area } = await shop.item(edited.id);
  expect([rest.quantity, piece.kind, piece.zones[0].quality]).toEqual([2, 'shape', 2]);
  expect(Math.min(...piece.zones[0].outline.map(([x]) => x))).toBe(100);
  expect(area).toBeLessThan(0.9 * stack.area);
  await press(dialog(page), 'Cancel');

  await page.getByRole('searchbox').fill(remnant.id.toLowerCase());
  await page.keyboard.press('Enter');
  await press(dialog(page), 'Scrap');
  await press(page.getByRole('dialog', { name: `Scrap ${remnant.id}?` }), 'Scrap');
  await see(page, 'No remnants yet');

  await press(page, 'Backups');
  await press(page.getByRole('row', { name: 'Made by hand' }), 'Restore');
  await press(page.getByRole('dialog', { name: 'Go back' }), 'Restore');
  await see(page, 'Remnants (1)');
  expect(await shop.stock.list({})).toEqual([stack, remnant]);
});

test('a cut is confirmed and undone, and a job that lost its stock is nested again', LONG, async () => {
  const { page, shop } = await openWithShop();
  const [code, spare] = [await shop.add(sheetPiece(1000, 600)), await shop.add(sheetPiece(1200, 700))];
  const { id } = await shop.plan(400, 300, [code]);
  await shop.history.record({ job: await shop.layOut(50, 50, [], { name: 'Another' }) });
  await goTo(page, 'History');
  await page.getByRole('searchbox').fill(code);
  await button(page, /Another/).waitFor({ state: 'detached' });
  await press(page, 'Reopen');
  await press(page.getByRole('banner'), 'Cut');

  await press(page, 'Confirm the cut');
  await field(page, 'Straight cut-offs').check();
  await dialog(page).getByLabel('400 × 300').uncheck();
  await inspect(page, 'confirm-dialog');
  await press(page, 'Yes, it is cut');
  await page.getByRole('list', { name: 'New remnants' }).getByText('600 × 600').waitFor();
  const remnants = await shop.remnants();
  expect(remnants).toHaveLength(1);
  await see(page, remnants[0].id);
  await inspect(page, 'confirm-done');
  expect((await savedFile(page, () => press(page, 'Labels to print'))).text).toMatch(/^%PDF/);

  await press(page, 'Undo the confirmation');
  await button(page, 'Confirm the cut').waitFor();
  await shop.stock.scrap({ code });
  await page.evaluate("dispatchEvent(new Event('focus'))");
  await see(page, `${code} is no longer in the stock book`);
  await inspect(page, 'confirm-gone');
  await press(page, 'Nest again on the stock at hand');
  await expect.poll(async () => (await shop.item(spare)).holders, { timeout: 90_000 }).toMatchObject([{ id }]);
});

/** A shop some weeks in: three materials, cuts, remnants, a send and a planned job. */
async function stockUp({ stock, sendLog, add, plan, remnants }) {
  await stock.saveMaterial({ name: MATERIAL, price: 18, thickness: 3, gap: 2, grain: true });
  const hide = parseJob(readFileSync(join(import.meta.dirname, '../../resources/samples/hide.retazo'), 'utf8'))
    .stock[0];
  await add(hide, 1, { material: 'Calf leather' });
  await add(rollPiece(1500, 40_000), 1, { material: 'Cotton twill' });
  await add(rollPiece(1200, 12_500, [flaw(80, 80, 2000, 500)]), 1, { location: 'Rack A' });
  const sheets = await add(sheetPiece(2000, 1000, [flaw(120, 90, 1700, 700)]), 12, { location: 'Rack B' });
  for (const [i, name] of ['Door seals', 'Pump gaskets', 'Order 1042', 'Floor mats'].entries()) {
    const job = await plan(1500 - 250 * i, 500 + 160 * i, [sheets], { name, gap: 2 });
    await sendLog.record({ job, layout: 0, machine: 'Table 1', status: 'sent', bytesSent: 900 });
    await stock.confirm({ job, keeping: i % 2 ? 'straight' : 'shape' });
  }
  const plain = (await remnants()).filter(({ kind }) => kind === 'sheet').map(({ id }) => id);
  await stock.confirm({ job: await plan(250, 250, [plain[0]], { name: 'Pads' }) });
  await plan(200, 200, [plain[1], sheets], { name: 'Spacers' });
  return (await remnants())[0].id;
}

test.each([
  ['en', 'light'],
  ['es', 'dark'],
])('every view is accessible, in %s and %s', LONG, async (locale, colorScheme) => {
  const { page, shop } = await openWithShop({ locale, colorScheme });
  const say = (en, es) => ({ en, es })[locale];
  const look = (name) => inspect(page, `${name}-${locale}`);
  async function visit(name, open, sign) {
    await open();
    await see(dialog(page), sign);
    if (name === 'history-job') await dialog(page).locator('canvas').waitFor();
    await look(name);
    await page.keyboard.press('Escape');
    await closed(page);
  }
  const code = await stockUp(shop);

  await goTo(page, say('Stock', 'Existencias'));
  await press(page, new RegExp(MATERIAL));
  await see(page, code);
  await look('stock');
  await visit('stock-piece', () => scan(page, code), say('Cut from', 'Procede de'));
  await visit('stock-material', () => press(page, say('Edit material', 'Editar material')), 'cm²');
  await visit('stock-add', () => press(page, say('Add stock', 'Añadir existencias')), say('How many', 'Unidades'));
  await visit('stock-backups', () => press(page, say('Backups', 'Copias de seguridad')), say('Daily', 'Diaria'));

  await goTo(page, say('History', 'Historial'));
  await see(page, 'Spacers');
  await look('history');
  await visit('history-job', () => press(page, /Door seals/), 'Table 1');
  await field(page, say('Totals', 'Totales')).check();
  await see(page.getByRole('table'), say('1.13', '1,13'));
  await look('history-totals');
  const csv = await savedFile(page, () => press(page, /CSV/));
  expect(csv.text).toContain(say('Saved by remnants', 'Ahorro con retazos'));

  await dropFiles(page, { 'mats.retazo': JSON.stringify({ parts: [{ id: 'mat', outline: rectangle(450, 300) }] }) });
  await field(page, say('From stock', 'De existencias')).check();
  await field(page, say('Material in stock', 'Material en existencias')).selectOption({ label: MATERIAL });
  await see(page, code);
  expect(await field(page, say('Gap between parts', 'Separación entre piezas')).inputValue()).toBe('2');
  await look('material-picker');
});
