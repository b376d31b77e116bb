import type { Job } from '../model/job.ts';
import { messageOf } from '../model/message.ts';
import { detectSyntax } from './detect-format.ts';
import type { Syntax } from './extensions.ts';
import { readJson } from './json.ts';
import { checkFileSize } from './limits.ts';
import type { ImportOptions } from './options.ts';
import { readPieceList } from './piece-list.ts';
import { Reading } from './reading.ts';
import type { FileImport } from './report.ts';

export interface FileToRead {
  name: string;
  bytes: Uint8Array;
  options: ImportOptions;
}

type Reader = (bytes: Uint8Array, reading: Reading) => Job | Promise<Job>;

// Each reader is loaded on first use, so that a job file waits for no drawing library.
const READERS: Record<Syntax, Reader> = {
  json: (bytes, reading) => readJson(reading.decode(bytes), reading),
  'piece-list': (bytes, reading) => readPieceList(reading.decode(bytes), reading.title),
  dxf: async (bytes, reading) => (await import('./dxf/read-dxf.ts')).readDxf(bytes, reading),
  svg: async (bytes, reading) => (await import('./svg/read-svg.ts')).readSvg(bytes, reading),
  hpgl: async (bytes, reading) => (await import('./hpgl/read-hpgl.ts')).readHpgl(bytes, reading),
  'cut-list': async (bytes, reading) => (await import('./cut-list/read-cut-list.ts')).readCutList(bytes, reading),
};

const ALWAYS_MM = {
  en: 'jobs and piece lists are always in millimetres, so other units were not applied',
  es: 'los trabajos y las listas de piezas van siempre en milímetros, así que no se aplicaron otras unidades',
};

/** Reads a file of any format. A failure is told in the report, never thrown. */
export async function readFile({ name, bytes, options }: FileToRead): Promise<FileImport> {
  const reading = new Reading(name, options);
  const { report } = reading;
  try {
    checkFileSize(name, bytes.length);
    const syntax = detectSyntax(name, bytes);
    report.format = syntax === 'json' ? 'job' : syntax;
    const job = await READERS[syntax](bytes, reading);
    if (!report.units && (options.forceUnits ?? options.units ?? 'mm') !== 'mm') reading.note('warning', ALWAYS_MM);
    return { job, report: { ...report, parts: job.parts.map(({ id }) => id) } };
  } catch (error) {
    return { report: { ...report, drawn: [], error: messageOf(error) } };
  }
}
