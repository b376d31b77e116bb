import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Option } from 'commander';
import { messageOf, UserError } from '../../../../engine/model/message.ts';
import { sumOf } from '../../../../engine/model/numbers.ts';
import { PLAIN_HPGL } from '../../../../engine/toolpath/machine.ts';
import { BEHAVIOURS, SIMULATOR_HOST, startSimulator, type Behaviour } from '../../../services/cutters/simulator.ts';
import { writeAtomically } from '../../../services/files/write-atomically.ts';
import { parsePort, untilStopped } from '../serve-commands.ts';
import type { AddCommands, Session } from '../session.ts';

interface SimulateFlags {
  port?: number;
  out: string;
  behaviour: Behaviour;
}

export const addSimulateCommand: AddCommands = (cutter, session) => {
  cutter
    .command('simulate')
    .description(`run a stand-in machine on ${SIMULATOR_HOST} that draws what it receives`)
    .option('--port <n>', 'the port to listen on (default: any free one)', parsePort)
    .option('--out <dir>', 'where each plot is kept, as HPGL and as an SVG drawing', 'plots')
    .addOption(new Option('--behaviour <kind>', 'how it treats the sender').choices(BEHAVIOURS).default('normal'))
    .action((flags: SimulateFlags) => simulate(session, flags));
};

async function simulate(session: Session, { port = 0, out, behaviour }: SimulateFlags): Promise<void> {
  let keeping = Promise.resolve();
  const onReceived = (hpgl: string, isComplete: boolean): void => {
    keeping = keeping
      .then(() => keep(hpgl, isComplete, out))
      .catch((error: unknown) => messageOf(error).en)
      .then(session.warn);
  };
  const simulator = await startSimulator({ port, behaviour, onReceived }).catch((cause: unknown) => {
    const text = {
      en: `port ${port} is in use or not allowed. Choose another.`,
      es: `el puerto ${port} está en uso o no se permite. Elija otro.`,
    };
    throw new UserError(text, { cause });
  });
  const stopped = untilStopped();
  process.stdout.write(`${SIMULATOR_HOST}:${simulator.port}\n`);
  session.warn('A stand-in machine is listening at the address above. Press Ctrl-C to stop it.');
  await stopped;
  await simulator.close();
  await keeping;
}

/** Saves a plot and its drawing under the first free number, and answers a line about it. */
async function keep(hpgl: string, isComplete: boolean, folder: string): Promise<string> {
  const { drawingOfPlot } = await import('../../../../engine/export/plot-drawing.ts');
  const { svgOf } = await import('../../../../engine/export/svg.ts');
  const layers = drawingOfPlot(hpgl, PLAIN_HPGL.unitsPerMm);
  const received = `Received ${hpgl.length} bytes${isComplete ? '' : ', and then the connection broke'}`;
  if (layers.length === 0) return `${received}; nothing to draw.`;
  let number = 1;
  while (existsSync(join(folder, `plot-${number}.plt`))) number++;
  const stem = join(folder, `plot-${number}`);
  await writeAtomically(`${stem}.plt`, Buffer.from(hpgl, 'latin1'));
  await writeAtomically(`${stem}.svg`, svgOf(layers));
  return `${received}; drew ${sumOf(layers, ({ figures }) => figures.length)} strokes in ${stem}.svg`;
}
