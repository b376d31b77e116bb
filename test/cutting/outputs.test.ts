import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser } from '@xmldom/xmldom';
import { decode } from 'fast-png';
import Papa from 'papaparse';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createExportService } from '../../electron/services/exports/service.ts';
import { scratchFolder } from '../support/scratch.ts';
import { grid, layoutOf, machine, panelJob, tiles, workshopJob } from './jobs.ts';
import { contoursOf, expectSameContours, hasEzdxf, hasTool, place, readByHp2xx } from './measure.ts';

async function exported(job, format, more = {}) {
  const service = createExportService();
  onTestFinished(() => service.close());
  const { files } = await service.procedures.render({ job, format, ...more });
  return files.map(({ name, base64 }) => {
    const bytes = Buffer.from(base64, 'base64');
    return { name, bytes, text: bytes.toString() };
  });
}

const AWKWARD = '=1+1 <b>&"\n0\nEOF %%c';
function awkwardJob() {
  const job = workshopJob();
  job.parts[0].name = AWKWARD;
  return job;
}

const marksOf = (job, points) =>
  layoutOf(job)
    .placements.filter(({ part }) => part === 'bracket')
    .map((pose) => place(points, pose));

test.skipIf(!hasTool('hp2xx', '--version'))(
  'hp2xx reads the HPGL as the layout, turned and mirrored parts too',
  async () => {
    const job = workshopJob();
    const [{ text }] = await exported(job, 'plt');
    expectSameContours(readByHp2xx(text), [...contoursOf(job), ...marksOf(job, job.parts[0].marks[1].points)]);
    expectSameContours(readByHp2xx(text, 2), marksOf(job, job.parts[0].marks[0].points));
  },
);

const READ_DXF = `
import ezdxf, json, sys
drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
layers = {}
for e in drawing.modelspace():
    if e.dxftype() == 'LWPOLYLINE':
        points = [[float(v) for v in p] for p in e.get_points('xy')]
        found = points + points[:1] * e.closed
    else:
        found = e.dxf.text if e.dxftype() == 'TEXT' else list(e.dxf.center)[:2]
    layers.setdefault(e.dxf.layer, []).append(found)
print(json.dumps({'units': drawing.units, 'errors': len(audit.errors), 'layers': layers}))`;

test.skipIf(!hasEzdxf)('ezdxf reads the DXF as the layout, on its layers', async () => {
  const job = awkwardJob();
  const path = join(scratchFolder(), 'layout.dxf');
  writeFileSync(path, (await exported(job, 'dxf'))[0].bytes);
  const { units, errors, layers } = JSON.parse(
    spawnSync('/usr/bin/python3', ['-c', READ_DXF, path], { encoding: 'utf8' }).stdout,
  );
  expect({ units, errors }).toEqual({ units: 4, errors: 0 });
  expectSameContours([...layers.OUTLINES, ...layers.HOLES], contoursOf(job), 0.001);
  expectSameContours(layers.MARKS_FOLD, marksOf(job, job.parts[0].marks[0].points), 0.001);
  expect([layers.OUTLINES, layers.NOTCHES, layers.DRILLS].map(({ length }) => length)).toEqual([6, 3, 3]);
  expect(layers.LABELS).toContain('=1+1 <b>&" 0 EOF % %c');
});

test('the SVG is at true scale, the right way up, and keeps text as text', async () => {
  const job = awkwardJob();
  const svg = new DOMParser().parseFromString((await exported(job, 'svg'))[0].text, 'image/svg+xml');
  expect(['width', 'height', 'viewBox'].map((name) => svg.documentElement.getAttribute(name))).toEqual([
    '800mm',
    '400mm',
    '0 0 800 400',
  ]);
  const lines = ['OUTLINES', 'HOLES']
    .flatMap((id) => [...svg.getElementById(id).getElementsByTagName('path')])
    .map((path) => {
      const points = [...path.getAttribute('d').matchAll(/([\d.-]+),([\d.-]+)/g)].map(([, x, y]) => [
        Number(x),
        400 - y,
      ]);
      return [...points, points[0]];
    });
  expectSameContours(lines, contoursOf(job), 0.001);
  expect(svg.getElementById('LABELS').textContent).toContain('=1+1 <b>&" 0 EOF');
});

test('the PNG shows parts on the material, and the material through their holes', async () => {
  const { width, height, data } = decode((await exported(workshopJob(), 'png'))[0].bytes);
  const colourAt = (x, y) => {
    const at =
      3 * (Math.round(16 + ((400 - y) / 400) * (height - 32)) * width + Math.round(16 + (x / 800) * (width - 32)));
    return data.slice(at, at + 3).join();
  };
  expect(colourAt(120, 120)).toBe(colourAt(750, 350));
  expect(new Set([colourAt(750, 350), colourAt(120, 20), colourAt(360, 45)]).size).toBe(3);
});

