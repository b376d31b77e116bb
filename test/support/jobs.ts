import { makeJob } from '../../engine/model/job-schema.ts';

export function rectangle(length, width, x = 0, y = 0) {
  return [
    [x, y],
    [x + length, y],
    [x + length, y + width],
    [x, y + width],
  ];
}

export function circle(radius, x = 0, y = 0, sides = 48) {
  return Array.from({ length: sides }, (_, i) => {
    const angle = (2 * Math.PI * i) / sides;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

export const sheet = (length, width, more = {}) => ({ id: 'sheet', kind: 'sheet', length, width, ...more });
export const roll = (width, more = {}) => ({ id: 'roll', kind: 'roll', width, ...more });
export const at = (part, x, y, more = {}) => ({ part, x, y, rotation: 0, mirrored: false, ...more });

/** A job whose result is one layout on its first stock. */
export function nestedJob(input, placements) {
  return makeJob({ ...input, result: { layouts: [{ stock: input.stock[0].id, placements }], unplaced: [] } });
}
