<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Printer from '@lucide/svelte/icons/printer';
  import { t } from '../../language/index.ts';
  import { attempt } from '../../state/index.ts';
  import { Button, EmptyState, Notice, Page } from '../../ui/index.ts';
  import AddMachineDialog from './AddMachineDialog.svelte';
  import MachineDetails from './MachineDetails.svelte';
  import { machines } from './machines.svelte.ts';
  import { ADD_MACHINE, describeAddress, describeTable } from './words.ts';

  let adding = $state(false);

  void machines.load();
</script>

{#snippet addButton()}
  <Button variant="primary" icon={Plus} onclick={() => (adding = true)}>{t(ADD_MACHINE)}</Button>
{/snippet}

<Page title={t({ en: 'Machines', es: 'Máquinas' })} actions={machines.chosen && addButton}>
  {#if machines.failure}
    <Notice tone="danger" title={t({ en: 'The machines could not be read', es: 'No se pudieron leer las máquinas' })}>
      {t(machines.failure)}
    </Notice>
  {:else if machines.chosen}
    <div class="columns">
      <ul class="stack plain-list">
        {#each machines.all ?? [] as machine (machine.name)}
          <li>
            <button
              class="tile"
              aria-pressed={machine === machines.chosen}
              onclick={() => attempt(() => machines.choose(machine.name))}
            >
              <strong class="truncate">{machine.name}</strong>
              <span class="small muted truncate">{describeAddress(machine)}</span>
              <span class="small muted">{describeTable(machine)}</span>
            </button>
          </li>
        {/each}
      </ul>
      <MachineDetails machine={machines.chosen} />
    </div>
  {:else if machines.all}
    <EmptyState
      icon={Printer}
      title={t({ en: 'No machine yet', es: 'Aún no hay máquinas' })}
      text={t({
        en: 'Add your cutter or plotter once, and send layouts straight to it. You need the address shown on its panel.',
        es: 'Añada su cortadora o su plóter una vez y envíele los trazados directamente. Necesita la dirección que muestra su panel.',
      })}
      children={addButton}
    />
  {/if}
</Page>
{#if adding}<AddMachineDialog onclose={() => (adding = false)} />{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(180px, 280px) minmax(0, 1fr);
    align-items: start;
    gap: var(--space-5);
  }
  .tile {
    display: grid;
    gap: 2px;
    width: 100%;
    padding: var(--space-3) var(--space-4);
  }
</style>
