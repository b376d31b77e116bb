import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { retazo, startRetazo } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';
import { checkLayout, hasCheckLayout, sharedPath } from '../support/shared-folder.ts';
import { standInCutter, tracesOf } from '../support/stand-in-cutter.ts';
import { panelJob, workshopJob } from './jobs.ts';
import { contoursOf, expectSameContours, hasTool, readByHp2xx } from './measure.ts';

function folderWith(job) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'job.retazo'), JSON.stringify(job));
  return { folder, run: (line) => retazo(folder, ...line.split(' ')) };
}

test.skipIf(!hasCheckLayout || !hasTool('hp2xx', '--version'))(
  'a real drawing reaches a cutter with every contour in its place',
  async () => {
    const [folder, { address, plots }] = [scratchFolder(), await standInCutter('talkative')];
    const flags = '--quantity 3 --roll 1200 --gap 2 --margin 5 --time 0 --threads 1 --out job.retazo'.split(' ');
    expect(await retazo(folder, 'nest', sharedPath('drawings', 'chute-holder.dxf'), ...flags)).toMatchObject({
      status: 0,
    });
    expect(checkLayout(join(folder, 'job.retazo'))).toMatchObject({ valid: true });
    expect(await retazo(folder, 'send', 'job.retazo', '--to', address)).toMatchObject({ status: 0 });
    const contours = contoursOf(JSON.parse(readFileSync(join(folder, 'job.retazo'), 'utf8')));
    expect(contours).toHaveLength(129);
    expectSameContours(
      tracesOf(plots[0])
        .filter(({ tool }) => tool === 1)
        .map(({ points }) => points),
      contours,
    );
    expectSameContours(readByHp2xx(plots[0]), contours);
  },
);

test('export numbers the files of several layouts, and one bad path does not stop the others', async () => {
  const { folder, run } = folderWith(panelJob());
  const { status, stderr } = await run('export job.retazo --out job.retazo/x.csv --out out/Bin.txt --out out/all.CSV');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/x\.csv: part of its path is not a folder/)]);
  expect(readdirSync(join(folder, 'out')).sort()).toEqual(['Bin-1.txt', 'Bin-2.txt', 'Bin-3.txt', 'all.CSV']);
  expect((await run('export job.retazo --out x.doc')).status).toBe(2);
});

test('a machine is added, calibrated and used, with the simulator in its place', async () => {
  const { folder, run } = folderWith(workshopJob());
  const simulator = startRetazo(folder, 'cutter', 'simulate');
  onTestFinished(() => void simulator.child.kill());
  await vi.waitFor(() => expect(simulator.output.stdout).toMatch(/^127\.0\.0\.1:\d+\n/), { timeout: 30_000 });
  await run(
    `cutter add Table --preset flatbed --to ${simulator.output.stdout.trim()} --set tools.cut.speed=120 --set tools.pen=`,
  );
  expect((await run('cutter calibrate Table --measured 201x199')).stderr).toContain('lengths × 0.995025');
  expect((await run('send job.retazo --cutter table --only 1,2')).stderr).toMatch(
    /Drawn lines are left out.*m of cut.*Sent layout 1 of 1 to Table/s,
  );
  simulator.child.kill('SIGINT');
  expect(await simulator.ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/drew \d+ strokes/) });
  expect(readFileSync(join(folder, 'plots', 'plot-1.plt'), 'utf8')).toContain('SP1;VS12;');
  expect(existsSync(join(folder, 'plots', 'plot-1.svg'))).toBe(true);
});

test('a machine that hangs up fails the send with advice and no stack', async () => {
  const { status, stderr } = await folderWith(workshopJob()).run(
    `send job.retazo --to ${(await standInCutter('hang-up')).address}`,
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/--from N.*dropped the connection[^\n]*\n$/s)]);
});

test('a misspelt field is wrong usage', async () => {
  expect(await folderWith({}).run('cutter add Table --set kref=1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('kref'),
  });
});
