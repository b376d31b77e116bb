<script lang="ts">
  import LifeBuoy from '@lucide/svelte/icons/life-buoy';
  import Monitor from '@lucide/svelte/icons/monitor';
  import Moon from '@lucide/svelte/icons/moon';
  import Sun from '@lucide/svelte/icons/sun';
  import { version } from '../../../package.json' with { type: 'json' };
  import { formatCost, t } from '../../language/index.ts';
  import { runCommand } from '../../shell/commands.ts';
  import { settings } from '../../state/index.ts';
  import { Button, Card, Page, Segmented, TextField } from '../../ui/index.ts';
  import LanguageChoice from './LanguageChoice.svelte';
  import Shortcuts from './Shortcuts.svelte';
</script>

<Page
  title={t({ en: 'Settings', es: 'Ajustes' })}
  subtitle={t({ en: 'Changes apply at once.', es: 'Los cambios se aplican al momento.' })}
>
  <div class="columns">
    <Card title={t({ en: 'Display', es: 'Presentación' })}>
      <div class="choices">
        <LanguageChoice />
        <Segmented
          label={t({ en: 'Units', es: 'Unidades' })}
          hint={t({
            en: 'Any length can also be typed with its unit: 2.4 m, 35 cm, 1 3/8".',
            es: 'Toda medida se puede escribir también con su unidad: 2,4 m, 35 cm, 1 3/8".',
          })}
          bind:value={settings.units}
          options={[
            { value: 'mm', label: t({ en: 'Millimetres', es: 'Milímetros' }) },
            { value: 'in', label: t({ en: 'Inches', es: 'Pulgadas' }) },
          ]}
        />
        <Segmented
          label={t({ en: 'Theme', es: 'Tema' })}
          bind:value={settings.theme}
          options={[
            { value: 'system', icon: Monitor, label: t({ en: 'As the system', es: 'Del sistema' }) },
            { value: 'light', icon: Sun, label: t({ en: 'Light', es: 'Claro' }) },
            { value: 'dark', icon: Moon, label: t({ en: 'Dark', es: 'Oscuro' }) },
          ]}
        />
        <TextField
          label={t({ en: 'Currency symbol', es: 'Símbolo de moneda' })}
          hint={t({ en: `Costs read ${formatCost(42.5)}`, es: `Los costes se ven así: ${formatCost(42.5)}` })}
          value={settings.currency}
          onchange={(symbol) => (settings.currency = symbol.trim())}
        />
      </div>
    </Card>
    <div class="choices">
      <Shortcuts />
      <Card title="Retazo {version}">
        <p class="muted">
          {t({
            en: 'If something goes wrong, save the diagnostics and give the file to whoever supports you. Retazo sends it nowhere.',
            es: 'Si algo falla, guarde el diagnóstico y entregue el archivo a quien le dé soporte. Retazo no lo envía a nadie.',
          })}
        </p>
        <div>
          <Button icon={LifeBuoy} onclick={() => runCommand('diagnostics')}>
            {t({ en: 'Save diagnostics', es: 'Guardar diagnóstico' })}
          </Button>
        </div>
      </Card>
    </div>
  </div>
</Page>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(380px, 1fr));
    align-items: start;
    gap: var(--space-5);
    max-width: 1280px;
  }
  .choices {
    display: grid;
    gap: var(--space-5);
  }
</style>
