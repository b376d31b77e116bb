import { MediaQuery } from 'svelte/reactivity';
import { z } from 'zod';
import type { Language } from '../../engine/model/message.ts';

/** A value that this release does not know falls back alone, and the others are kept. */
const storedSettings = z.object({
  language: z.enum(['en', 'es']).catch(() => (navigator.language.startsWith('es') ? 'es' : 'en')),
  units: z.enum(['mm', 'in']).catch('mm'),
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  currency: z.string().catch(''),
});

type StoredSettings = z.output<typeof storedSettings>;

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

class Settings {
  language = $state<Language>('en');
  units = $state<StoredSettings['units']>('mm');
  theme = $state<StoredSettings['theme']>('system');
  /** The symbol before a cost. */
  currency = $state('');

  readonly dark = $derived(this.theme === 'system' ? systemIsDark.current : this.theme === 'dark');

  get stored(): StoredSettings {
    return { language: this.language, units: this.units, theme: this.theme, currency: this.currency };
  }

  restore(stored: unknown): void {
    Object.assign(this, storedSettings.safeParse(stored).data ?? storedSettings.parse({}));
  }
}

export const settings = new Settings();
