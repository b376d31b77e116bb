import { MediaQuery } from 'svelte/reactivity';
import { z } from 'zod';
import { count, distance } from '../../engine/model/fields.ts';
import { stockSchema } from '../../engine/model/job-schema.ts';
import type { Language } from '../../engine/model/message.ts';

/** A value that this release does not know falls back alone, and the others are kept. */
const storedSettings = z.object({
  language: z.enum(['en', 'es']).catch(() => (navigator.language.startsWith('es') ? 'es' : 'en')),
  units: z.enum(['mm', 'in']).catch('mm'),
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  currency: z.string().catch(''),
  usualMaterial: z
    .object({
      material: z.string().optional(),
      stock: z.array(stockSchema),
      gap: distance,
      margin: distance,
      guillotine: z.boolean().optional(),
      maxStages: count.optional(),
    })
    .optional()
    .catch(undefined),
});

type StoredSettings = z.output<typeof storedSettings>;

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

class Settings {
  language = $state<Language>('en');
  units = $state<StoredSettings['units']>('mm');
  theme = $state<StoredSettings['theme']>('system');
  /** The symbol before a cost. */
  currency = $state('');
  /** What the last job was nested on, which a new job starts from. */
  usualMaterial = $state.raw<StoredSettings['usualMaterial']>();

  readonly dark = $derived(this.theme === 'system' ? systemIsDark.current : this.theme === 'dark');

  get stored(): StoredSettings {
    const { language, units, theme, currency, usualMaterial } = this;
    return { language, units, theme, currency, usualMaterial };
  }

  restore(stored: unknown): void {
    Object.assign(this, storedSettings.safeParse(stored).data ?? storedSettings.parse({}));
  }
}

export const settings = new Settings();
