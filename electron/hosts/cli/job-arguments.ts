import { readFile as readBytes, stat } from 'node:fs/promises';
import { mirrorsAgainstNap } from '../../../engine/editing/nap.ts';
import { combineImports } from '../../../engine/import/combine.ts';
import { checkFileSize } from '../../../engine/import/limits.ts';
import { checkCopies } from '../../../engine/import/new-job.ts';
import { importOptionsSchema, type ImportOptions } from '../../../engine/import/options.ts';
import { readFile } from '../../../engine/import/read-file.ts';
import type { FileImport } from '../../../engine/import/report.ts';
import { firstFew, quoted } from '../../../engine/import/text.ts';
import { makeStock } from '../../../engine/model/job-schema.ts';
import type { Job, Stock } from '../../../engine/model/job.ts';
import { about, messageOf, UserError, type Message } from '../../../engine/model/message.ts';
import { fileError } from '../../services/files/file-error.ts';
import { reportLines } from './import-report.ts';
import type { JobOptions } from './job-flags.ts';
import { EXIT, type Session } from './session.ts';

/** Files that are read in one quick pass; a worker would only delay their first layout. */
const PLAIN_DATA = /\.(retazo|json|txt)$/i;

/**
 * Reads the files into one job, prints their reports and applies the flags. Where only some of the files fail,
 * the job holds the others and the exit status is set to `failed`.
 */
export async function jobFromArguments(session: Session, paths: string[], flags: JobOptions): Promise<Job> {
  const options = importOptionsSchema.parse({ ...flags, layers: flags.layer, materials: flags.only });
  const imports: FileImport[] = [];
  const failures: Message[] = [];
  for (const path of paths) {
    try {
      const imported = await importPath(session, path, options);
      imports.push(imported);
      if (imported.report.error) failures.push(about(path, imported.report.error));
    } catch (error) {
      failures.push(messageOf(fileError(path, error)));
    }
  }
  const outcome = combineImports(imports);
  for (const line of reportLines(outcome)) session.warn(line);
  if (!outcome.job && failures.length === 1) throw new UserError(failures[0]);
  for (const failure of failures) session.warn(`retazo: ${failure.en}`);
  if (!outcome.job) throw new UserError({ en: 'no file could be read', es: 'no se pudo leer ningún archivo' });
  if (failures.length > 0) {
    session.warn(`retazo: going on without ${failures.length} of the ${paths.length} files`);
    process.exitCode = EXIT.failed;
  }
  const job = await withFlags(session, outcome.job, flags);
  const againstNap = job.parts.filter(mirrorsAgainstNap).map(({ id }) => quoted(id));
  if (againstNap.length > 0)
    session.warn(`warning: mirrored copies of these one-way parts will lie head to foot: ${firstFew(againstNap)}`);
  return job;
}

async function importPath(session: Session, name: string, options: ImportOptions): Promise<FileImport> {
  checkFileSize(name, (await stat(name)).size);
  const bytes = await readBytes(name);
  if (PLAIN_DATA.test(name)) return readFile({ name, bytes, options });
  const file = { name, base64: bytes.toString('base64') };
  const { job, files } = await session.application().api.imports.read({ files: [file], options });
  return { job, report: files[0] };
}

/** A saved result is kept unless a flag changes what it was nested for. */
async function withFlags(session: Session, saved: Job, flags: JobOptions): Promise<Job> {
  const { material } = flags;
  let job = withRules(withSets({ ...saved, result: undefined }, flags.quantity ?? 1), flags);
  const stock = stockOf(flags);
  if (stock) job = { ...job, stock, material: undefined, id: undefined };
  if (material !== undefined) {
    // The material's own gap, margin and grain give way to the flags, and the remnants on offer depend on both.
    const { offer } = session.application().api.stock;
    job = await offer({ job: withRules(await offer({ job: { ...job, material }, withDefaults: true }), flags) });
  }
  return saved.result && rulesOf(job) === rulesOf(saved) ? { ...job, result: saved.result } : job;
}

function withSets(job: Job, sets: number): Job {
  const parts = job.parts.map((part) => ({ ...part, quantity: part.quantity * sets }));
  checkCopies(parts);
  return { ...job, parts };
}

function withRules(job: Job, flags: JobOptions): Job {
  const { gap = job.gap, margin = job.margin, guillotine = job.guillotine, maxStages = job.maxStages } = flags;
  const { rotations } = flags;
  const parts = rotations ? job.parts.map((part) => ({ ...part, rotations })) : job.parts;
  const remnantsFirst = job.remnantsFirst && flags.remnantsFirst !== false;
  return { ...job, gap, margin, guillotine, maxStages, remnantsFirst, parts };
}

function rulesOf({ gap, margin, guillotine, maxStages, parts, stock }: Job): string {
  const demand = parts.map(({ quantity, rotations }) => [quantity, rotations]);
  return JSON.stringify([gap, margin, guillotine, maxStages, demand, stock]);
}

function stockOf({ sheet = [], roll }: JobOptions): Stock[] | undefined {
  const stock = sheet.map((size, i) => makeStock({ id: i ? `sheet-${i + 1}` : 'sheet', kind: 'sheet', ...size }));
  if (roll !== undefined) stock.push(makeStock({ id: 'roll', kind: 'roll', width: roll }));
  return stock.length > 0 ? stock : undefined;
}
