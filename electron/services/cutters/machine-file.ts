import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../../engine/model/message.ts';
import { parseInput } from '../../../engine/model/parse-input.ts';
import { machineSchema, type Machine } from '../../../engine/toolpath/machine.ts';
import { fileError } from '../files/file-error.ts';
import { readStored, writeStored } from '../files/stored-file.ts';
import { Queues } from '../queues.ts';

const anyList = z.object({ machines: z.array(z.unknown()) });
const profiles = z.object({ machines: z.array(machineSchema) });

const isNamed = (name: string) => (machine: Machine) => machine.name.toLowerCase() === name.trim().toLowerCase();

/** The saved profiles. The file is read afresh each time, because the command line shares it with the window. */
export class MachineFile {
  private readonly path: string;
  private readonly changes = new Queues();

  constructor(dataDirectory: string) {
    this.path = join(dataDirectory, 'machines.json');
  }

  /** One wrong field is reported by name, and does not cost the operator the other profiles. */
  async list(): Promise<Machine[]> {
    const content = await readStored(this.path, anyList);
    try {
      return content ? parseInput(profiles, content).machines : [];
    } catch (error) {
      throw fileError(this.path, error);
    }
  }

  async find(name: string): Promise<Machine> {
    const machines = await this.list();
    return machines[indexOf(name, machines)];
  }

  /** Adds a machine, or puts it in the place of the one named `replacing`. */
  save(machine: Machine, replacing?: string): Promise<Machine[]> {
    return this.change((machines) => {
      const place = replacing === undefined ? machines.length : indexOf(replacing, machines);
      if (machines.toSpliced(place, 1).some(isNamed(machine.name))) {
        throw new UserError({
          en: `there is already a machine named "${machine.name}". Choose another name.`,
          es: `ya hay una máquina llamada "${machine.name}". Elija otro nombre.`,
        });
      }
      return machines.toSpliced(place, 1, machine);
    });
  }

  remove(name: string): Promise<Machine[]> {
    return this.change((machines) => machines.toSpliced(indexOf(name, machines), 1));
  }

  private change(edit: (machines: Machine[]) => Machine[]): Promise<Machine[]> {
    return this.changes.run(this.path, async () => {
      const machines = edit(await this.list());
      await writeStored(this.path, { machines });
      return machines;
    });
  }
}

function indexOf(name: string, machines: readonly Machine[]): number {
  const index = machines.findIndex(isNamed(name));
  if (index >= 0) return index;
  const names = machines.map((machine) => `"${machine.name}"`).join(', ');
  throw new UserError({
    en: `there is no machine named "${name}". ${names ? `The saved ones are ${names}.` : 'None is saved yet.'}`,
    es: `no hay ninguna máquina llamada "${name}". ${names ? `Las guardadas son ${names}.` : 'Aún no hay ninguna.'}`,
  });
}
