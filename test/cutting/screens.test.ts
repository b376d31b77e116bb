import { expect, test } from 'vitest';
import { dropFiles, expectAccessible, openApplication, savedFile, screenshot } from '../support/browser.ts';
import { busyCutter, standInCutter, tracesOf } from '../support/stand-in-cutter.ts';
import { panelJob, workshopJob } from './jobs.ts';
import { boxOf } from './measure.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });

async function openAtCut(page, job, step = 'Cut') {
  await button(page, /^(Machines|Máquinas)$/).waitFor();
  await dropFiles(page, { 'job.retazo': JSON.stringify(job) });
  await page.getByRole('application').waitFor();
  await button(page, step).click();
}

async function look(page, name) {
  await expectAccessible(page);
  await screenshot(page, name);
}

test('a machine is added on the spot; a layout is sent, a part recut, the cut confirmed and printed', async () => {
  const [{ page, call }, { address, plots }] = await Promise.all([openApplication(), standInCutter()]);
  await openAtCut(page, workshopJob());
  await page.getByText('Estimated time').waitFor();
  await look(page, 'cut-no-machine');

  await button(page, 'Add a machine').click();
  await page.getByLabel('Kind of machine').selectOption({ label: 'Flatbed table' });
  await page.getByLabel('Address').fill(address);
  await button(page, 'Test connection').click();
  await page.getByText('RETAZO-SIMULATOR').waitFor();
  await look(page, 'cut-add-machine');
  await button(page, 'Add').click();

  await button(page, 'Send to the machine').click();
  await page.getByText('Sent to Flatbed table').waitFor();
  expect(tracesOf(plots[0]).filter(({ tool }) => tool === 1)).toHaveLength(15 + 3);
  await look(page, 'cut-sent');
  await button(page, 'Send again').click();
  await button(page.getByRole('dialog'), 'Cancel').click();

  await page.getByText('Chosen', { exact: true }).click();
  await page.getByLabel('Part numbers').fill('1');
  await page.keyboard.press('Enter');
  const { x, y, width, height } = await page.getByRole('application').boundingBox();
  const pressBracket = () => page.mouse.click(x + (285 / 800) * width + 5, y + height / 2 + (150 / 800) * width);
  await pressBracket();
  await button(page, 'Send 2 parts').waitFor();
  await look(page, 'cut-chosen');
  await pressBracket();
  await button(page, 'Send 1 part').click();
  await button(page, 'Send again').waitFor();
  expect(plots).toHaveLength(2);
  expect(boxOf(tracesOf(plots[1]).flatMap(({ points }) => points))).toEqual([80, 80, 160, 160]);

  await button(page, 'Confirm the cut').click();
  await page.getByText('Confirmed as cut').waitFor();
  expect((await call('history.list', {}))[0].sends).toHaveLength(2);

  await button(page, 'Export').click();
  await look(page, 'cut-export');
  const pdf = await savedFile(page, () => button(page, /PDF for the table/).click());
  expect([pdf.name, pdf.text.slice(0, 5)]).toEqual(['Order 7.pdf', '%PDF-']);
});

test('in Spanish: a refusal, a cancelled send, and a resend from a cut', async () => {
  const [{ page, call }, { connection, plots }] = await Promise.all([
    openApplication({ locale: 'es', colorScheme: 'dark' }),
    standInCutter(),
  ]);
  const busy = await busyCutter();
  await call('cutters.save', { machine: { name: 'Pequeña', connection, table: { length: 1000, width: 600 } } });
  await call('cutters.save', { machine: { name: 'Ocupada', connection: busy.connection, kerf: 4 } });
  await call('cutters.save', { machine: { name: 'Sierra', connection, kerf: 4 } });
  await openAtCut(page, panelJob(), 'Corte');
  await page.getByText('No se puede enviar este trazado').waitFor();
  expect(await button(page, 'Enviar a la máquina').isDisabled()).toBe(true);
  await look(page, 'cut-refused-es');

  const choose = (label) => page.getByLabel('Máquina', { exact: true }).selectOption({ label });
  await choose('Ocupada');
  await button(page, 'Enviar a la máquina').click();
  await page.getByText('Esperando a que Ocupada').waitFor();
  await look(page, 'cut-sending-es');
  await button(page, 'Cancelar el envío').click();
  await page.getByText('Puede haber piezas cortadas').waitFor();

  await choose('Sierra');
  await page.getByText('Desde…', { exact: true }).click();
  await page.getByLabel('Empezar en el corte').fill('6');
  await page.keyboard.press('Enter');
  await look(page, 'cut-resend-es');
  await button(page, 'Enviar desde el número 6').click();
  await button(page, 'Siguiente trazado').click();
  expect(plots.map((plot) => tracesOf(plot).length)).toEqual([3]);
  expect(await page.getByLabel('Trazado', { exact: true }).inputValue()).toBe('1');
});

test('a profile is edited section by section, calibrated and removed', async () => {
  const [{ page, call }, { address, plots }] = await Promise.all([openApplication(), standInCutter()]);
  await button(page, 'Machines').click();
  await page.getByText('No machine yet').waitFor();
  await screenshot(page, 'machines-empty');
  await button(page, 'Add a machine').click();
  await page.getByLabel('Name').fill('Big table');
  await page.getByLabel('Address').fill(address);
  await button(page, 'Add').click();

  async function change(section, edit) {
    await button(page, new RegExp(`Change ?${section}`)).click();
    await edit(page.getByRole('dialog'));
    await look(page, `machines-${section.split(' ')[0].toLowerCase()}`);
    await button(page.getByRole('dialog'), 'Save').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }
  await change('Table', (dialog) => dialog.getByLabel('Table width').fill('1,6 m'));
  await change('Tools', async (dialog) => {
    await dialog.getByLabel('Pen', { exact: true }).check();
    await dialog.getByLabel('Cut: Speed').fill('250');
  });
  await change('Cutting options', (dialog) => dialog.getByLabel('Overcut').fill('1,5'));
  await change('Expert settings', (dialog) => dialog.getByLabel('Feed command').fill('FL{distance};'));

  await button(page, 'Calibrate').click();
  await button(page, 'Cut the square').click();
  await page.getByText('The square was sent').waitFor();
  expect(boxOf(tracesOf(plots[0]).at(-1).points)).toEqual([10, 10, 210, 210]);
  await page.getByLabel('Along the slit').fill('200,4');
  await page.getByLabel('Across the slit').fill('200');
  await look(page, 'machines-calibration');
  await button(page, 'Correct the profile').click();
  await page.getByText('Length × 0.998').waitFor();
  await look(page, 'machines');
  expect(await call('cutters.list')).toMatchObject([
    { table: { width: 1600 }, tools: { cut: { speed: 250 }, pen: { number: 2 } }, overcut: 1.5, feed: 'FL{distance};' },
  ]);

  await button(page, 'Remove').click();
  await button(page.getByRole('dialog'), 'Remove').click();
  await page.getByText('No machine yet').waitFor();
});
