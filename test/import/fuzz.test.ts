import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { makeJob } from '../../engine/model/job-schema.ts';
import { Random } from '../../engine/nest/random.ts';
import { rectangle } from '../support/jobs.ts';
import * as draw from './drawings.ts';
import { attempt } from './reading.ts';

// A longer run: FUZZ_RUNS=20000 FUZZ_SEED=2 npx vitest run test/import/fuzz
const RUNS = Number(process.env.FUZZ_RUNS ?? 100);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const { arc, block, box, circle, closed, insert, layer, line, lines, oldPolyline, point, text } = draw;
const corners = [
  [0, 0],
  [30, 40],
  [60, 40],
  [90, 0],
];
const plate = draw.dxf(
  [
    [lines(rectangle(200, 100)), insert('b', 20, 20, 41, 2, 50, 30, 70, 2, 44, 40), arc(150, 50, 9, 0, 180, 230, -1)],
    [
      oldPolyline(
        [
          [300, 0],
          [340, 0, 1],
          [340, 40],
        ],
        70,
        1,
      ),
      line([5, 5], [250, 9], 8, 'mark'),
      text('A'),
    ],
    [
      0,
      'SPLINE',
      71,
      3,
      [0, 0, 0, 0, 1, 1, 1, 1].map((knot) => [40, knot]),
      corners.map(([x, y]) => [10, x, 20, -y, 41, 1]),
    ],
    [
      0,
      'SPLINE',
      70,
      1,
      corners.map(([x, y]) => [11, x, 21, y + 200]),
      0,
      'ELLIPSE',
      10,
      99,
      20,
      70,
      11,
      9,
      21,
      2,
      40,
      0.5,
    ],
  ],
  {
    blocks: [
      block('b', [circle(0, 0, 3), insert('c', 0, 9)]),
      block(
        'c',
        closed([
          [0, 0, 1],
          [4, 0, 1],
        ]),
      ),
    ],
    layers: layer('mark', 62, 3),
  },
);
const half = [
  box(300, 100, 0, 0, 8, 1),
  line([0, 0], [300, 0], 8, 6),
  line([9, 9], [50, 20], 8, 7),
  circle(50, 50, 9, 8, 11),
];
const details = [
  point(99, 100, 8, 4, 30, 5, 50, 90),
  point(70, 20, 8, 13),
  text('NM', 8, 13),
  line([20, 0], [20, 100], 8, 8),
];
const drawing =
  draw.svg(`<style>g > .a, #b { display: none }</style><symbol id="s" viewBox="0 0 9 9"><circle r="4"/></symbol>
  <g transform="rotate(10 5 5) scale(1.5)"><rect width="90" height="50" rx="4"/><ellipse class="a" rx="5" ry="3"/></g>
  <use href="#s" x="40" y="40" width="9" height="9"/><polygon points="150,0 190,0 170,30"/>
  <path d="M150 50h20a9 9 0 0 1 9 9q0 9 -9 9t-9 0c-5 0 -9 -5 -11 -9z"/>`);
const shape = { type: 'polygon', data: { outer: rectangle(40, 20), inner: [rectangle(5, 5, 2, 2)] } };

/** The same groups as a binary DXF with two-byte codes. */
function binary(content) {
  const groups = content
    .trim()
    .split('\n')
    .map((value, i, all) => {
      const code = Number(all[i - 1]);
      if (i % 2 === 1 && code < 10) return Buffer.from(`${value}\0`);
      const [size, write] =
        i % 2 === 0
          ? [2, 'writeInt16LE']
          : code < 60 || code > 200
            ? [8, 'writeDoubleLE']
            : code < 90
              ? [2, 'writeInt16LE']
              : [4, 'writeInt32LE'];
      const bytes = Buffer.alloc(size);
      bytes[write](Number(value));
      return bytes;
    });
  return Buffer.concat([Buffer.from('AutoCAD Binary DXF\r\n\x1a\0'), ...groups]);
}

