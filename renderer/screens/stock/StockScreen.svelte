<script lang="ts">
  import DatabaseBackup from '@lucide/svelte/icons/database-backup';
  import Layers from '@lucide/svelte/icons/layers';
  import Plus from '@lucide/svelte/icons/plus';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { readCode } from '../../../engine/model/booking.ts';
  import { host } from '../../host/host.ts';
  import { formatNumber, t } from '../../language/index.ts';
  import { attempt, Reading } from '../../state/index.ts';
  import { Button, EmptyState, Failure, Page, TextField } from '../../ui/index.ts';
  import AddStockDialog from './AddStockDialog.svelte';
  import BackupsDialog from './BackupsDialog.svelte';
  import type { StockDetails, StockItem } from './book.ts';
  import MaterialDialog from './MaterialDialog.svelte';
  import MaterialList from './MaterialList.svelte';
  import MaterialShelf from './MaterialShelf.svelte';
  import { scannerListener } from './scanner.ts';
  import StockDialog from './StockDialog.svelte';
  import StockTiles from './StockTiles.svelte';

  const book = new Reading(() => Promise.all([host.api.stock.materials(), host.api.stock.list({})]));
  const [materials, items] = $derived(book.value ?? [[], []]);

  let chosenId = $state<number>();
  let search = $state('');
  let dialog = $state<'add' | 'new material' | 'edit material' | 'backups'>();
  let opened = $state.raw<StockDetails>();
  const material = $derived(materials.find(({ id }) => id === chosenId) ?? materials.at(0));
  const found = $derived(search.trim() ? items.filter(matches) : undefined);
  const findLabel = $derived(t({ en: 'Scan or type a code or shelf', es: 'Escanee o escriba código o estante' }));

  function matches({ id, location, material }: StockItem): boolean {
    const [words, code] = [search.trim().toLowerCase(), readCode(search)];
    return (code !== '' && id.includes(code)) || `${location}\n${material}`.toLowerCase().includes(words);
  }

  async function open(code: string): Promise<void> {
    opened = (await attempt(() => host.api.stock.details({ codes: [code] })))?.[0] ?? opened;
  }

  async function submitSearch(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!found || found.length > 1) return;
    const code = found.at(0)?.id ?? search;
    search = '';
    await open(code);
  }

  function show(materialId?: number): void {
    [chosenId, search, dialog] = [materialId ?? chosenId, '', undefined];
  }
</script>

<svelte:window onkeydown={scannerListener((code) => dialog || open(code))} />

{#snippet addButton()}
  <Button variant="primary" icon={Plus} disabled={!book.value} onclick={() => (dialog = 'add')}>
    {t({ en: 'Add stock', es: 'Añadir existencias' })}
  </Button>
{/snippet}

<Page title={t({ en: 'Stock', es: 'Existencias' })} fill>
  {#snippet actions()}
    {#if material}
      <form role="search" onsubmit={submitSearch}>
        <TextField type="search" label={findLabel} hideLabel placeholder={findLabel} bind:value={search} />
      </form>
    {/if}
    <Button icon={DatabaseBackup} onclick={() => (dialog = 'backups')}>
      {t({ en: 'Backups', es: 'Copias de seguridad' })}
    </Button>
    {#if material}{@render addButton()}{/if}
  {/snippet}

  <Failure of={book.failure}>
    {#snippet actions()}<Button onclick={book.refresh}>{t({ en: 'Try again', es: 'Reintentar' })}</Button>{/snippet}
  </Failure>
  {#if material}
    <div class="columns">
      <MaterialList
        {materials}
        chosen={found ? undefined : material}
        onchoose={({ id }) => show(id)}
        onnew={() => (dialog = 'new material')}
      />
      <div class="shelf">
        {#if !found}
          {#key material.id}
            {@const own = items.filter(({ materialId }) => materialId === material.id)}
            <MaterialShelf {material} items={own} onopen={open} onedit={() => (dialog = 'edit material')} />
          {/key}
        {:else if found.length > 0}
          {@const title = `${t({ en: 'Found', es: 'Resultados' })} (${formatNumber(found.length)})`}
          <StockTiles {title} items={found} {materials} showMaterial onopen={open} />
        {:else}
          <EmptyState
            icon={SearchX}
            title={t({ en: 'Nothing in stock matches', es: 'No hay coincidencias en existencias' })}
            text={t({
              en: 'Check the code against the label. Press Enter to look for it among used and scrapped pieces.',
              es: 'Compare el código con la etiqueta. Pulse Intro para buscarlo entre lo usado y lo desechado.',
            })}
          />
        {/if}
      </div>
    </div>
  {:else if book.value}
    <EmptyState
      icon={Layers}
      title={t({ en: 'Every offcut gets used', es: 'Cada retazo se aprovecha' })}
      text={t({
        en: 'Add the sheets, rolls and hides on your shelves. Retazo then remembers what each cut leaves, and uses it first in the next job.',
        es: 'Añada las planchas, los rollos y las pieles de sus estantes. Retazo recordará lo que sobre de cada corte y lo usará primero en el siguiente trabajo.',
      })}
    >
      {@render addButton()}
    </EmptyState>
  {/if}
</Page>

{#if dialog === 'add'}
  <AddStockDialog {materials} first={material} onclose={show} />
{:else if dialog === 'backups'}
  <BackupsDialog onclose={() => show()} />
{:else if dialog}
  <MaterialDialog {materials} material={dialog === 'edit material' ? material : undefined} onclose={show} />
{/if}
{#if opened}
  {@const grain = materials.find(({ id }) => id === opened?.materialId)?.grain}
  {#key opened}<StockDialog item={opened} {grain} onopen={open} onclose={() => (opened = undefined)} />{/key}
{/if}

<style>
  form {
    width: 320px;
  }
  .columns {
    display: flex;
    flex: 1;
    gap: var(--space-4);
    min-height: 0;
  }
  .shelf {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-4);
    min-width: 0;
    padding: var(--space-4) 20px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
</style>
