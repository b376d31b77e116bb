import type { Job, Placement } from '../model/job.ts';
import type { Message } from '../model/message.ts';
import type { Point } from '../model/shape.ts';
import type { ImportOptions, LayerRole } from './options.ts';
import type { UnitsUsed } from './units.ts';

export type Format = 'job' | 'piece-list' | 'jagua' | 'dxf' | 'garment' | 'svg' | 'hpgl' | 'cut-list';

export interface Note {
  /** A `warning` needs a look before cutting; the others tell what was done. */
  kind: 'warning' | 'assumed' | 'repaired' | 'skipped';
  text: Message;
  /** The option that changes what it tells of. */
  option?: keyof ImportOptions;
}

export interface LayerReport {
  name: string;
  role: LayerRole;
  /** How many lines, curves and points lie on it. */
  curves: number;
}

export interface SizeReport {
  size: string;
  /** Garments taken in this size; 0 where it was left out. */
  count: number;
  sample: boolean;
}

/** A line on a cut layer that closes no outline. Its first and last points are the loose ends. */
export interface OpenOutline {
  points: Point[];
  /** Between the loose ends. */
  gap: number;
}

/** What became of one file. Positions are the drawing's own, in millimetres. */
export interface FileReport {
  name: string;
  format?: Format;
  /** Why it gave no parts; it does not repeat the name. What was learnt before the failure is still filled in. */
  error?: Message;
  notes: Note[];
  /** The ids of its parts in the job. */
  parts: string[];
  units?: UnitsUsed;
  layers: LayerReport[];
  sizes: SizeReport[];
  /** Every material that its garment pieces or rows name, taken or not. */
  materials: string[];
  openOutlines: OpenOutline[];
  /** Where each copy of a part lies in a plain drawing, to be shown with the open outlines. */
  drawn: Placement[];
  /** From a cut list's cost column, for one piece. */
  costs: { part: string; cost: number }[];
}

export interface FileImport {
  /** Absent where the report has an error. */
  job?: Job;
  report: FileReport;
}

export interface ImportOutcome {
  /** The parts of every file that could be read; absent where none could. */
  job?: Job;
  files: FileReport[];
}

export function emptyReport(name: string): FileReport {
  return { name, notes: [], parts: [], layers: [], sizes: [], materials: [], openOutlines: [], drawn: [], costs: [] };
}
