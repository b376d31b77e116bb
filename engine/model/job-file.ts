import { JOB_VERSION, jobSchema } from './job-schema.ts';
import type { Job, Part } from './job.ts';
import { JsonWriter } from './json-writer.ts';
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

export function serializeJob(job: Job): string {
  const decoder = new TextDecoder();
  return encodeJob(job)
    .map((chunk) => decoder.decode(chunk))
    .join('');
}

/** The file's bytes. One part, piece of stock or placement a line: small on disk, and easy to compare. */
export function encodeJob(job: Job): Uint8Array<ArrayBuffer>[] {
  const writer = new JobWriter(job);
  writer.value(job, '');
  writer.text('\n');
  return writer.chunks;
}

const LISTED_FIELDS = new Set(['parts', 'stock', 'result', 'layouts', 'placements', 'unplaced', 'cuts']);

const fieldsOf = (value: object): [string, unknown][] =>
  Object.entries(value).filter(([, field]) => field !== undefined);
const isListed = ([key, field]: [string, unknown]): boolean => LISTED_FIELDS.has(key) && typeof field === 'object';

class JobWriter extends JsonWriter {
  private readonly parts: Part[];

  constructor({ parts }: Job) {
    super();
    this.parts = parts;
  }

  value(value: unknown, indent: string): void {
    if (value === this.parts) return this.lines('[]', this.parts, indent, (part) => this.part(part));
    if (Array.isArray(value)) return this.lines('[]', value, indent, (item, inner) => this.value(item, inner));
    const fields = typeof value === 'object' && value !== null ? fieldsOf(value) : [];
    if (!fields.some(isListed)) return this.text(JSON.stringify(value));
    this.lines('{}', fields, indent, ([key, field], inner) => {
      this.text(`${JSON.stringify(key)}: `);
      if (isListed([key, field])) this.value(field, inner);
      else this.text(JSON.stringify(field));
    });
  }

  private lines<Item>(
    [open, close]: string,
    items: Item[],
    indent: string,
    write: (item: Item, indent: string) => void,
  ): void {
    items.forEach((item, i) => {
      this.text(`${i === 0 ? open : ','}\n${indent}  `);
      write(item, `${indent}  `);
    });
    this.text(items.length > 0 ? `\n${indent}${close}` : open + close);
  }

  private part({ id, outline, holes, ...others }: Part): void {
    this.text(`{"id":${JSON.stringify(id)},"outline":`);
    this.ring(outline);
    this.text(',"holes":[');
    holes.forEach((hole, i) => {
      if (i > 0) this.text(',');
      this.ring(hole);
    });
    const rest = JSON.stringify(others).slice(1);
    this.text(rest === '}' ? ']}' : `],${rest}`);
  }
}
