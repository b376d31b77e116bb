import type { Job } from '../model/job.ts';

/** For paper and pictures; the same tints as the screens use in daylight. */
export const INK = '#1c2426';
export const MUTED = '#565f61';
export const FAINT = '#868d8f';
export const RULE = '#c9c5bb';
export const ACCENT = '#0b6b62';
export const DANGER = '#b3261e';
export const MATERIAL = '#f4f2ed';
export const FLAW = '#d9d5cc';

const PART_TINTS = ['#8ccabf', '#f2c879', '#9dbbe3', '#eba791', '#b9d293', '#c7aedb', '#e9b3c6', '#cfc2a5'];

export function tintOf(number: number): string {
  return PART_TINTS[(number - 1) % PART_TINTS.length];
}

/** A part's number on paper is its place in the job, from 1; all its copies share it. */
export function partNumbers({ parts }: Job): (id: string) => number {
  const numbers = new Map(parts.map(({ id }, index) => [id, index + 1]));
  return (id) => numbers.get(id) ?? 0;
}
