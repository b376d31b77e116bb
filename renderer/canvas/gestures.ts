import { distanceBetween } from '../../engine/geometry/ring.ts';
import type { Point } from '../../engine/model/shape.ts';
import { toLayout, type Camera } from './camera.ts';

/** Pixels that a pointer may wander and still count as a tap. */
const TAP_SLOP = { touch: 10, mouse: 3 };

export interface Touch {
  /** On the layout, in millimetres. */
  at: Point;
  /** How far off the operator may have aimed, in millimetres. */
  reach: number;
  event: PointerEvent;
}

export interface Drag {
  move(touch: Touch): void;
  drop(touch: Touch): void;
  cancel(): void;
}

/** What one pointer does on a canvas. Two pointers always pan and zoom. */
export interface Tool {
  tap(touch: Touch): void;
  /** Called with the place where a drag began. Without a `Drag` in return, the pointer pans the view. */
  grab(touch: Touch): Drag | undefined;
}

export interface Viewer {
  readonly camera: Camera;
  pan(by: Point): void;
  zoom(factor: number, anchor: Point): void;
}

/** Turns mouse, pen and finger events into pans, pinches, taps and drags. */
export class Gestures {
  private readonly viewer: Viewer;
  private readonly toolOf: () => Tool | undefined;
  private readonly pointers = new Map<number, Point>();
  /** A press that has not yet moved far enough to be a drag. */
  private press?: { point: Point; touch: Touch };
  private drag?: Drag;

  constructor(viewer: Viewer, toolOf: () => Tool | undefined) {
    this.viewer = viewer;
    this.toolOf = toolOf;
  }

  /** Returns a function that stops listening. */
  listen(element: HTMLElement): () => void {
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };
    const onPointer = (event: PointerEvent): void => {
      if (event.type === 'pointerdown') element.setPointerCapture(event.pointerId);
      else if (!this.pointers.has(event.pointerId)) return;
      if (event.type === 'pointerdown') this.down(event);
      else if (event.type === 'pointermove') this.move(event);
      else this.up(event);
    };
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      element.addEventListener(type, onPointer, options);
    }
    element.addEventListener('wheel', (event) => this.wheel(event), options);
    return () => listening.abort();
  }

  /** Gives up a drag; false where there was none. */
  cancel(): boolean {
    const { drag } = this;
    this.press = this.drag = undefined;
    drag?.cancel();
    return drag !== undefined;
  }

  private down(event: PointerEvent): void {
    this.pointers.set(event.pointerId, pointOf(event));
    if (this.pointers.size > 1) this.cancel();
    else if (event.button === 0) this.press = { point: pointOf(event), touch: this.touchOf(event) };
  }

  private move(event: PointerEvent): void {
    const point = pointOf(event);
    if (this.press) {
      if (distanceBetween(point, this.press.point) < slopOf(event)) return;
      this.drag = this.toolOf()?.grab(this.press.touch);
      this.press = undefined;
    }
    const before = [...this.pointers.values()];
    const after = [...this.pointers.set(event.pointerId, point).values()];
    if (this.drag) return this.drag.move(this.touchOf(event));
    const [from, to] = [middleOf(before), middleOf(after)];
    this.viewer.pan([to[0] - from[0], to[1] - from[1]]);
    if (after.length > 1) this.viewer.zoom(spreadOf(after) / spreadOf(before), to);
  }

  private up(event: PointerEvent): void {
    this.pointers.delete(event.pointerId);
    if (event.type === 'pointercancel') return void this.cancel();
    const { press, drag } = this;
    this.press = this.drag = undefined;
    if (press) this.toolOf()?.tap(press.touch);
    drag?.drop(this.touchOf(event));
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) return this.viewer.pan([-event.deltaX * pixels, 0]);
    // A touchpad sends its pinch as small wheel steps with Ctrl held.
    const rate = event.ctrlKey ? 0.008 : 0.002;
    this.viewer.zoom(Math.exp(-event.deltaY * pixels * rate), pointOf(event));
  }

  private touchOf(event: PointerEvent): Touch {
    const { camera } = this.viewer;
    return { at: toLayout(camera, pointOf(event)), reach: slopOf(event) / camera.scale, event };
  }
}

function pointOf({ offsetX, offsetY }: MouseEvent): Point {
  return [offsetX, offsetY];
}

function slopOf({ pointerType }: PointerEvent): number {
  return pointerType === 'mouse' ? TAP_SLOP.mouse : TAP_SLOP.touch;
}

function middleOf([first, second = first]: Point[]): Point {
  return [(first[0] + second[0]) / 2, (first[1] + second[1]) / 2];
}

function spreadOf([first, second]: Point[]): number {
  return Math.max(1, distanceBetween(first, second));
}
