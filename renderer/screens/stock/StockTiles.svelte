<!-- @component Stock as pictures. Outlines are fetched a page at a time, so that thousands of remnants cost nothing. -->
<script lang="ts">
  import MapPin from '@lucide/svelte/icons/map-pin';
  import { host } from '../../host/host.ts';
  import { formatArea, formatLongLength, formatNumber, t } from '../../language/index.ts';
  import { Reading } from '../../state/index.ts';
  import { Badge, Button, Failure } from '../../ui/index.ts';
  import type { Material, StockItem } from './book.ts';
  import PiecePicture from './PiecePicture.svelte';
  import StockCode from './StockCode.svelte';
  import { sizeText } from './wording.ts';

  interface Props {
    title: string;
    items: readonly StockItem[];
    materials: readonly Material[];
    showMaterial?: boolean;
    onopen: (code: string) => void;
  }

  const PAGE = 40;
  const { title, items, materials, showMaterial, onopen }: Props = $props();
  let count = $state(PAGE);
  const shown = new Reading(() => host.api.stock.details({ codes: items.slice(0, count).map(({ id }) => id) }));

  function reservedText({ kind, quantity, reserved }: StockItem): string {
    if (kind === 'roll')
      return t({ en: `${formatLongLength(reserved)} reserved`, es: `${formatLongLength(reserved)} en reserva` });
    return t(
      quantity > 1 ? { en: `${reserved} reserved`, es: `${reserved} en reserva` } : { en: 'Reserved', es: 'Reservado' },
    );
  }
</script>

<section class="stack" aria-label={title}>
  <h3>{title}</h3>
  <Failure of={shown.failure} />
  <ul class="plain-list">
    {#each shown.value ?? [] as item (item.id)}
      <li>
        <button type="button" class="tile" onclick={() => onopen(item.id)}>
          <PiecePicture
            piece={item.piece}
            height={96}
            grain={materials.find(({ id }) => id === item.materialId)?.grain}
          />
          <span class="line">
            <StockCode code={item.id} />
            {#if item.quantity > 1 || (item.kind === 'sheet' && !item.remnant)}
              <strong class="numeric">× {formatNumber(item.quantity)}</strong>
            {:else}
              <span class="small muted numeric">{formatArea(item.area)}</span>
            {/if}
          </span>
          <span class="small numeric">{sizeText(item)}</span>
          {#if showMaterial}<span class="small muted truncate">{item.material}</span>{/if}
          {#if item.location}
            <span class="place small muted">
              <MapPin size={14} aria-hidden="true" /><span class="truncate">{item.location}</span>
            </span>
          {/if}
          {#if item.reserved > 0}<span class="held"><Badge tone="warning">{reservedText(item)}</Badge></span>{/if}
        </button>
      </li>
    {/each}
  </ul>
  {#if items.length > count}
    {@const left = formatNumber(items.length - count)}
    <Button onclick={() => (count += 2 * PAGE)}>
      {t({ en: `Show more (${left} left)`, es: `Mostrar más (quedan ${left})` })}
    </Button>
  {/if}
</section>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(168px, 1fr));
    gap: var(--space-3);
  }
  .tile {
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: stretch;
    width: 100%;
    height: 100%;
    padding: var(--space-2);
  }
  .line {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    margin-top: var(--space-2);
  }
  .place {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  .held {
    position: absolute;
    top: var(--space-3);
    left: var(--space-3);
  }
</style>
