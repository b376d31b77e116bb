import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { regionArea } from '../../engine/geometry/ring.ts';
import { Loop } from '../../engine/import/parts/loop.ts';
import { rectangle } from '../support/jobs.ts';
import { scratchFolder } from '../support/scratch.ts';
import { arc, block, box, circle, closed, dxf, insert, layer, line, oldPolyline, text } from './drawings.ts';
import { boxOf, expectNear, read, refusal, sidesOf } from './reading.ts';

const readDxf = (entities, more?, options?) => read('a.dxf', dxf(entities, more), options);
const FLIPPED = [210, 0, 220, 0, 230, -1];

describe('entities', () => {
  const slot = [
    [0, 0],
    [100, 0, 1],
    [100, 40],
    [0, 40, 1],
  ];
  const corner = Math.SQRT1_2;
  const nurbsCircle = [
    [0, 'SPLINE', 71, 2],
    [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4].map((knot) => [40, knot]),
    [1, corner, 1, corner, 1, corner, 1, corner, 1].map((weight) => [41, weight]),
    [
      [1, 0],
      [1, 1],
      [0, 1],
      [-1, 1],
      [-1, 0],
      [-1, -1],
      [0, -1],
      [1, -1],
      [1, 0],
    ].map(([x, y]) => [10, 50 * x, 20, 50 * y]),
  ];
  const fitPoints = Array.from({ length: 16 }, (_, i) => [
    11,
    50 * Math.cos((i * Math.PI) / 8),
    21,
    50 * Math.sin((i * Math.PI) / 8),
  ]);

  test.each([
    ['a light polyline with a bulge on its closing segment', closed(slot), 4000 + 400 * Math.PI, [140, 40]],
    ['an old polyline with bulges', oldPolyline(slot, 70, 1), 4000 + 400 * Math.PI, [140, 40]],
    ['an arc across 0°', [arc(0, 0, 50, 270, 90), line([0, 50], [0, -50])], 1250 * Math.PI, [50, 100]],
    ['a tiny circle', circle(0, 0, 0.5), Math.PI / 4, [1, 1]],
    [
      'an ellipse',
      [0, 'ELLIPSE', 10, 0, 20, 0, 11, 0, 21, 60, 40, 0.5, 41, 0, 42, 6.283185],
      1800 * Math.PI,
      [60, 120],
    ],
    ['a spline with weights', nurbsCircle, 2500 * Math.PI, [100, 100]],
    ['a closed spline through fit points', [0, 'SPLINE', 70, 1, 71, 3, fitPoints], 2500 * Math.PI, [100, 100]],
  ])('reads %s', async (_, entities, area, sides) => {
    const { parts } = await readDxf(entities);
    expect(parts.map(sidesOf)).toEqual([sides]);
    expectNear(regionArea(parts[0]), area);
  });

  test.each([0.02, 0.002])('keeps chords within %f mm of their curve', async (tolerance) => {
    for (const entities of [circle(0, 0, 50), nurbsCircle]) {
      const [{ outline }] = (await readDxf(entities, {}, { tolerance })).placed;
      const middles = outline.map(([x, y], i) => Math.hypot(x + outline.at(i - 1)[0], y + outline.at(i - 1)[1]) / 2);
      expect(50 - Math.min(...middles)).toBeLessThanOrEqual(tolerance);
      expect(50 - Math.min(...middles)).toBeGreaterThan(tolerance / 5);
    }
  });

  test('mirrors what has a negative extrusion, but not a line', async () => {
    const halfEllipse = [0, 'ELLIPSE', 10, 50, 20, 20, 11, 10, 21, 0, 40, 0.5, 41, 0, 42, Math.PI, FLIPPED];
    const { placed } = await readDxf([
      box(100, 50, -100, 0, FLIPPED),
      circle(-20, 20, 9, FLIPPED),
      halfEllipse,
      line([40, 20], [60, 20], FLIPPED),
    ]);
    expect([placed[0].outline, ...placed[0].holes].map(boxOf)).toEqual([
      [0, 0, 100, 50],
      [11, 11, 29, 29],
      [40, 15, 60, 20],
    ]);
  });

  test('leaves out text, hatches, paper space and what is invisible, and says so', async () => {
    const others = [
      text('A'),
      [0, 'HATCH', 10, 0, 20, 0],
      [0, 'DIMENSION'],
      circle(9, 9, 2, 67, 1),
      circle(20, 9, 2, 60, 1),
      [0, 'REGION'],
    ];
    const { parts, notes } = await readDxf([box(100, 50), others]);
    expect(parts).toMatchObject([{ holes: [] }]);
    for (const word of ['texts (1)', 'hatches', 'dimensions', 'paper space', 'invisible', 'warning: "REGION"'])
      expect(notes).toContain(word);
  });
});

