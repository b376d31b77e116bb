import { messageOf, type Message } from '../../../engine/model/message.ts';
import type { Machine } from '../../../engine/toolpath/machine.ts';
import { host } from '../../host/host.ts';

/** The saved machines, and the one that the operator chose last. */
class Machines {
  /** Undefined until they are loaded. */
  all = $state.raw<Machine[]>();
  failure = $state.raw<Message>();
  #chosenName = $state<unknown>();

  readonly chosen = $derived(this.all?.find(({ name }) => name === this.#chosenName) ?? this.all?.at(0));

  async load(): Promise<void> {
    try {
      const [all, settings] = await Promise.all([host.api.cutters.list(), host.loadSettings()]);
      this.#chosenName ??= settings.machine;
      [this.all, this.failure] = [all, undefined];
    } catch (error) {
      [this.all, this.failure] = [[], messageOf(error)];
    }
  }

  async choose(name: string): Promise<void> {
    this.#chosenName = name;
    await host.saveSettings({ machine: name });
  }

  async save(machine: Machine, replacing?: string): Promise<void> {
    this.all = await host.api.cutters.save({ machine, replacing });
    await this.choose(machine.name.trim());
  }

  async remove({ name }: Machine): Promise<void> {
    this.all = await host.api.cutters.remove({ name });
  }
}

export const machines = new Machines();
