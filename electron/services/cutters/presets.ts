import type { Message } from '../../../engine/model/message.ts';
import { machineSchema, type Machine } from '../../../engine/toolpath/machine.ts';
import dragKnife from '../../../resources/machines/drag-knife.json' with { type: 'json' };
import flatbed from '../../../resources/machines/flatbed.json' with { type: 'json' };
import garmentPlotter from '../../../resources/machines/garment-plotter.json' with { type: 'json' };
import generic from '../../../resources/machines/generic.json' with { type: 'json' };

/** A profile to start from. It has no address. */
export interface Preset {
  id: string;
  title: Message;
  description: Message;
  machine: Machine;
}

export const PRESETS: Preset[] = [generic, flatbed, dragKnife, garmentPlotter].map(({ machine, ...preset }) => ({
  ...preset,
  machine: machineSchema.parse({ name: preset.title.en, ...machine }),
}));