describe('blocks', () => {
  const blocks = [block('Tab', box(20, 10, 5, 5), [5, 5]), block('PAIR', [insert('tab', 0, 0), insert('TAB', 0, 30)])];

  test.each([
    ['moved from its base point', insert('Tab', 100, 200), [[100, 200, 120, 210]]],
    ['scaled, mirrored and turned', insert('Tab', 0, 0, 41, -2, 42, 3, 50, 90), [[-30, -40, 0, 0]]],
    ['under a negative extrusion', insert('Tab', 100, 0, 230, -1), [[-120, 0, -100, 10]]],
    [
      'in an array that is turned but not scaled',
      insert('Tab', 0, 0, 41, 2, 50, 90, 70, 2, 44, 50),
      [
        [-10, 0, 0, 40],
        [-10, 50, 0, 90],
      ],
    ],
    [
      'nested',
      insert('pair', 10, 0),
      [
        [10, 0, 30, 10],
        [10, 30, 30, 40],
      ],
    ],
  ])('places one %s', async (_, entities, boxes) => {
    expect((await readDxf(entities, { blocks })).placed.map(({ outline }) => boxOf(outline))).toEqual(boxes);
  });

  test('warns of one that is missing', async () => {
    expect((await readDxf([box(50, 50), insert('lost', 0, 0)])).notes).toContain('warning: the block "lost"');
  });

  test('refuses one that contains itself, and those that multiply beyond the limits', async () => {
    const refuse = (blocks, ...more) => refusal('a.dxf', dxf(insert('0', 0, 0, ...more), { blocks }));
    const chain = (length, copies) =>
      Array.from({ length }, (_, i) => block(i, Array(copies).fill(insert(i + 1, 0, 0))));
    expect(await refuse([block(0, insert(1, 0, 0)), block(1, insert(0, 0, 0))])).toContain('"0" contains itself');
    expect(await refuse(chain(30, 10))).toContain('limit of 2,000,000 entities');
    expect(await refuse(chain(5000, 1))).toContain('limit of 100 levels');
    expect(await refuse([block(0, circle(0, 0, 1))], 70, 900, 71, 900)).toContain('points');
  });
});

describe('layers', () => {
  const entities = [
    box(100, 50),
    circle(20, 20, 5, 8, 'old'),
    circle(50, 20, 6, 8, 'Logo'),
    circle(80, 20, 7, 8, 'ENGRAVE'),
  ];
  const layers = [layer('OLD', 62, -7), layer('Logo', 70, 2)];

  test('are ignored where hidden, and marked where their name says so', async () => {
    const { parts, report, notes } = await readDxf(entities, { layers });
    expect(report.layers.map(({ name, role }) => `${name} ${role}`)).toEqual([
      '0 cut',
      'OLD ignore',
      'Logo cut',
      'ENGRAVE mark',
    ]);
    expect(parts[0].holes.map(boxOf)).toEqual([[44, 14, 56, 26]]);
    expect(parts[0].marks).toMatchObject([{ kind: 'line', closed: true, layer: 'ENGRAVE' }]);
    expect(notes).toMatch(/hidden layers: "OLD"[^]*"ENGRAVE" is marked/);
  });

  test('take the roles that the operator gives them', async () => {
    const { parts, notes } = await readDxf(
      entities,
      { layers },
      { layers: { old: 'cut', logo: 'mark', engrave: 'ignore', typo: 'cut' } },
    );
    expect(parts[0].holes.map(boxOf)).toEqual([[15, 15, 25, 25]]);
    expect(parts[0].marks).toMatchObject([{ layer: 'Logo' }]);
    expect(notes).toContain('warning: nothing is drawn on a layer "typo"');
  });

  test("pass from an INSERT to its block's layer 0", async () => {
    const { parts } = await readDxf([box(100, 50), insert('b', 20, 20, 8, 'OLD')], {
      layers,
      blocks: [block('b', circle(0, 0, 5))],
    });
    expect(parts[0].holes).toEqual([]);
  });
});

describe('units', () => {
  test.each([
    [1, {}, [254, 127], /^$/],
    [5, {}, [100, 50], /^$/],
    [0, {}, [10, 5], /millimetres were assumed/],
    [0, { units: 'in' }, [254, 127], /^$/],
    [1, { units: 'cm' }, [254, 127], /names its own units/],
    [1, { forceUnits: 'cm' }, [100, 50], /^$/],
    [6, {}, [10000, 5000], /metres.*unusually large/],
    [9, {}, [0.3, 0.1], /unusually small/],
  ])('$INSUNITS %i with %j', async (units, options, sides, said) => {
    const { parts, notes } = await readDxf(box(10, 5), { units }, options);
    expect(sidesOf(parts[0])).toEqual(sides);
    expect(notes).toMatch(said);
  });
});

