<!-- @component Puts the open job on a material from the stock book, and shows the stock that it would be nested on. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import type { Job, Stock } from '../../../engine/model/job.ts';
  import { followGrain, ignoresGrain } from '../../../engine/remnants/grain.ts';
  import { pieceOfStock, pieceSize } from '../../../engine/remnants/pieces.ts';
  import { host } from '../../host/host.ts';
  import { formatNumber, t } from '../../language/index.ts';
  import { attempt, openJob, Reading } from '../../state/index.ts';
  import { Button, Checkbox, Failure, Notice, Select } from '../../ui/index.ts';
  import { changeSetup } from '../setup/change-setup.ts';
  import AddStockDialog from './AddStockDialog.svelte';
  import PiecePicture from './PiecePicture.svelte';
  import StockCode from './StockCode.svelte';
  import { kindName, materialFacts, sizeText } from './wording.ts';

  const MOST_REMNANTS_SHOWN = 8;
  const job = $derived(openJob.job);
  const materials = new Reading(() => host.api.stock.materials());
  const offer = new Reading(async () => (job.material === undefined ? undefined : withOffer(job)));
  const stock = $derived(offer.value?.stock ?? []);
  const material = $derived(materials.value?.find(({ name }) => name === offer.value?.material));
  const remnants = $derived(stock.filter(({ remnant }) => remnant));
  let isAdding = $state(false);

  /** A job that has no layout yet takes the offer, so that it is never held up by stock that has arrived since. */
  async function withOffer(given: Job): Promise<Job> {
    const offered = await host.api.stock.offer({ job: given });
    const isNews = given.stock.length === 0 && offered.stock.length > 0;
    if (isNews && untrack(() => job) === given) openJob.amend({ ...given, stock: offered.stock });
    return offered;
  }

  async function choose(name: string): Promise<void> {
    const given = { ...job, material: name, result: undefined };
    const { material, stock, gap, margin, parts } = await host.api.stock.offer({ job: given, withDefaults: true });
    changeSetup({ material, stock, gap, margin, parts });
  }

  async function endAdding(materialId?: number): Promise<void> {
    isAdding = false;
    const added = materialId && (await host.api.stock.materials()).find(({ id }) => id === materialId);
    if (added && added.name !== job.material) await choose(added.name);
  }

  function sizeOf(entry: Stock): string {
    return sizeText({ kind: entry.kind, ...pieceSize(pieceOfStock(entry, 0)) });
  }
</script>

{#snippet addStock()}
  <Button icon={Plus} onclick={() => (isAdding = true)}>{t({ en: 'Add stock', es: 'Añadir existencias' })}</Button>
{/snippet}

<Failure of={materials.failure ?? offer.failure} />
{#if materials.value?.length === 0}
  <p class="muted">
    {t({
      en: 'The stock book is empty. Add your sheets, rolls and hides, and their remnants will be offered here.',
      es: 'Aún no hay existencias. Añada sus planchas, rollos y pieles, y sus retazos se ofrecerán aquí.',
    })}
  </p>
  {@render addStock()}
{:else if materials.value}
  <Select
    label={t({ en: 'Material in stock', es: 'Material en existencias' })}
    hideLabel
    placeholder={t({ en: 'Choose a material', es: 'Elija un material' })}
    hint={material && materialFacts(material)}
    options={materials.value.map(({ name }) => ({ value: name, label: name }))}
    value={material?.name ?? job.material}
    onchange={(name) => attempt(() => choose(name))}
  />
{/if}

{#if material?.grain && job.parts.some(ignoresGrain)}
  <Notice tone="warning">
    {t({ en: 'Some parts may turn across the grain.', es: 'Algunas piezas pueden girar al través del hilo.' })}
    {#snippet actions()}
      <Button onclick={() => changeSetup({ parts: job.parts.map(followGrain) })}>
        {t({ en: 'Prevent', es: 'Impedir' })}
      </Button>
    {/snippet}
  </Notice>
{/if}
{#if material && stock.length === 0}
  <Notice tone="warning">
    {t({
      en: 'Nothing of this material is free for these parts. Add stock, or cancel a planned job in History.',
      es: 'No queda nada libre de este material para estas piezas. Añada existencias o cancele un trabajo en Historial.',
    })}
  </Notice>
  {@render addStock()}
{:else if material}
  <ul class="plain-list small">
    {#each stock.filter(({ remnant }) => !remnant) as entry (entry.id)}
      <li class="fresh">
        <span>{kindName(entry)} <span class="muted numeric">{sizeOf(entry)}</span></span>
        {#if entry.kind !== 'roll'}<strong class="numeric">× {formatNumber(entry.quantity ?? 1)}</strong>{/if}
      </li>
    {/each}
  </ul>
  {#if remnants.length > 0}
    <Checkbox
      label={t({ en: 'Use remnants first', es: 'Usar primero los retazos' })}
      hint={t({
        en: `For this job: ${remnants.length} of ${material.remnants} in stock`,
        es: `Para este trabajo: ${remnants.length} de ${material.remnants} en existencias`,
      })}
      checked={job.remnantsFirst}
      onchange={(remnantsFirst) => changeSetup({ remnantsFirst })}
    />
    <ul class="plain-list small remnants" aria-label={t({ en: 'Matching remnants', es: 'Retazos que sirven' })}>
      {#each remnants.slice(0, MOST_REMNANTS_SHOWN) as entry (entry.id)}
        <li title={sizeOf(entry)}>
          <PiecePicture piece={pieceOfStock(entry, 0)} height={54} />
          <StockCode code={entry.code ?? entry.id} />
        </li>
      {/each}
    </ul>
  {:else if material.remnants > 0}
    <p class="small muted">
      {t({
        en: 'No free remnant is large enough for these parts.',
        es: 'Ningún retazo libre es lo bastante grande para estas piezas.',
      })}
    </p>
  {/if}
{/if}
{#if isAdding}
  <AddStockDialog materials={materials.value ?? []} first={material} onclose={(id) => attempt(() => endAdding(id))} />
{/if}

<style>
  .fresh {
    display: flex;
    justify-content: space-between;
    padding-block: var(--space-1);
    border-bottom: 1px solid var(--border);
  }
  .remnants {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: var(--space-2);
    text-align: center;
  }
</style>
