import { endOf, lengthOf } from '../geometry/polyline.ts';
import { distanceBetween } from '../geometry/ring.ts';
import type { Point } from '../model/shape.ts';
import type { Machine } from './machine.ts';
import type { Frame } from './toolpath.ts';

// What a mid-range table does, for the estimate where the profile is silent. In mm/s and seconds.
const USUAL_SPEED = 200;
const TRAVEL_SPEED = 500;
const FEED_SPEED = 100;
const LIFT_SECONDS = 0.3;

/** Lengths are in millimetres. */
export interface Figures {
  /** Outlines, holes and notches. */
  cutLength: number;
  penLength: number;
  /** With the tool up. */
  travel: number;
  seconds: number;
}

export function figuresOf(frames: readonly Frame[], machine: Machine): Figures {
  const figures = { cutLength: 0, penLength: 0, travel: 0, seconds: 0 };
  for (const { start, strokes } of frames) {
    let position: Point = [start, 0];
    for (const stroke of strokes) {
      const length = lengthOf(stroke.points);
      figures[stroke.operation === 'pen' ? 'penLength' : 'cutLength'] += length;
      figures.travel += distanceBetween(position, stroke.points[0]);
      figures.seconds += LIFT_SECONDS + length / (machine.tools[stroke.operation]?.speed ?? USUAL_SPEED);
      position = endOf(stroke.points);
    }
  }
  const fed = (frames.at(-1)?.start ?? 0) - (frames.at(0)?.start ?? 0);
  return { ...figures, seconds: figures.seconds + figures.travel / TRAVEL_SPEED + fed / FEED_SPEED };
}
