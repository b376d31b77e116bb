import { Option, type Command } from 'commander';
import { testReport } from '../../../../engine/toolpath/identity.ts';
import { addressOf, USUAL_SQUARE, type Machine } from '../../../../engine/toolpath/machine.ts';
import { PRESETS } from '../../../services/cutters/presets.ts';
import { parseSheetSize, parseSize, type SheetSize } from '../flag-values.ts';
import { print } from '../print.ts';
import type { AddCommands, Session } from '../session.ts';
import {
  addProfileFlags,
  addTargetFlags,
  chosenMachine,
  withFlags,
  type ProfileFlags,
  type TargetFlags,
} from './machine-flags.ts';
import { assertSent, followSend } from './send-command.ts';
import { addSimulateCommand } from './simulate-command.ts';

export const addCutterCommands: AddCommands = (program, session) => {
  const cutter = program.command('cutter').description('keep, test, calibrate and simulate cutting machines');
  addListing(cutter, session);
  addEditing(cutter, session);
  addTargetFlags(cutter.command('test').description('test the connection, without moving the machine'))
    .argument('[name]', 'a saved machine')
    .action(async (name: string | undefined, flags: TargetFlags) =>
      test(session, await chosenMachine(session, name, flags)),
    );
  cutter
    .command('calibrate')
    .description('cut a square; then, with --measured, correct the profile by its real size')
    .argument('<name>', 'a saved machine')
    .option('--side <mm>', "the square's side", parseSize, USUAL_SQUARE)
    .option('--measured <LxW>', 'its size along the slit and across it, in mm; nothing is cut', parseSheetSize)
    .action((name: string, flags: CalibrateFlags) => calibrate(session, name, flags));
  addSimulateCommand(cutter, session);
};

function addListing(cutter: Command, session: Session): void {
  cutter
    .command('presets')
    .description('list the starting profiles')
    .action(() => print(...PRESETS.map(({ id, description }) => `${id.padEnd(17)}${description.en}`)));
  cutter
    .command('list')
    .description('list the saved machines')
    .option('--json', 'print their whole profiles')
    .action(async ({ json }: { json?: boolean }) => {
      const machines = await session.application().api.cutters.list();
      if (json) return print(JSON.stringify(machines, undefined, 2));
      print(...machines.map(describe));
      if (machines.length === 0) session.warn('No machine is saved. Add one with "retazo cutter add".');
    });
  cutter
    .command('show')
    .description("print a machine's profile")
    .argument('<name>')
    .action(async (name: string) =>
      print(JSON.stringify(await session.application().api.cutters.find({ name }), undefined, 2)),
    );
}

function addEditing(cutter: Command, session: Session): void {
  const presetIds = PRESETS.map(({ id }) => id);
  addProfileFlags(cutter.command('add').description('save a new machine').argument('<name>'))
    .addOption(new Option('--preset <id>', 'the profile to start from').choices(presetIds).default(presetIds[0]))
    .action(async (name: string, flags: ProfileFlags & { preset: string }) => {
      const preset = PRESETS[presetIds.indexOf(flags.preset)];
      const machine = withFlags({ ...preset.machine, name }, flags);
      await session.application().api.cutters.save({ machine });
      session.warn(`Saved ${describe(machine)}\n${preset.description.en}`);
    });
  addProfileFlags(cutter.command('edit').description('change a saved machine').argument('<name>')).action(
    async (name: string, flags: ProfileFlags) => {
      const { cutters } = session.application().api;
      const machine = withFlags(await cutters.find({ name }), flags);
      await cutters.save({ machine, replacing: name });
      session.warn(`Saved ${describe(machine)}`);
    },
  );
  cutter
    .command('remove')
    .description('forget a saved machine')
    .argument('<name>')
    .action(async (name: string) => void (await session.application().api.cutters.remove({ name })));
}

function describe({ name, connection, table }: Machine): string {
  const sides = [table.length && `${table.length} mm long`, table.width && `${table.width} mm wide`];
  return [`${name}: ${connection.kind} ${addressOf(connection) || '(no address yet)'}`, ...sides]
    .filter(Boolean)
    .join(', ');
}

async function test(session: Session, machine: Machine): Promise<void> {
  const identity = await session.application().api.cutters.test({ machine });
  print(...testReport(machine, identity).map(({ en }) => en));
}

interface CalibrateFlags {
  side: number;
  measured?: SheetSize;
}

async function calibrate(session: Session, name: string, { side, measured }: CalibrateFlags): Promise<void> {
  const { cutters } = session.application().api;
  const machine = await cutters.find({ name });
  if (measured) {
    const { calibrated } = await import('../../../../engine/toolpath/calibration.ts');
    const corrected = calibrated(machine, side, measured);
    await cutters.save({ machine: corrected, replacing: name });
    const { length, width } = corrected.calibration;
    return session.warn(`Saved ${machine.name}: lengths × ${length}, widths × ${width}. Cut another square to check.`);
  }
  const outcome = await followSend(session, (id) => cutters.sendSquare({ id, machine, side }));
  assertSent(session, outcome, `a square of ${side} mm to ${machine.name}`);
  session.warn(`Measure it along the slit and across it, then run this again with --side ${side} --measured LxW.`);
}
