import type { Piscina } from 'piscina';
import type { FileToRead } from '../../../engine/import/read-file.ts';
import { emptyReport, type FileImport, type FileReport } from '../../../engine/import/report.ts';
import { messageOf, type Message } from '../../../engine/model/message.ts';
import { unpackJob, type PackedJob } from '../packed-job.ts';
import { workerFile } from '../worker-file.ts';

const MOST_SECONDS = 60;

const STOPPED: Message = { en: 'reading was stopped', es: 'se detuvo la lectura' };
const TOO_SLOW: Message = {
  en: `reading took over ${MOST_SECONDS} s and was ended; split the file or simplify it`,
  es: `la lectura tardó más de ${MOST_SECONDS} s y se interrumpió; divida el archivo o simplifíquelo`,
};
const TOO_LARGE: Message = {
  en: 'the file needs more memory than there is; split it or simplify it',
  es: 'el archivo necesita más memoria de la que hay; divídalo o simplifíquelo',
};

export interface PackedImport {
  packed?: PackedJob;
  report: FileReport;
}

/** Reads files in a worker thread, which is ended where a file takes too long or is no longer wanted. */
export class ReaderPool {
  private pool?: Promise<Piscina<FileToRead, PackedImport>>;

  async read(file: FileToRead, stop: AbortSignal): Promise<FileImport> {
    const pool = await (this.pool ??= startPool());
    const timeout = AbortSignal.timeout(MOST_SECONDS * 1000);
    try {
      const { packed, report } = await pool.run(file, { signal: AbortSignal.any([stop, timeout]) });
      return { job: packed && unpackJob(packed), report };
    } catch (failure) {
      const error = stop.aborted ? STOPPED : timeout.aborted ? TOO_SLOW : causeOf(failure);
      return { report: { ...emptyReport(file.name), error } };
    }
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }
}

async function startPool(): Promise<Piscina<FileToRead, PackedImport>> {
  const { Piscina } = await import('piscina');
  return new Piscina({
    filename: workerFile('import'),
    minThreads: 0,
    maxThreads: 2,
    // Long enough for the next change in a preview, then a large drawing's memory is given back.
    idleTimeout: 30_000,
    resourceLimits: { maxOldGenerationSizeMb: 3072, maxYoungGenerationSizeMb: 192 },
  });
}

function causeOf(failure: unknown): Message {
  const isOutOfMemory = failure instanceof Error && 'code' in failure && failure.code === 'ERR_WORKER_OUT_OF_MEMORY';
  return isOutOfMemory ? TOO_LARGE : messageOf(failure);
}
