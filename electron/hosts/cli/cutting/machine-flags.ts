import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { messageOf } from '../../../../engine/model/message.ts';
import { parseInput } from '../../../../engine/model/parse-input.ts';
import {
  addressOf,
  machineSchema,
  parseAddress,
  PLAIN_HPGL,
  type Connection,
  type Machine,
} from '../../../../engine/toolpath/machine.ts';
import { parseSheetSize, type SheetSize } from '../flag-values.ts';
import { UsageError, type Session } from '../session.ts';

export interface TargetFlags {
  to?: { host: string; port?: number };
  connectTimeout?: number;
  stallTimeout?: number;
}

export interface ProfileFlags extends TargetFlags {
  lpd?: string;
  folder?: string;
  table?: SheetSize;
  set?: [field: string, value: string][];
}

export function addTargetFlags(command: Command): Command {
  return command
    .option('--to <host:port>', "the machine's address; the port is 9100 unless given", parseTarget)
    .option('--connect-timeout <seconds>', 'how long to wait for a connection (default: 10)', parseSeconds)
    .option('--stall-timeout <seconds>', 'how long the machine may take no data (default: 300)', parseSeconds);
}

export function addProfileFlags(command: Command): Command {
  return addTargetFlags(command)
    .option('--lpd <queue>', 'send through this LPD print queue; the port is 515 unless given')
    .addOption(
      new Option('--folder <dir>', 'write plots into a folder that the machine watches').conflicts(['to', 'lpd']),
    )
    .option('--table <LxW>', "the table's size in mm", parseSheetSize)
    .option(
      '--set <field=value>',
      'any field that "cutter show" prints, such as tools.cut.speed=300; may be repeated',
      parseSetting,
    );
}

function parseTarget(text: string): TargetFlags['to'] {
  const address = parseAddress(text);
  if (address) return address;
  throw new InvalidArgumentError('Give HOST:PORT, with a port from 1 to 65535.');
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0) return seconds;
  throw new InvalidArgumentError('Give seconds, more than 0.');
}

function parseSetting(text: string, earlier: [string, string][] = []): [string, string][] {
  const match = /^([a-z]+(?:\.[a-z]+)*)=(.*)$/is.exec(text);
  if (match) return [...earlier, [match[1], match[2]]];
  throw new InvalidArgumentError('Give FIELD=VALUE, such as kerf=0.2.');
}

/** The saved machine, or plain HPGL, at the address that the flags give. */
export async function chosenMachine(session: Session, name: string | undefined, flags: TargetFlags): Promise<Machine> {
  if (name !== undefined) return withFlags(await session.application().api.cutters.find({ name }), flags);
  if (!flags.to) throw new UsageError('name a saved machine, or give its address with --to HOST:PORT');
  const machine = withFlags(PLAIN_HPGL, flags);
  return { ...machine, name: addressOf(machine.connection).slice(-80) };
}

export function withFlags(machine: Machine, flags: ProfileFlags): Machine {
  const { connectTimeout = machine.connectSeconds, stallTimeout = machine.stallSeconds, table = machine.table } = flags;
  const connection = connectionOf(machine.connection, flags);
  const flagged = { ...machine, connection, table, connectSeconds: connectTimeout, stallSeconds: stallTimeout };
  const edited = (flags.set ?? []).reduce<unknown>(
    (fields, [path, text]) => withField(fields, path.split('.'), text),
    flagged,
  );
  try {
    const changed = parseInput(machineSchema, edited);
    const unknown = flags.set?.find(([path, text]) => text !== '' && !hasField(changed, path.split('.')));
    if (unknown) throw new UsageError(`${unknown[0]}: a machine has no such field`);
    return changed;
  } catch (error) {
    throw error instanceof UsageError ? error : new UsageError(messageOf(error).en);
  }
}

function connectionOf(saved: Connection, { to, lpd, folder }: ProfileFlags): object {
  if (folder !== undefined) return { kind: 'folder', folder: resolve(folder) };
  const queue = lpd ?? (saved.kind === 'lpd' ? saved.queue : undefined);
  if (!to && lpd === undefined) return saved;
  const host = saved.kind === 'folder' ? '' : saved.host;
  const address = to ?? { host, port: saved.kind === 'lpd' ? saved.port : undefined };
  return { kind: queue === undefined ? 'tcp' : 'lpd', queue, ...address };
}

const fieldsOf = (value: unknown): Map<string, unknown> =>
  new Map(typeof value === 'object' && value ? Object.entries(value) : []);

function withField(parent: unknown, [key, ...rest]: string[], text: string): object {
  const fields = fieldsOf(parent);
  const old = fields.get(key);
  return Object.fromEntries(fields.set(key, rest.length > 0 ? withField(old, rest, text) : valueOf(text, old)));
}

/** A text field takes the text as it is. Any other is emptied by nothing after the equals sign. */
function valueOf(text: string, old: unknown): unknown {
  if (typeof old === 'string') return text;
  if (text === '') return undefined;
  if (text === 'true' || text === 'false') return text === 'true';
  return Number.isNaN(Number(text)) ? text : Number(text);
}

function hasField(parent: unknown, [key, ...rest]: string[]): boolean {
  const fields = fieldsOf(parent);
  return fields.has(key) && (rest.length === 0 || hasField(fields.get(key), rest));
}
