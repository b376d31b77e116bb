import { expect, test } from 'vitest';
import { chooseFiles, dropFiles, openApplication } from '../support/browser.ts';
import { circle, rectangle } from '../support/jobs.ts';
import { standInCutter, tracesOf } from '../support/stand-in-cutter.ts';
import { closed, contoursOf, drawing, expectPathsToFollow } from './contours.ts';
import { addMachine, button, dialog, field, goTo, inspect, press, save, see, type } from './operator.ts';

const BRACKET = [[0, 0], [200, 0], [200, 60], [60, 60], [60, 160], [0, 160]]; // prettier-ignore
const BRACKETS = drawing({ 0: [closed(BRACKET), closed(circle(10, 30, 30, 16)), closed(rectangle(150, 90, 300))] });
const SHIMS = drawing({ 0: [closed(rectangle(80, 40))] });
const MATERIAL = 'Nitrile 3 mm';

/** Each screen, with a text that shows once it has loaded. */
const SPANISH_SCREENS = {
  Preparación: 'Usar primero los retazos',
  Anidado: 'Aprovechamiento',
  Revisión: 'Ir a cortar',
  Corte: 'Confirmar el corte',
  Inicio: 'shims.retazo',
  Existencias: '1000 × 600',
  Historial: 'brackets',
  Máquinas: 'Table 1',
};

async function importAndNest(page) {
  const file = { name: 'brackets.dxf', mimeType: 'image/vnd.dxf', buffer: Buffer.from(BRACKETS) };
  await inspect(page, 'start');
  await chooseFiles(page, () => press(page, 'Open files'), file);
  await type(dialog(page), 'Sets to cut', '3');
  await press(dialog(page), 'Continue with 6 parts');
  await field(page, 'From stock').check();
  await field(page, 'Material in stock').selectOption(MATERIAL);
  await see(page, '1000 × 600');
  await type(page, 'Gap between parts', '2,5');
  await field(page, 'Time to nest').selectOption('One pass');
  await press(page, 'Nest');
  await button(page, 'Cut now').waitFor();
  await inspect(page, 'nesting');
}

/** Moves a part 350 mm to the right, clear of the others however they were nested, and pins it. */
async function editByHand(page) {
  await press(page, 'Review the layout');
  await page.getByRole('application').focus();
  for (const key of ['n', ...Array(35).fill('Shift+ArrowRight'), 'p']) await page.keyboard.press(key);
  await inspect(page, 'review');
}

async function send(page, cutter, job) {
  const before = cutter.plots.length;
  await press(page, 'Send to the machine');
  await see(page, 'Sent to Table 1');
  await expect.poll(() => cutter.plots).toHaveLength(before + 1);
  const paths = tracesOf(cutter.plots.at(-1)).map(({ points }) => points);
  expectPathsToFollow(paths, contoursOf(job ?? (await save(page))));
}

test('a whole day: import, nest, edit, save, reopen, send, confirm, and a second job on the remnant', async () => {
  const [{ page, call }, cutter] = await Promise.all([openApplication(), standInCutter()]);
  const sheets = { piece: { kind: 'sheet', length: 1000, width: 600 }, quantity: 2 };
  await call('stock.add', { material: MATERIAL, pieces: [sheets] });
  await see(page, 'Nothing saved yet');

  await importAndNest(page);
  const nested = await save(page);
  await editByHand(page);
  const edited = await save(page);
  const [before, after] = [nested, edited].map((job) => job.result.layouts[0].placements);
  const moved = after.findIndex(({ pinned }) => pinned);
  expect(after[moved].x).toBeCloseTo(before[moved].x + 350);
  expect(after.toSpliced(moved, 1)).toEqual(before.toSpliced(moved, 1));

  await page.reload();
  await press(page, /^brackets/);
  await press(page, 'Go to cut');
  await press(page, /^Add a machine/);
  await addMachine(page, cutter);
  await send(page, cutter, edited);
  await press(page, 'Confirm the cut');
  await press(dialog(page), 'Yes, it is cut');
  const code = await page.getByRole('list', { name: 'New remnants' }).locator('strong').first().innerText();
  await inspect(page, 'cut');

  // With the machine and the material known, a drawing reaches the cutter in five actions.
  await goTo(page, 'Start');
  await dropFiles(page, { 'shims.dxf': SHIMS });
  await press(dialog(page), 'Continue with 1 part');
  await see(page.getByRole('list', { name: 'Matching remnants' }), code);
  await inspect(page, 'setup');
  await press(page, 'Nest');
  await press(page, 'Cut now');
  await send(page, cutter);

  const second = await save(page);
  const used = second.stock.find(({ id }) => id === second.result.layouts[0].stock);
  expect(used).toMatchObject({ code, remnant: true });
  expect(second.gap).toBe(2.5);
  const fresh = (await call('stock.list', {})).filter(({ remnant }) => !remnant);
  expect(fresh).toMatchObject([{ quantity: 1 }]);

  await goTo(page, 'Settings');
  await field(page, 'Dark').check();
  await field(page, 'Español').check();
  await goTo(page, 'Trabajo');
  for (const [name, text] of Object.entries(SPANISH_SCREENS)) {
    await goTo(page, name);
    await see(page.getByRole('main'), text);
    await inspect(page, `es-dark-${name}`);
  }
}, 240_000);
