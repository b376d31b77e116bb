import type { Job, Part, Stock } from '../model/job.ts';
import { checkCopies, uniqueIds } from './new-job.ts';
import type { FileImport, FileReport, ImportOutcome } from './report.ts';

/** One job from many files. The first job file among them gives the settings; a result survives only alone. */
export function combineImports(imports: readonly FileImport[]): ImportOutcome {
  const jobs = imports.flatMap(({ job }) => job ?? []);
  if (jobs.length < 2) return { job: jobs[0], files: imports.map(({ report }) => report) };

  const parts: Part[] = [];
  const partId = uniqueIds();
  const files = imports.map(({ job, report }) => {
    const newIds = new Map<string, string>();
    for (const part of job?.parts ?? []) {
      const id = partId(part.id);
      newIds.set(part.id, id);
      parts.push({ ...part, id });
    }
    return withPartIds(report, (id) => newIds.get(id) ?? id);
  });
  checkCopies(parts);
  const firstJobFile = imports.find(({ job, report }) => job && report.format === 'job')?.job;
  const { result, id, ...settings } = firstJobFile ?? jobs[0];
  return { job: { ...settings, parts, stock: combinedStock(jobs) }, files };
}

function withPartIds(report: FileReport, newId: (id: string) => string): FileReport {
  return {
    ...report,
    parts: report.parts.map(newId),
    drawn: report.drawn.map((copy) => ({ ...copy, part: newId(copy.part) })),
    costs: report.costs.map((row) => ({ ...row, part: newId(row.part) })),
  };
}

/** Stock that two jobs describe alike is the same stock, not twice as much. */
function combinedStock(jobs: readonly Job[]): Stock[] {
  const distinct = new Map(jobs.flatMap(({ stock }) => stock).map((stock) => [JSON.stringify(stock), stock]));
  const stockId = uniqueIds();
  return [...distinct.values()].map((stock) => ({ ...stock, id: stockId(stock.id) }));
}