describe('the file', () => {
  const plain = dxf([oldPolyline(rectangle(100.5, 50), 70, 1, 8, 'Diseño'), circle(20, 20, 5)], {
    layers: layer('Diseño'),
  });

  test.each([
    ['a byte-order mark and CRLF', `\uFEFF${plain.replaceAll('\n', '\r\n')}`],
    ['CR alone', plain.replaceAll('\n', '\r')],
    ['an empty line after each', plain.replaceAll('\n', '\n\n')],
    ['UTF-16', iconv.encode(plain, 'utf-16be', { addBOM: true })],
    ['Windows-1252', iconv.encode(plain, 'windows-1252')],
    ['escaped letters', plain.replaceAll('ñ', '\\U+00F1')],
    ['decimal commas', plain.replaceAll('.', ',')],
    ['no SEQEND, ENDTAB or EOF', plain.replace(/0\n(SEQEND|ENDTAB|EOF)\n/g, '')],
    ['y before x', plain.replace('10\n20\n20\n20\n', '20\n20\n10\n20\n')],
  ])('gives the same with %s', async (_, content) => {
    const [clean, variant] = [await read('a.dxf', plain), await read('a.dxf', content)];
    expect([variant.job, variant.report.layers]).toEqual([clean.job, clean.report.layers]);
  });

  test('is decoded in the code page that it names', async () => {
    const content = dxf(box(50, 50, 0, 0, 8, 'Контур'), { header: [9, '$DWGCODEPAGE', 3, 'ANSI_1251'] });
    expect((await read('a.dxf', iconv.encode(content, 'cp1251'))).report.layers[0].name).toBe('Контур');
  });

  test.each([
    ['', 'empty'],
    [plain.slice(0, -30), 'cut short'],
    [plain.slice(0, 60), 'cut short'],
    ['AC1032\0\0\0\0', 'Save As'],
    ['%PDF-1.7', 'PDF'],
    ['Dear customer,\nthank you', 'not a DXF'],
    [plain.replace('100.5', '1oo'), 'line 56: "1oo" is not a number'],
    [dxf(text('A')), 'no closed outline'],
    [dxf(circle(0, 0, 1e30)), 'damaged'],
  ])('is refused with its cause (%#)', async (content, cause) => {
    expect(await refusal('a.dxf', content)).toContain(cause);
  });
});

const WRITE_WITH_EZDXF = `
import ezdxf, json
from ezdxf.math import fit_points_to_cad_cv
fit = [(0, 0), (30, 40), (50, 35), (120, 60), (150, 0)]
for version in ('R12', 'R2000', 'R2018'):
    doc = ezdxf.new(version, units=4)
    doc.blocks.new('hole').add_circle((0, 0), 5)
    model = doc.modelspace()
    model.add_polyline2d([(0, 0), (100, 0), (100, 50), (0, 50)], close=True, dxfattribs={'layer': 'Diseño'})
    model.add_blockref('hole', (20, 20)).grid((1, 3), (0, 25))
    model.add_text('label')
    for form in ('asc', 'bin'): doc.saveas(f'{version}-{form}.dxf', fmt=form)
doc = ezdxf.new(units=4)
spline = doc.modelspace().add_spline(fit)
spline.dxf.start_tangent, spline.dxf.end_tangent = (0, 1, 0), (0, -1, 0)
doc.modelspace().add_line(fit[0], fit[-1])
doc.saveas('fit.dxf')
curve = fit_points_to_cad_cv(fit, [(0, 1), (0, -1)])
print(json.dumps([[p.x, p.y] for p in curve.approximate(50)]))
`;

test.skipIf(spawnSync('/usr/bin/python3', ['-c', 'import ezdxf']).status !== 0)(
  'agrees with what ezdxf writes',
  async () => {
    const cwd = scratchFolder();
    const onSpline = JSON.parse(
      execFileSync('/usr/bin/python3', ['-c', WRITE_WITH_EZDXF], { cwd, encoding: 'utf8', stdio: 'pipe' }),
    );
    const readWritten = (name) => read(name, readFileSync(join(cwd, name)));
    for (const name of ['R12', 'R2000', 'R2018'].flatMap((version) => [`${version}-asc.dxf`, `${version}-bin.dxf`])) {
      const { parts, report } = await readWritten(name);
      expect(parts[0].holes.map(boxOf), name).toEqual([15, 40, 65].map((x) => [x, 15, x + 10, 25]));
      expect(report.layers[0].name, name).toBe('Diseño');
    }
    const outline = new Loop((await readWritten('fit.dxf')).placed[0].outline);
    expect(onSpline.filter((point) => !outline.passes(point, 0.03))).toEqual([]);
  },
);
