<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '../../language/index.ts';
  import { attempt } from '../../state/index.ts';
  import { IconButton, Notice, Select } from '../../ui/index.ts';
  import { machines } from '../machines/machines.svelte.ts';
  import { ADD_MACHINE, describeAddress, describeTable } from '../machines/words.ts';

  const { disabled, onadd }: { disabled: boolean; onadd: () => void } = $props();
</script>

{#if machines.failure}
  <Notice tone="danger">{t(machines.failure)}</Notice>
{:else if machines.chosen}
  <div class="choice">
    <Select
      label={t({ en: 'Machine', es: 'Máquina' })}
      value={machines.chosen.name}
      options={(machines.all ?? []).map(({ name }) => ({ value: name, label: name }))}
      {disabled}
      onchange={(name) => attempt(() => machines.choose(name))}
    />
    <IconButton variant="secondary" icon={Plus} label={t(ADD_MACHINE)} {disabled} onclick={onadd} />
    <p class="small muted truncate">{describeAddress(machines.chosen)} · {describeTable(machines.chosen)}</p>
  </div>
{:else if machines.all}
  <div class="stack">
    <h2>{t({ en: 'No machine yet', es: 'Aún no hay máquinas' })}</h2>
    <p class="muted">
      {t({
        en: 'Add your cutter to send this layout straight to it, or use Export for a file or a printout.',
        es: 'Añada su cortadora para enviarle este trazado, o use Exportar para obtener un archivo o imprimirlo.',
      })}
    </p>
  </div>
{/if}

<style>
  .choice {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: var(--space-1) var(--space-2);
  }
  .choice p {
    grid-column: span 2;
  }
</style>
