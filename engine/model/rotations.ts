import type { Rotations } from './job.ts';

export const QUARTER_TURNS: readonly number[] = [0, 90, 180, 270];
export const MAX_ANGLES = 36_000;
const ANGLE_TOLERANCE = 5e-7;

/** The same direction, from 0 up to but not including 360. */
export function normalAngle(degrees: number): number {
  const turned = degrees % 360;
  return turned < 0 ? (turned + 360) % 360 : turned + 0;
}

export function sameAngle(a: number, b: number): boolean {
  return Math.abs(normalAngle(a - b + 180) - 180) < ANGLE_TOLERANCE;
}

/** Every angle of a list or a range. */
export function listAngles(rotations: Exclude<Rotations, 'any'>): number[] {
  if (Array.isArray(rotations)) return rotations;
  const { from, to, step } = rotations;
  return Array.from({ length: Math.floor((to - from) / step + 1e-9) + 1 }, (_, index) => from + index * step);
}

export function allowsAngle(rotations: Rotations, degrees: number): boolean {
  return rotations === 'any' || listAngles(rotations).some((angle) => sameAngle(angle, degrees));
}
