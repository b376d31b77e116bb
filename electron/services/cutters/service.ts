import { randomUUID } from 'node:crypto';
import { createConnection } from 'node:net';
import { z } from 'zod';
import { count, identifier, size } from '../../../engine/model/fields.ts';
import { jobSchema } from '../../../engine/model/job-schema.ts';
import { isNested } from '../../../engine/model/job.ts';
import type { Message } from '../../../engine/model/message.ts';
import type { Identity } from '../../../engine/toolpath/identity.ts';
import { machineSchema, PLAIN_HPGL, type Machine } from '../../../engine/toolpath/machine.ts';
import type { Preview } from '../../../engine/toolpath/plot.ts';
import type { SendLog } from '../book/send-log.ts';
import { jobFileName } from '../files/file-name.ts';
import { Offload } from '../offload.ts';
import { procedure, type Procedure, type ServiceContext } from '../procedure.ts';
import { Dispatcher, type SendOutcome, type SendProgress } from './dispatcher.ts';
import type { Connector } from './link.ts';
import { MachineFile } from './machine-file.ts';
import { verifiedPlot } from './plot-task.ts';
import { PRESETS, type Preset } from './presets.ts';

const named = z.object({ name: z.string() });
const saving = z.object({ machine: machineSchema, replacing: z.string().optional() });
const testing = z.object({ machine: machineSchema });
const plotting = z.object({
  job: jobSchema,
  /** Index into the result's layouts. */
  layout: count.default(0),
  machine: machineSchema.default(PLAIN_HPGL),
  selection: z.object({ from: count.min(1).optional(), only: z.array(count.min(1)).min(1).optional() }).default({}),
});
/** The caller chooses the id, to follow the progress and to cancel. */
const sendId = identifier.default(() => randomUUID());
const sending = plotting.extend({ id: sendId });
const square = testing.extend({ id: sendId, side: size });
const cancelling = z.object({ id: identifier });

export interface CutterProcedures {
  presets: Procedure<void, Preset[]>;
  list: Procedure<void, Machine[]>;
  find: Procedure<z.input<typeof named>, Machine>;
  save: Procedure<z.input<typeof saving>, Machine[]>;
  remove: Procedure<z.input<typeof named>, Machine[]>;
  test: Procedure<z.input<typeof testing>, Identity>;
  preview: Procedure<z.input<typeof plotting>, Preview>;
  /** Throws where the layout is refused. What happens on the way to the machine is an outcome, and in the history. */
  send: Procedure<z.input<typeof sending>, SendOutcome & { cautions: Message[] }>;
  sendSquare: Procedure<z.input<typeof square>, SendOutcome>;
  cancel: Procedure<z.input<typeof cancelling>, void>;
}

export interface CutterEvents {
  'cutters.progress': SendProgress;
}

const NOT_IN_HISTORY = {
  en: 'This send could not be written to the history.',
  es: 'No se pudo anotar este envío en el historial.',
};

export function createCutterService(
  context: ServiceContext<CutterEvents>,
  sendLog: SendLog,
  connect: Connector = createConnection,
): { procedures: CutterProcedures; close(): Promise<void> } {
  const machines = new MachineFile(context.dataDirectory);
  const plotter = new Offload('plot', verifiedPlot);
  const dispatcher = new Dispatcher({
    dataDirectory: context.dataDirectory,
    connect,
    report: (progress) => context.emit('cutters.progress', progress),
  });
  const running = new Set<{ id: string; controller: AbortController; ended: Promise<unknown> }>();

  function cancellable<Result>(id: string, work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const controller = new AbortController();
    const task = { id, controller, ended: work(controller.signal) };
    running.add(task);
    return task.ended.finally(() => running.delete(task));
  }

  async function send(
    { id, ...task }: z.output<typeof sending>,
    signal: AbortSignal,
  ): ReturnType<CutterProcedures['send']> {
    const { job, layout, machine } = task;
    const { hpgl, cautions, sawCuts } = await plotter.run(task);
    const name = jobFileName(job).replace(/\.retazo$/, `-${layout + 1}`);
    const outcome = await dispatcher.send(id, machine, { name, bytes: Buffer.from(hpgl) }, signal);
    const detail =
      [describe(task.selection, sawCuts.length > 0), outcome.note?.en].filter(Boolean).join(' ') || undefined;
    const { status, bytesSent } = outcome;
    try {
      if (isNested(job)) await sendLog.record({ job, layout, machine: machine.name, status, bytesSent, detail });
      return { ...outcome, cautions };
    } catch (error) {
      // The plot has gone: an error here would invite a second one.
      context.log(`The history missed a send: ${String(error)}`);
      return { ...outcome, cautions: [...cautions, NOT_IN_HISTORY] };
    }
  }

  async function sendSquare({ id, machine, side }: z.output<typeof square>, signal: AbortSignal): Promise<SendOutcome> {
    const { calibrationSquare } = await import('../../../engine/toolpath/calibration.ts');
    return dispatcher.send(
      id,
      machine,
      { name: 'calibration', bytes: Buffer.from(calibrationSquare(machine, side)) },
      signal,
    );
  }

  const procedures: CutterProcedures = {
    presets: procedure(z.void(), () => PRESETS),
    list: procedure(z.void(), () => machines.list()),
    find: procedure(named, ({ name }) => machines.find(name)),
    save: procedure(saving, ({ machine, replacing }) => machines.save(machine, replacing)),
    remove: procedure(named, ({ name }) => machines.remove(name)),
    test: procedure(testing, ({ machine }) => cancellable(randomUUID(), (signal) => dispatcher.test(machine, signal))),
    preview: procedure(plotting, async (task) => {
      const { hpgl: _hpgl, ...preview } = await plotter.run(task);
      return preview;
    }),
    send: procedure(sending, (input) => cancellable(input.id, (signal) => send(input, signal))),
    sendSquare: procedure(square, (input) => cancellable(input.id, (signal) => sendSquare(input, signal))),
    cancel: procedure(cancelling, ({ id }) => {
      for (const task of running) if (task.id === id) task.controller.abort();
    }),
  };

  async function close(): Promise<void> {
    for (const { controller } of running) controller.abort();
    await Promise.allSettled([...running].map(({ ended }) => ended));
    await plotter.close();
  }

  return { procedures, close };
}

function describe({ from = 1, only }: z.output<typeof plotting>['selection'], isSawn: boolean): string {
  if (only) return `Only parts ${only.join(', ')}.`;
  return from > 1 ? `From ${isSawn ? 'cut' : 'part'} ${from}.` : '';
}
