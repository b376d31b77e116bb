import { hpglOf } from '../export/hpgl.ts';
import type { Job, Layout } from '../model/job.ts';
import type { Message } from '../model/message.ts';
import type { Cut } from '../model/saw-plan.ts';
import { cautionsOf } from './cautions.ts';
import { figuresOf, type Figures } from './figures.ts';
import type { Machine } from './machine.ts';
import { planToolpath, type Frame, type Selection } from './toolpath.ts';

/** What the operator is shown and told before a layout is sent. */
export interface Preview {
  /** In the layout's coordinates. */
  frames: Frame[];
  /** Placements in the order of cutting. */
  order: number[];
  sawCuts: Cut[];
  figures: Figures;
  cautions: Message[];
}

export interface Plot extends Preview {
  hpgl: string;
}

/** One layout, ready for one machine. Throws a UserError where the machine cannot cut it. */
export function plotOf(job: Job, layout: Layout, machine: Machine, selection?: Selection): Plot {
  const toolpath = planToolpath(job, layout, machine, selection);
  const { order, sawCuts, table } = toolpath;
  const frames = toolpath.frames.map(({ start, strokes }) => ({
    start,
    strokes: strokes.map((stroke) => ({ ...stroke, points: stroke.points.map(table.toLayout) })),
  }));
  const [figures, cautions] = [figuresOf(toolpath.frames, machine), cautionsOf(job, layout, machine, toolpath)];
  return { hpgl: hpglOf(toolpath.frames, machine), frames, order, sawCuts, figures, cautions };
}
