import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dropFiles, openApplication } from '../support/browser.ts';
import { checkLayout, hasCheckLayout, sharedPath } from '../support/shared-folder.ts';
import { standInCutter, tracesOf } from '../support/stand-in-cutter.ts';
import { contoursOf, expectPathsToFollow } from './contours.ts';
import { addMachine, dialog, field, press, save, see, type } from './operator.ts';

const hasHp2xx = spawnSync('hp2xx', ['--version']).error === undefined;

/** The lines that hp2xx draws, in millimetres from the lower left corner of all that it draws. */
function drawnByHp2xx(hpgl) {
  const { stdout } = spawnSync('hp2xx', ['-q', '-t', '-m', 'gpt', '-f', '-'], { input: hpgl, encoding: 'utf8' });
  const paths = [];
  for (const [, pen, x, y] of stdout.matchAll(/^#(PU|PD)\n(\S+) +(\S+)$/gm)) {
    const point = [Number(x), Number(y)];
    // It lifts the pen between two commands, even where they join.
    if (pen === 'PD') paths.at(-1).push(point);
    else if (String(point) !== String(paths.at(-1)?.at(-1))) paths.push([point]);
  }
  return paths.filter((path) => path.length > 1);
}

function fromCorner(paths) {
  const [left, bottom] = [0, 1].map((axis) => Math.min(...paths.flat().map((point) => point[axis])));
  return paths.map((path) => path.map(([x, y]) => [x - left, y - bottom]));
}

test.skipIf(!hasCheckLayout || !hasHp2xx)('three sets of a real drawing go from the screen to a cutter', async () => {
  const [{ page, folder }, cutter] = await Promise.all([openApplication(), standInCutter()]);
  await see(page, 'Recent jobs');
  await dropFiles(page, { 'chute-holder.dxf': readFileSync(sharedPath('drawings/chute-holder.dxf')) });
  await type(dialog(page), 'Sets to cut', '3');
  await press(dialog(page), 'Continue with 24 parts');
  await type(page, 'Length', '600');
  await type(page, 'Width', '400');
  await type(page, 'Gap between parts', '2');
  await field(page, 'Time to nest').selectOption('One pass');
  await press(page, 'Nest');
  await press(page, 'Cut now');
  await press(page, /^Add a machine/);
  await addMachine(page, cutter);
  await press(page, 'Send to the machine');
  await see(page, 'Sent to Table 1');

  const job = await save(page);
  const contours = contoursOf(job);
  expect(contours).toHaveLength(129);
  await expect.poll(() => cutter.plots).toHaveLength(1);
  const [plot] = cutter.plots;
  expectPathsToFollow(
    tracesOf(plot).map(({ points }) => points),
    contours,
  );
  expectPathsToFollow(fromCorner(drawnByHp2xx(plot)), fromCorner(contours), 0.1);
  writeFileSync(join(folder, 'saved.retazo'), JSON.stringify(job));
  expect(checkLayout(join(folder, 'saved.retazo'))).toMatchObject({ valid: true, placed: 24 });
});
