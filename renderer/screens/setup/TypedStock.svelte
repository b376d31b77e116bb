<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Stock } from '../../../engine/model/job.ts';
  import { t } from '../../language/index.ts';
  import { attempt, openJob } from '../../state/index.ts';
  import { Checkbox, Menu } from '../../ui/index.ts';
  import { changeSetup, withUniqueIds } from './change-setup.ts';
  import { chooseStockOutline } from './stock-from-drawing.ts';
  import StockEditor from './StockEditor.svelte';
  import { commonStock } from './usual-material.ts';

  const { stock, remnantsFirst } = $derived(openJob.job);
  const change = (changed: Stock[]): void => changeSetup({ stock: withUniqueIds(changed) });
  const add = (added?: Stock): void => added && change([...stock, added]);
</script>

{#each stock as piece, index (index)}
  <div class="stack piece" role="group" aria-label="{t({ en: 'Material', es: 'Material' })} {index + 1}">
    <StockEditor
      stock={piece}
      onchange={(changed) => change(stock.with(index, changed))}
      onremove={() => change(stock.toSpliced(index, 1))}
    />
  </div>
{/each}
{#if stock.some(({ remnant }) => remnant)}
  <Checkbox
    label={t({ en: 'Use remnants first', es: 'Usar primero los retazos' })}
    checked={remnantsFirst}
    onchange={(remnantsFirst) => changeSetup({ remnantsFirst })}
  />
{/if}
<Menu
  icon={Plus}
  variant={stock.length > 0 ? 'quiet' : 'secondary'}
  label={t({ en: 'Add material', es: 'Añadir material' })}
  items={[
    { label: t({ en: 'Sheet', es: 'Plancha' }), onselect: () => add(commonStock('sheet')) },
    { label: t({ en: 'Roll', es: 'Rollo' }), onselect: () => add(commonStock('roll')) },
    {
      label: t({ en: 'Hide or odd shape', es: 'Piel o forma irregular' }),
      hint: t({ en: 'From a drawing of its outline', es: 'A partir de un dibujo de su contorno' }),
      onselect: async () => add(await attempt(chooseStockOutline)),
    },
  ]}
/>

<style>
  .piece {
    gap: var(--space-2);
  }
  .piece + :global(.piece) {
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
