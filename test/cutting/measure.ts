import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';

// Geometry for judging outputs. It shares no code with the product.

export const hasTool = (command, ...args) => spawnSync(command, args).error === undefined;
export const hasEzdxf =
  spawnSync('/usr/bin/python3', ['-c', "import importlib.util as u; assert u.find_spec('ezdxf')"]).status === 0;

export function place(points, { x, y, rotation, mirrored }) {
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  return points.map(([u, v]) => [mirrored ? -u : u, v]).map(([u, v]) => [x + u * cos - v * sin, y + u * sin + v * cos]);
}

/** Every outline and hole of a layout, closed. */
export function contoursOf(job, index = 0) {
  return job.result.layouts[index].placements.flatMap((placement) => {
    const { outline, holes } = job.parts.find(({ id }) => id === placement.part);
    return [outline, ...holes].map((ring) => place([...ring, ring[0]], placement));
  });
}

export function distanceToLine([x, y], line) {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const [ax, ay] = line[i - 1];
    const [dx, dy] = [line[i][0] - ax, line[i][1] - ay];
    const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, Math.hypot(x - ax - share * dx, y - ay - share * dy));
  }
  return least;
}

export const lengthOf = (line) =>
  line.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - line[i][0], y - line[i][1]), 0);
export const totalLength = (lines) => lines.reduce((sum, line) => sum + lengthOf(line), 0);

export function boxOf(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

const withMiddles = (line) =>
  line.flatMap((b, i) => (i ? [[(line[i - 1][0] + b[0]) / 2, (line[i - 1][1] + b[1]) / 2], b] : [b]));
const liesOn = (line, others, tolerance) =>
  withMiddles(line).every((point) => others.some((other) => distanceToLine(point, other) <= tolerance));

/** One for one, each within the tolerance of its match all the way round. */
export function expectSameContours(found, wanted, tolerance = 0.05) {
  expect(found).toHaveLength(wanted.length);
  const unmatched = wanted.filter(
    (contour) => !found.some((line) => liesOn(line, [contour], tolerance) && liesOn(contour, [line], tolerance)),
  );
  expect(unmatched.map(boxOf)).toEqual([]);
}

/** However the lines are broken up, they cover the contours and nothing else. */
export function expectSameInk(found, wanted, tolerance = 0.05) {
  expect(wanted.filter((line) => !liesOn(line, found, tolerance)).map(boxOf)).toEqual([]);
  expect(found.filter((line) => !liesOn(line, wanted, tolerance)).map(boxOf)).toEqual([]);
}

/** What hp2xx draws with one pen, in millimetres. */
export function readByHp2xx(hpgl, pen = 1) {
  const pens = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => (number === pen ? 1 : 0)).join('');
  const { stdout, stderr } = spawnSync(
    'hp2xx',
    ['-q', '-t', '-m', 'gpt', '-x', '0', '-y', '0', '-p', pens, '-f', '-'],
    { input: hpgl, encoding: 'utf8' },
  );
  expect(stderr).toBe('');
  const lines = [];
  for (const block of stdout.split('#PU')) {
    const points = [...block.matchAll(/^(\S+) +(\S+)$/gm)].map(([, x, y]) => [Number(x), Number(y)]);
    // It breaks long lines up, and goes on from the same point.
    if (points.length > 0 && String(points[0]) === String(lines.at(-1)?.at(-1))) lines.at(-1).push(...points.slice(1));
    else if (points.length > 1) lines.push(points);
  }
  return lines;
}
