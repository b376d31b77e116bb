import { gzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { regionArea } from '../../engine/geometry/ring.ts';
import { svg } from './drawings.ts';
import { boxOf, expectNear, read, refusal, sidesOf } from './reading.ts';

const readSvg = (content, root?, options?) => read('a.svg', svg(content, root), options);
const RECT = '<rect width="90" height="36"/>';

// The page is 100 mm high, and y is turned to point up.
test.each([
  ['<rect x="10" y="20" width="50%" height="30" rx="10"/>', 2600 + 100 * Math.PI, [10, 50, 110, 80]],
  ['<circle cx="50" cy="50" r="20"/>', 400 * Math.PI, [30, 30, 70, 70]],
  ['<ellipse cx="50" cy="50" rx="20" ry="10"/>', 200 * Math.PI, [30, 40, 70, 60]],
  ['<polygon points="0,0 40,0 0-30"/>', 600, [0, 100, 40, 130]],
  ['<g stroke="red"><polyline points="0 0 40 0 40 30"/><line x1="40" y1="30"/></g>', 600, [0, 70, 40, 100]],
  ['<path d="m10 10h40v20H10z"/>', 800, [10, 70, 50, 90]],
  ['<path d="M0 50Q15 20 30 50T60 50V80H0z"/>', 1800, [0, 20, 60, 65]],
  ['<path d="M0 50C0 10 30 10 30 50S60 90 60 50V90H0z"/>', 2400, [0, 10, 60, 80]],
  ['<path d="M50 50H70A20 20 0 1 1 50 30z"/>', 300 * Math.PI, [30, 30, 70, 70]],
  ['<path d="M50 50H70a20 20 0 00-20-20z"/>', 100 * Math.PI, [50, 50, 70, 70]],
  ['<path d="M0 50A2 1 90 0 1 40 50z"/>', 400 * Math.PI, [0, 50, 40, 90]],
  ['<path d="M0 0H40V30"/>', 600, [0, 70, 40, 100]],
  [
    '<g transform="translate(50) rotate(90)"><rect transform="scale(2,1)" width="20" height="10"/></g>',
    400,
    [40, 60, 50, 100],
  ],
  ['<rect width="20" height="10" transform="matrix(1 0 0 1 5 5),skewX(45)"/>', 200, [5, 85, 35, 95]],
  [
    '<defs><rect id="r" width="20" height="10"/></defs><use xlink:href="#r" x="5" transform="scale(2)"/>',
    800,
    [10, 80, 50, 100],
  ],
  [
    '<symbol id="s" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol><use href="#s" width="40" height="20"/>',
    400,
    [10, 80, 30, 100],
  ],
])('reads %s', async (content, area, box) => {
  const { placed } = await readSvg(content);
  expect(placed.map(({ outline }) => boxOf(outline))).toEqual([box]);
  expectNear(regionArea(placed[0]), area);
});

test.each([
  ['width="9cm" height="3.6cm" viewBox="-5 -5 180 72"', {}, [45, 18]],
  ['width="2in" viewBox="0 0 90 90"', {}, [50.8, 20.3]],
  ['width="90mm" height="90mm" viewBox="0 0 90 180"', {}, [45, 18]],
  ['width="90mm" height="90mm" viewBox="0 0 90 180" preserveAspectRatio="none"', {}, [90, 18]],
  ['width="210mm" height="297mm"', {}, [23.8, 9.5]],
  ['width="100%" height="100%" viewBox="0 0 90 90"', { units: 'mm' }, [90, 36]],
  ['width="90" height="90" inkscape:version="0.91 r13725"', {}, [25.4, 10.2]],
  ['width="90" height="90" inkscape:version="0.92.4"', {}, [23.8, 9.5]],
  ['width="9in" height="9in" viewBox="0 0 90 90"', { forceUnits: 'cm' }, [900, 360]],
])('finds the scale of %s with %j', async (root, options, sides) => {
  expect(sidesOf((await readSvg(RECT, root, options)).parts[0])).toEqual(sides);
});

test("reads Illustrator's entities, and its pixels as points", async () => {
  const head =
    '<!-- Generator: Adobe Illustrator 16 --><!DOCTYPE svg [<!ENTITY ns "urn:x"><!ENTITY st "fill:none;stroke:red">]>';
  const { parts, notes } = await read(
    'a.svg',
    head + svg('<rect style="&st;" width="144" height="72"/>', 'xmlns:i="&ns;" viewBox="0 0 200 200"'),
  );
  expect(sidesOf(parts[0])).toEqual([50.8, 25.4]);
  expect(notes).toContain('Illustrator');
});

test.each([
  [0, '<g style="display:none">@</g>'],
  [0, '<g visibility="hidden">@</g>'],
  [0, '<g opacity="0">@</g>'],
  [0, '<g fill="none">@</g>'],
  [0, '<clipPath>@</clipPath><defs>@</defs><marker>@</marker><symbol>@</symbol>'],
  [0, '<style>/* x */ .a, .b { display: none }</style><g class="c b">@</g>'],
  [0, '<style><![CDATA[#g > circle { display: none !important } #g #h { display: inline }]]></style><g id="g">@</g>'],
  [1, '<style>#h { display: inline } g circle { display: none }</style><g>@</g>'],
  [
    1,
    '<style>circle { visibility: visible } @media print { circle { display: none } }</style><g visibility="hidden">@</g>',
  ],
  [1, '<switch><foreignObject/>@<circle cx="60" cy="18" r="5"/></switch><text>A</text>'],
  [1, '<rect width="100%" height="100%" fill="white"/>@'],
])('finds %i holes with %s', async (holes, content) => {
  const { parts } = await readSvg(RECT + content.replaceAll(/@(?!media)/g, '<circle id="h" cx="20" cy="18" r="5"/>'));
  expect(parts.map((part) => [sidesOf(part), part.holes.length])).toEqual([[[90, 36], holes]]);
});

test("takes Inkscape's layers, or else colours, as layers", async () => {
  const layer = (name, content, more = '') =>
    `<g inkscape:groupmode="layer" inkscape:label="${name}" ${more}>${content}</g>`;
  const hole = '<circle cx="20" cy="18" r="5" stroke="#00F"/>';
  const layered = await readSvg(layer('Plate', RECT) + layer('Spare', hole, 'style="display:none"'));
  expect(layered.report.layers).toMatchObject([
    { name: 'Plate', role: 'cut' },
    { name: 'Spare', role: 'ignore' },
  ]);
  const coloured = await readSvg(layer('All', RECT + hole), undefined, { layers: { '#00f': 'mark' } });
  expect(coloured.parts).toMatchObject([{ holes: [], marks: [{ layer: '#00f' }] }]);
});

test('gives the same in UTF-16, with a byte-order mark, or packed', async () => {
  const plain = svg(RECT);
  const { job } = await read('a.svg', plain);
  for (const content of [
    iconv.encode(plain, 'utf-16'),
    `\uFEFF\r\n<?xml version="1.0"?>${plain}`,
    gzipSync(Buffer.from(plain)),
  ]) {
    expect((await read('a.svg', content)).job).toEqual(job);
  }
});

const tenfold = (_, i) => `<g id="g${i}">${`<use href="#g${i + 1}"/>`.repeat(10)}</g>`;

test.each([
  [svg(RECT + RECT).slice(0, -20), 'cut short'],
  [svg(RECT).slice(0, -6), 'cut short'],
  [svg('<path d="M0 0L9 9X"/>'), 'line 2: <path> has a d'],
  [svg('<rect width="ten" height="5"/>'), 'width that cannot be read: "ten"'],
  [svg('<g id="a"><use href="#a"/></g>'), 'contains itself'],
  [svg(Array.from({ length: 12 }, tenfold).join('')), 'limit of 2,000,000'],
  [svg('<g>'.repeat(5000) + '</g>'.repeat(5000)), 'limit of 100 levels'],
  [svg('<text>A</text>'), 'no closed outline'],
  ['<?xml version="1.0"?><html/>', 'not an SVG'],
])('refuses a bad file with its cause (%#)', async (content, cause) => {
  expect(await refusal('a.svg', content)).toContain(cause);
});
