import { canFlip, movePart, moveToLayout, placeCopy, setPinned, takeOff } from '../../../engine/editing/edits.ts';
import { surroundingsOf, type Address, type Arrival, type Destination } from '../../../engine/editing/edits.ts';
import { PlacedParts } from '../../../engine/editing/placed-parts.ts';
import { canTurn, flipped, shifted, turnedBy, turnedTo } from '../../../engine/editing/poses.ts';
import { slideToContact } from '../../../engine/editing/slide.ts';
import { lookUp, type NestedJob, type Part, type Placement, type Unplaced } from '../../../engine/model/job.ts';
import { clamp } from '../../../engine/model/numbers.ts';
import type { Point } from '../../../engine/model/shape.ts';
import { summarize } from '../../../engine/nest/summary.ts';
import { notices, openJob } from '../../state/index.ts';
import { faultFinder } from '../nesting/fault-finder.ts';

const NOTHING_TO_TOUCH = {
  en: 'There is nothing that way for the part to stop at.',
  es: 'En esa dirección no hay nada contra lo que arrimar la pieza.',
};
const ONE_WAY = {
  en: 'This part lies one way only. Change its Rotation in Set-up to turn it.',
  es: 'Esta pieza va en un solo sentido. Para girarla, cambie su Giro en Preparación.',
};
const NO_FLIP = {
  en: 'This part may not be flipped. Change its Mirror in Set-up to allow it.',
  es: 'Esta pieza no puede voltearse. Para permitirlo, cambie su Espejo en Preparación.',
};
const IN_PAIRS = {
  en: 'Flipping this part would break a pair. Take off a copy of the other hand first.',
  es: 'Al voltear esta pieza se rompería un par. Retire antes una copia de la otra mano.',
};

export interface Selection {
  at: Address;
  part: Part;
  placement: Placement;
}

/** What the operator is looking at on the Review screen, and the edits to it. Each edit is one step of undo. */
export class Editor {
  /** A dragged part stops at whatever is in its way. */
  stopsAtContact = $state(false);
  markingFlaws = $state(false);
  /** The layout whose thumbnail a part is being dragged over. */
  dropTarget = $state<number>();
  /** Of the shown layout's cuts. */
  chosenCut = $state<number>();
  #wantedLayout = $state(0);
  /** The part's id tells when an undo has put another part at the same address. */
  #wantedPart = $state.raw<{ at: Address; id: string }>();
  readonly #jobOf: () => NestedJob;

  readonly job = $derived.by(() => this.#jobOf());
  readonly summary = $derived(summarize(this.job, this.job.result));
  readonly faults = $derived(faultFinder.faultsOf(this.job));
  readonly index = $derived(clamp(this.#wantedLayout, 0, this.job.result.layouts.length - 1));
  /** Absent where nothing is placed. */
  readonly layout = $derived(this.job.result.layouts.at(this.index));
  readonly stock = $derived(this.layout && lookUp(this.job.stock)(this.layout.stock));
  readonly parts = $derived(this.layout && new PlacedParts(this.job, this.layout));

  readonly selection: Selection | undefined = $derived.by(() => {
    const wanted = this.#wantedPart;
    const found = wanted?.at.layout === this.index ? this.parts?.all.at(wanted.at.placement) : undefined;
    return wanted && found?.part.id === wanted.id ? { ...found, at: wanted.at } : undefined;
  });

  /** Nesting again cannot mend a fault of parts that must stay where they are. */
  readonly hasClashingPins = $derived(
    this.faults.some(({ layout, placements }) => {
      if (layout === undefined || placements.length === 0) return false;
      return placements.every((index) => this.job.result.layouts[layout].placements[index].pinned);
    }),
  );

  constructor(jobOf: () => NestedJob) {
    this.#jobOf = jobOf;
  }

  show(layout: number, placement?: number): void {
    if (layout !== this.index) this.chosenCut = undefined;
    this.#wantedLayout = layout;
    this.select(placement);
  }

  select(placement: number | undefined): void {
    const id = placement === undefined ? undefined : this.layout?.placements[placement].part;
    this.#wantedPart = placement === undefined || !id ? undefined : { at: { layout: this.index, placement }, id };
    if (id) this.markingFlaws = false;
  }

  showCut(index: number): void {
    this.putDown();
    this.chosenCut = index;
  }

  /** Lets go of the selected part, and of the pen that marks flaws. */
  putDown(): void {
    this.#wantedPart = this.chosenCut = undefined;
    this.markingFlaws = false;
  }

  toggleFlawMarking(): void {
    const { markingFlaws } = this;
    this.putDown();
    this.markingFlaws = !markingFlaws;
  }

  toggleContact(): void {
    this.stopsAtContact = !this.stopsAtContact;
  }

  /** Steps through the parts from the start of the material to its end. */
  selectNext(step: 1 | -1): void {
    const all = this.parts?.all ?? [];
    const order = [...all.keys()].sort(
      (a, b) => all[a].bounds.minX - all[b].bounds.minX || all[a].bounds.minY - all[b].bounds.minY,
    );
    const position = this.selection ? order.indexOf(this.selection.at.placement) + step : Math.min(0, step);
    this.select(order.at(position % order.length));
  }

  /** With `sameStep`, as while a key is held down, the move joins the last step of undo. */
  move(change: (selection: Selection) => Placement | undefined, sameStep = false): void {
    const { selection } = this;
    const placement = selection && change(selection);
    if (!selection || !placement || placement === selection.placement) return;
    const job = movePart(this.job, selection.at, placement);
    if (sameStep) openJob.amend(job);
    else openJob.change(job);
  }

  nudge(by: Point, sameStep: boolean): void {
    this.move(({ placement }) => shifted(placement, by), sameStep);
  }

  slide(direction: Point): void {
    this.move(({ at, placement }) => {
      const slid = slideToContact(surroundingsOf(this.job, at), placement, direction);
      if (!slid) notices.show('info', NOTHING_TO_TOUCH);
      return slid;
    });
  }

  /** One step counter-clockwise (1) or clockwise (−1). */
  turn(sense: 1 | -1): void {
    this.move(({ part, placement }) => {
      if (canTurn(part, placement)) return turnedBy(part, placement, sense * (part.rotations === 'any' ? 15 : 0.01));
      notices.show('info', ONE_WAY);
      return undefined;
    });
  }

  turnTo(degrees: number): void {
    this.move(({ part, placement }) => turnedTo(part, placement, degrees));
  }

  flip(): void {
    this.move(({ at, part, placement }) => {
      if (canFlip(this.job, at)) return flipped(part, placement);
      notices.show('info', part.mirror === 'pairs' ? IN_PAIRS : NO_FLIP);
      return undefined;
    });
  }

  togglePin(): void {
    const { selection, job, index } = this;
    if (selection) openJob.change(setPinned(job, index, !selection.placement.pinned, selection.at.placement));
  }

  pinAll(pinned: boolean): void {
    openJob.change(setPinned(this.job, this.index, pinned));
  }

  takeOff(): void {
    if (this.selection) openJob.change(takeOff(this.job, this.selection.at));
    this.select(undefined);
  }

  moveTo(destination: Destination): void {
    if (this.selection) this.#follow(moveToLayout(this.job, this.selection.at, destination));
  }

  place(entry: Unplaced, destination: Destination): void {
    this.#follow(placeCopy(this.job, entry, destination));
  }

  #follow({ job, at }: Arrival): void {
    openJob.change(job);
    this.show(at.layout, at.placement);
  }
}
