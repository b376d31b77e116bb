import { EventEmitter } from 'node:events';
import type { Announcement, Api, Events } from './api.ts';
import { createBookService } from './book/service.ts';
import { createCutterService } from './cutters/service.ts';
import { createExportService } from './exports/service.ts';
import { createImportService } from './imports/service.ts';
import type { JobFiles } from './jobs/job-files.ts';
import { createJobService } from './jobs/service.ts';
import { createLog } from './log.ts';
import type { NestingPool } from './nesting/pool.ts';
import { createNestingService } from './nesting/service.ts';
import type { ServiceContext } from './procedure.ts';

export interface Application {
  api: Api;
  /** Returns a function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
  /** Every event, for a host that passes them on. */
  onAny(listener: (announcement: Announcement) => void): () => void;
  /** Takes paths, so it is for hosts alone and no part of the API. */
  jobFiles: JobFiles;
  log(line: string): void;
  close(): Promise<void>;
}

const ANY_EVENT = Symbol('any event');

/** Joins the services. Cheap to call: pools and the database start on first use. */
export function createApplication(dataDirectory: string, nestingPool?: NestingPool): Application {
  const emitter = new EventEmitter();
  const context: ServiceContext<Events> = {
    dataDirectory,
    emit(name, payload) {
      emitter.emit(name, payload);
      emitter.emit(ANY_EVENT, { name, payload });
    },
    log: createLog(dataDirectory),
  };
  const book = createBookService(context);
  const imports = createImportService(context);
  const jobs = createJobService(context);
  const nesting = createNestingService(context, nestingPool);
  const exports = createExportService();
  const cutters = createCutterService(context, book.sendLog);
  return {
    api: {
      imports: imports.procedures,
      jobs: jobs.procedures,
      nesting: nesting.procedures,
      stock: book.stock,
      history: book.history,
      exports: exports.procedures,
      cutters: cutters.procedures,
    },
    on(name, listener) {
      emitter.on(name, listener);
      return () => emitter.off(name, listener);
    },
    onAny(listener) {
      emitter.on(ANY_EVENT, listener);
      return () => emitter.off(ANY_EVENT, listener);
    },
    jobFiles: jobs.files,
    log: context.log,
    async close() {
      // The book closes last, because an interrupted send is still written to the history.
      await Promise.all([imports, jobs, nesting, exports, cutters].map((service) => service.close()));
      await book.close();
    },
  };
}
