import { markAt, flawOutline, isMarked, markFlaw, removeFlaws } from '../../../engine/editing/flaws.ts';
import { convexHull } from '../../../engine/geometry/ring.ts';
import type { Zone } from '../../../engine/model/job.ts';
import type { Ring } from '../../../engine/model/shape.ts';
import type { Drag, Tool, Touch } from '../../canvas/gestures.ts';
import { openJob, settings } from '../../state/index.ts';
import type { Editor } from './editor.svelte.ts';

/** A tap marks a spot, or takes a mark away again; a stroke marks all that it encloses. */
export class FlawTool implements Tool {
  /** Millimetres across. */
  spotSize = $state(settings.units === 'mm' ? 30 : 25.4);
  /** The flaw that is being drawn. */
  draft = $state.raw<Ring>();
  readonly #editor: Editor;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Those that the operator marked on the material in view. */
  get flaws(): Zone[] {
    return this.#editor.stock?.zones.filter(isMarked) ?? [];
  }

  tap({ at }: Touch): void {
    const { stock } = this.#editor;
    const flaw = stock && markAt(stock, at);
    if (flaw) this.remove([flaw]);
    else this.mark(flawOutline([at], this.spotSize / 2));
  }

  grab({ at, reach }: Touch): Drag {
    const points = [at];
    const extended = (touch: Touch): Ring => {
      points.push(touch.at);
      return flawOutline(convexHull(points), reach);
    };
    const cancel = (): void => (this.draft = undefined);
    const drop = (touch: Touch): void => {
      cancel();
      this.mark(extended(touch));
    };
    return { move: (touch) => (this.draft = extended(touch)), drop, cancel };
  }

  mark(outline: Ring): void {
    openJob.change(markFlaw(this.#editor.job, this.#editor.index, outline));
  }

  remove(flaws: Zone[]): void {
    openJob.change(removeFlaws(this.#editor.job, this.#editor.index, flaws));
  }
}
