import type { Message } from '../../engine/model/message.ts';
import type { BookEvents, HistoryProcedures, StockProcedures } from './book/service.ts';
import type { CutterEvents, CutterProcedures } from './cutters/service.ts';
import type { ExportProcedures } from './exports/service.ts';
import type { ImportEvents, ImportProcedures } from './imports/service.ts';
import type { JobProcedures } from './jobs/service.ts';
import type { NestingEvents } from './nesting/run.ts';
import type { NestingProcedures } from './nesting/service.ts';

export type { Command, DesktopBridge, ShellEvents, ShellProcedures } from './desktop-api.ts';
export type { ChosenFile, Draft, JobFile, NamedFile, RecentJob, Settings } from './jobs/shapes.ts';

/** Everything that the application does. Electron IPC, the loopback host and the command line all serve this. */
export interface Api {
  imports: ImportProcedures;
  jobs: JobProcedures;
  nesting: NestingProcedures;
  stock: StockProcedures;
  history: HistoryProcedures;
  exports: ExportProcedures;
  cutters: CutterProcedures;
}

export type Events = ImportEvents & NestingEvents & BookEvents & CutterEvents;

/** What a call answers, as in `Answer<Api['nesting']['nest']>`. */
export type Answer<Call> = Call extends (input: never) => Promise<infer Output> ? Output : never;

/** What a call takes. */
export type Input<Call> = Call extends (input: infer Given) => unknown ? Given : never;

/** A call on its way to the main process. */
export interface CallRequest {
  service: string;
  call: string;
  input?: unknown;
}

export type CallReply = { value?: unknown } | { error: Message };

/** An event on its way to the page. */
export interface Announcement {
  name: string;
  payload?: unknown;
}
