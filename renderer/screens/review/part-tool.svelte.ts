import { surroundingsOf } from '../../../engine/editing/edits.ts';
import { placedBounds } from '../../../engine/editing/placed-parts.ts';
import { pivotOf, shifted, turnedTo, turnsFinely } from '../../../engine/editing/poses.ts';
import { dragWithContact } from '../../../engine/editing/slide.ts';
import type { Obstacle } from '../../../engine/editing/surroundings.ts';
import { distanceBetween } from '../../../engine/geometry/ring.ts';
import type { Placement } from '../../../engine/model/job.ts';
import type { Point } from '../../../engine/model/shape.ts';
import type { Drag, Tool, Touch } from '../../canvas/gestures.ts';
import type { Editor, Selection } from './editor.svelte.ts';

/** Pixels. */
const HANDLE_OFFSET = 20;
const HANDLE_REACH = 22;

/** A part in the operator's hand. */
export interface Held {
  placement: Placement;
  /** Where the hand is; the part is elsewhere when something has stopped it. */
  wanted: Placement;
  hits: Obstacle[];
}

/** Selects parts, drags them about and onto thumbnails, and turns them by a handle. */
export class PartTool implements Tool {
  held = $state.raw<Held>();
  readonly #editor: Editor;
  readonly #scaleOf: () => number;

  constructor(editor: Editor, scaleOf: () => number) {
    this.#editor = editor;
    this.#scaleOf = scaleOf;
  }

  /** Above a selected part that may take many angles. */
  get handle(): Point | undefined {
    const { selection } = this.#editor;
    if (!selection || !turnsFinely(selection.part)) return undefined;
    const { minX, maxX, maxY } = placedBounds(selection.part, this.held?.placement ?? selection.placement);
    return [(minX + maxX) / 2, maxY + HANDLE_OFFSET / this.#scaleOf()];
  }

  tap({ at, reach }: Touch): void {
    if (!this.#isOnHandle(at)) this.#editor.select(this.#editor.parts?.at(at, reach));
  }

  grab({ at, reach }: Touch): Drag | undefined {
    const editor = this.#editor;
    if (editor.selection && this.#isOnHandle(at)) return this.#turning(editor.selection, at);
    const index = editor.parts?.at(at, reach);
    if (index === undefined) return undefined;
    editor.select(index);
    return editor.selection && this.#moving(editor.selection, at);
  }

  #isOnHandle(point: Point): boolean {
    const { handle } = this;
    return handle !== undefined && distanceBetween(point, handle) * this.#scaleOf() < HANDLE_REACH;
  }

  #moving(selection: Selection, [x0, y0]: Point): Drag {
    const editor = this.#editor;
    return this.#dragging(selection, editor.stopsAtContact, ({ at: [x, y], event }) => {
      editor.dropTarget = thumbnailUnder(event);
      return shifted(selection.placement, [x - x0, y - y0]);
    });
  }

  #turning(selection: Selection, start: Point): Drag {
    const { part, placement } = selection;
    const [x0, y0] = pivotOf(part, placement);
    const bearing = ([x, y]: Point): number => (Math.atan2(y - y0, x - x0) * 180) / Math.PI;
    const follow = ({ at }: Touch): Placement =>
      turnedTo(part, placement, Math.round(placement.rotation + bearing(at) - bearing(start)));
    return this.#dragging(selection, false, follow);
  }

  #dragging(selection: Selection, withContact: boolean, follow: (touch: Touch) => Placement): Drag {
    const editor = this.#editor;
    const { job } = editor;
    const surroundings = surroundingsOf(job, selection.at);
    const move = (touch: Touch): void => {
      const wanted = follow(touch);
      const from = this.held?.placement ?? selection.placement;
      const placement = withContact ? dragWithContact(surroundings, from, wanted) : wanted;
      this.held = { placement, wanted, hits: [...surroundings.hits(placement)] };
    };
    const cancel = (): void => (this.held = editor.dropTarget = undefined);
    const drop = (touch: Touch): void => {
      move(touch);
      const [{ held }, { dropTarget }] = [this, editor];
      cancel();
      if (editor.job !== job) return; // Undone or changed by a key in mid-drag.
      if (dropTarget === undefined) editor.move(() => held?.placement);
      else editor.moveTo({ layout: dropTarget });
    };
    return { move, drop, cancel };
  }
}

function thumbnailUnder({ clientX, clientY }: PointerEvent): number | undefined {
  const index = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-layout]')?.dataset.layout;
  return index === undefined ? undefined : Number(index);
}