test('the CSV has a row a placement, and no name can be a formula', async () => {
  const { data } = Papa.parse((await exported(awkwardJob(), 'csv'))[0].text, { header: true, skipEmptyLines: true });
  expect(data).toHaveLength(6);
  expect(data[5]).toMatchObject({
    layout: '1',
    name: `'${AWKWARD}`,
    x: '300',
    rotation: '90',
    mirrored: 'true',
    left: '190',
  });
});

test('nor can a name with spaces before its formula, or a semicolon', async () => {
  const job = workshopJob();
  const csvFor = async (name) =>
    (await exported({ ...job, parts: job.parts.map((part) => ({ ...part, name })) }, 'csv'))[0].text;
  expect(await csvFor(' =1+1')).toContain(`,"' =1+1",`);
  expect(await csvFor('a;=1+1')).toContain(',"a;=1+1",');
});

test('the piece list gives the corner of each placed box, and refuses to lose a mirroring', async () => {
  const job = workshopJob();
  await expect(exported(job, 'txt')).rejects.toThrow(/mirrored/);
  Object.assign(layoutOf(job).placements[5], { mirrored: false, x: 400, y: 200 });
  const lines = (await exported(job, 'txt'))[0].text.trim().split('\n');
  expect([lines[0], lines[1], lines[6]]).toEqual(['6', 'frame 0 10,10', 'bracket 90 290,200']);
});

test('a format that holds one layout gives numbered files', async () => {
  const namesOf = async (format) => (await exported(panelJob({ name: 'a/b' }), format)).map(({ name }) => name);
  expect(await namesOf('svg')).toEqual(['a_b-1.svg', 'a_b-2.svg', 'a_b-3.svg']);
  expect(await namesOf('csv')).toEqual(['a_b.csv']);
});

test('an invalid or missing layout is not exported', async () => {
  await expect(
    exported(
      tiles(
        [100, 100],
        [
          [0, 0],
          [50, 0],
        ],
      ),
      'dxf',
    ),
  ).rejects.toThrow(/not valid/);
  await expect(exported({ ...workshopJob(), result: undefined }, 'pdf')).rejects.toThrow(/Nest it first/);
});

test('a large job is written in a worker, whose refusals keep both languages', async () => {
  const job = tiles([10, 10], grid(12, 1, 20), { stock: [{ id: 'roll', kind: 'sheet', length: 500, width: 50 }] });
  job.result.layouts = layoutOf(job).placements.map((placement) => ({ stock: 'roll', placements: [placement] }));
  const service = createExportService();
  onTestFinished(() => service.close());
  expect((await service.procedures.render({ job, format: 'plt' })).files).toHaveLength(12);
  const refused = service.procedures.render({ job, format: 'plt', machine: machine({ table: { length: 100 } }) });
  await expect(refused).rejects.toMatchObject({ text: { es: expect.stringContaining('la mesa mide 100 mm') } });
});

describe.skipIf(!hasTool('pdftotext', '-v'))('the PDF', () => {
  async function pagesOf(job, more) {
    const [{ bytes }] = await exported(job, 'pdf', more);
    const { stdout } = spawnSync('pdftotext', ['-layout', '-', '-'], { input: bytes, encoding: 'utf8' });
    return stdout.replace(/ +/g, ' ').split('\f').slice(0, -1);
  }

  test('has a summary, equal layouts once, the order of cuts, and labels', async () => {
    const remnants = [{ code: 'R7K2', material: 'Birch 18', length: 1590, width: 486 }];
    const pages = await pagesOf(panelJob(), { remnants });
    expect(pages).toHaveLength(4);
    expect(pages[0]).toMatch(/Not placed.*Worktop 1 It is longer.*48\.9%.*9 \/ 10.*94\.50/s);
    expect(pages[1]).toMatch(/Layouts 1–2 Cut 2 times.*720 × 400.*Order of cuts.*3 1 Across 720 890/s);
    expect(pages[3].match(/Layout \d · Cabinets/g)).toHaveLength(9);
    expect(pages[3]).toMatch(/Remnant R7K2.*1590 × 486 mm/s);
  });

  test('speaks Spanish and inches, and goes without labels', async () => {
    const pages = await pagesOf(workshopJob({ name: 'Señal' }), { language: 'es', units: 'in', partLabels: false });
    expect(pages).toHaveLength(2);
    expect(pages[0]).toMatch(/Señal.*Aprovechamiento.*6,299 × 4,331 in/s);
  });

  test('draws a long marker in strips', async () => {
    const text = (await pagesOf(tiles([1000, 900], grid(12, 1, 1000)), { partLabels: false })).join();
    expect(text).toMatch(/0 – 4000 mm.*4000 – 8000 mm.*8000 – 12000 mm/s);
  });
});
