import { makeJob } from '../../engine/model/job-schema.ts';
import { parseInput } from '../../engine/model/parse-input.ts';
import { machineSchema } from '../../engine/toolpath/machine.ts';
import { at, circle, nestedJob, rectangle, roll, sheet } from '../support/jobs.ts';

export const machine = (fields = {}) => parseInput(machineSchema, { name: 'Table', ...fields });
export const layoutOf = (job) => job.result.layouts[0];

const bracket = {
  id: 'bracket',
  name: 'Bracket',
  outline: [
    [0, 0],
    [160, 0],
    [160, 40],
    [50, 40],
    [50, 110],
    [0, 110],
  ],
  holes: [circle(8, 135, 20, 24), rectangle(14, 20, 12, 75)],
  marks: [
    {
      kind: 'line',
      points: [
        [60, 10],
        [110, 10],
      ],
      layer: 'Fold',
    },
    {
      kind: 'notch',
      points: [
        [80, 40],
        [80, 34],
      ],
    },
    { kind: 'drill', at: [25, 55], diameter: 3 },
  ],
  quantity: 3,
  rotations: 'any',
  mirror: 'allowed',
};

/** Turned and mirrored parts with marks, and a washer inside a ring inside a frame. */
export function workshopJob(more = {}) {
  const parts = [
    bracket,
    { id: 'frame', outline: rectangle(220, 220), holes: [rectangle(180, 180, 20, 20)] },
    { id: 'ring', outline: circle(80), holes: [circle(55)] },
    { id: 'washer', outline: circle(40), holes: [circle(12)] },
  ];
  return nestedJob({ name: 'Order 7', gap: 3, margin: 5, parts, stock: [sheet(800, 400)], ...more }, [
    at('frame', 10, 10),
    at('bracket', 260, 20),
    at('washer', 120, 120),
    at('bracket', 520, 130, { rotation: 37.5 }),
    at('ring', 120, 120),
    at('bracket', 300, 350, { rotation: 90, mirrored: true }),
  ]);
}

/** Equal rectangles at the given corners. */
export function tiles([length, width], corners, more = {}) {
  const parts = [{ id: 'tile', outline: rectangle(length, width), quantity: corners.length }];
  return nestedJob(
    { parts, stock: [roll(1000)], ...more },
    corners.map(([x, y]) => at('tile', x, y)),
  );
}

export const grid = (columns, rows, pitchX, pitchY = pitchX) =>
  Array.from({ length: columns * rows }, (_, i) => [(i % columns) * pitchX, Math.floor(i / columns) * pitchY]);

/** Three panels for a saw, of which the first two are alike, and a part that fits none. */
export function panelJob(more = {}) {
  const full = [at('side', 10, 10), at('side', 10, 414), at('shelf', 734, 10), at('shelf', 734, 314)];
  return makeJob({
    name: 'Cabinets',
    gap: 4,
    margin: 10,
    guillotine: true,
    parts: [
      { id: 'side', name: 'Side', outline: rectangle(720, 400), quantity: 5 },
      { id: 'shelf', name: 'Shelf', outline: rectangle(560, 300), quantity: 4 },
      { id: 'top', name: 'Worktop', outline: rectangle(3000, 600) },
    ],
    stock: [sheet(1600, 900, { cost: 31.5 })],
    result: {
      layouts: [full, full.toReversed(), [at('side', 10, 10)]].map((placements) => ({ stock: 'sheet', placements })),
      unplaced: [{ part: 'top', quantity: 1, reason: 'It is longer than the sheet.' }],
    },
    ...more,
  });
}
