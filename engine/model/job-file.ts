import { JOB_VERSION, jobSchema } from './job-schema.ts';
import type { Job } from './job.ts';
import { UserError } from './message.ts';
import { parseInput } from './parse-input.ts';

/** Reads the text of a job file, or throws a UserError that names the field at fault. */
export function parseJob(text: string): Job {
  const content = parseJson(text.replace(/^\uFEFF/, ''));
  const version = typeof content === 'object' && content !== null && 'version' in content ? content.version : undefined;
  if (typeof version === 'number' && version > JOB_VERSION) {
    throw new UserError({
      en: `version: this job was saved by a newer Retazo (file version ${version}). Update Retazo to open it.`,
      es: `version: este trabajo viene de un Retazo más reciente (versión ${version}). Actualice Retazo para abrirlo.`,
    });
  }
  return parseInput(jobSchema, content);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    throw new UserError({
      en: `not valid JSON; the file may be damaged or cut short (${detail})`,
      es: `no es JSON válido; el archivo puede estar dañado o incompleto (${detail})`,
    });
  }
}

/** One part, piece of stock or placement a line: small on disk, and easy to compare. */
export function serializeJob(job: Job): string {
  return `${writeValue(job, '')}\n`;
}

const LISTED_FIELDS = new Set(['parts', 'stock', 'result', 'layouts', 'placements', 'unplaced', 'cuts']);

function writeValue(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  const block = (open: string, lines: string[], close: string): string =>
    lines.length > 0 ? `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}` : open + close;
  if (Array.isArray(value)) {
    const items = value.map((item: unknown) => writeValue(item, inner));
    return block('[', items, ']');
  }
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  const isListed = ([key, field]: [string, unknown]): boolean => LISTED_FIELDS.has(key) && typeof field === 'object';
  if (!fields.some(isListed)) return JSON.stringify(value);
  const lines = fields.map(
    (entry) =>
      `${JSON.stringify(entry[0])}: ${isListed(entry) ? writeValue(entry[1], inner) : JSON.stringify(entry[1])}`,
  );
  return block('{', lines, '}');
}