const SAMPLES = {
  'plate.dxf': plate,
  'binary.dxf': binary(plate),
  'garment.dxf': draw.garment([
    ['Back', 'M', [half, details], { Quantity: '1,1' }],
    ['Back', 'L', half],
  ]),
  'drawing.svg': drawing,
  'packed.svgz': gzipSync(Buffer.from(drawing), { mtime: 1 }),
  'plot.plt':
    'IN;IP0,0,4000,4000;SC0,100,0,100;SP1;PU0,0;PD90,0;AA90,20,180;AT50,50,0,40;PR0,-40;PU;PA20,20;CI5;ER9,9;LBx\x03PE<=AB;PG;',
  'list.csv': 'Order 7\nname;length (cm);width;qty;grain;cost\n"A; b";1.200,5;40 1/2;2;yes;9 €\nC;60;30;1;;\n',
  'book.xlsx': draw.workbook(
    {
      Parts: [
        ['name', 'length', 'width', 'qty'],
        ['A', 600, 400.5, 2],
      ],
    },
    0,
  ),
  'pieces.txt': '200 100\n2\n0,0 50,0 50,20.5\n@30,2 40,2 40,9\n0,0 9,0 9,9 0,9\n',
  'jagua.json': JSON.stringify({
    items: [{ id: 0, demand: 2, allowed_orientations: [0], shape }],
    bins: [{ id: 0, stock: 1, shape }],
  }),
  'job.retazo': JSON.stringify({
    gap: 1,
    parts: [{ id: 'a', outline: rectangle(9, 9) }],
    stock: [{ id: 'r', kind: 'roll', width: 50 }],
  }),
};

const ODD_NUMBERS = [
  '0',
  '-1',
  '1',
  '2',
  '7',
  '16',
  '0.001',
  '1e-300',
  '1e308',
  '-1e9',
  '99999',
  '4294967296',
  'NaN',
  '',
  '1,5',
];
const ODD_WORDS = ['__proto__', 'constructor', 'EOF', 'null', 'INSERT', 'BLOCK', 'b', 'use', '"', '<', '\0', '\n', 'ñ'];

function mutated(content, random) {
  const from = random.below(content.length);
  const to = from + random.below(40);
  const swap = (pattern, replacements) => {
    const found = [...content.matchAll(pattern)];
    const { index = 0, 0: old = '' } = random.pick(found) ?? {};
    return content.slice(0, index) + random.pick(replacements ?? found) + content.slice(index + old.length);
  };
  return random.pick([
    () => content.slice(0, from),
    () => content.slice(0, from) + content.slice(to),
    () => content.slice(0, to) + content.slice(from),
    () => content.slice(0, from) + String.fromCharCode(random.below(256)) + content.slice(from + 1),
    () => swap(/-?[\d.]+/g, ODD_NUMBERS),
    () => swap(/-?[\d.]+/g, ODD_NUMBERS),
    () => swap(/-?[\d.]+/g),
    () => swap(/-?[\d.]+/g),
    () => swap(/[a-z_]+/gi),
    () => swap(/[a-z_]+/gi, ODD_WORDS),
  ])();
}

test.each(Object.keys(SAMPLES))(
  'any damage to %s gives a valid job or a plain message',
  { timeout: 60_000 + 100 * RUNS },
  async (name) => {
    expect((await attempt(name, SAMPLES[name])).report.error).toBeUndefined();
    const random = new Random(SEED);
    for (let run = 0; run < RUNS; run++) {
      let content = Buffer.from(SAMPLES[name]).toString('latin1');
      for (let changes = 1 + random.below(3); changes > 0; changes--) content = mutated(content, random);
      const { job, report } = await attempt(name, Buffer.from(content, 'latin1'));
      const label = `run ${run}: ${JSON.stringify(content)}`;
      if (job) expect(() => makeJob(job), label).not.toThrow();
      else expect(report.error.en, label).not.toMatch(/^Unexpected error/);
    }
  },
);
