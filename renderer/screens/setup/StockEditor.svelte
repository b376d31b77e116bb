<!-- @component One kind of sheet, roll or hide that belongs to this job alone. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { boundsOf, regionArea } from '../../../engine/geometry/ring.ts';
  import { MAX_COPIES } from '../../../engine/model/job-schema.ts';
  import type { Roll, Sheet, Stock } from '../../../engine/model/job.ts';
  import { formatArea, formatSize, longLengthUnit, t } from '../../language/index.ts';
  import { settings } from '../../state/index.ts';
  import { IconButton, LengthField, NumberField, Segmented, ShapeThumbnail } from '../../ui/index.ts';
  import { commonStock } from './usual-material.ts';

  interface Props {
    stock: Stock;
    onchange: (stock: Stock) => void;
    onremove: () => void;
  }

  const { stock, onchange, onremove }: Props = $props();
  const noLimit = $derived(t({ en: 'No limit', es: 'Sin límite' }));
  /** A roll's cost is kept by the metre, and shown by the metre or the yard. */
  const costScale = $derived(stock.kind === 'roll' ? longLengthUnit().millimetres / 1000 : 1);
  const costLabel = $derived(
    stock.kind === 'roll'
      ? t({ en: `Cost per ${longLengthUnit().symbol}`, es: `Coste por ${longLengthUnit().symbol}` })
      : t({ en: 'Cost of one', es: 'Coste por unidad' }),
  );
</script>

{#snippet sizes(piece: Sheet | Roll)}
  <div class="fields">
    {#if piece.kind === 'sheet'}
      <LengthField
        label={t({ en: 'Length', es: 'Largo' })}
        positive
        value={piece.length}
        onchange={(length) => onchange({ ...piece, length })}
      />
    {/if}
    <LengthField
      label={t({ en: 'Width', es: 'Ancho' })}
      positive
      value={piece.width}
      onchange={(width) => onchange({ ...piece, width })}
    />
    {#if piece.kind === 'roll'}
      <LengthField
        label={t({ en: 'Left on the roll', es: 'Queda en el rollo' })}
        placeholder={noLimit}
        long
        optional
        positive
        bind:value={() => piece.length, (length) => onchange({ ...piece, length })}
      />
    {/if}
  </div>
{/snippet}

<div class="row">
  <div class="kind">
    {#if stock.kind === 'shape'}
      {@const { minX, minY, maxX, maxY } = boundsOf(stock.outline)}
      <ShapeThumbnail shape={stock} zones={stock.zones} width="100%" height="110px" />
      <p class="small muted">{formatSize(maxX - minX, maxY - minY)} · {formatArea(regionArea(stock))}</p>
    {:else}
      <Segmented
        label={t({ en: 'Kind of material', es: 'Tipo de material' })}
        hideLabel
        value={stock.kind}
        options={[
          { value: 'sheet', label: t({ en: 'Sheet', es: 'Plancha' }) },
          { value: 'roll', label: t({ en: 'Roll', es: 'Rollo' }) },
        ] as const}
        onchange={(kind) => onchange(commonStock(kind))}
      />
    {/if}
  </div>
  <IconButton icon={X} label={t({ en: 'Remove this material', es: 'Quitar este material' })} onclick={onremove} />
</div>
{#if stock.kind !== 'shape'}{@render sizes(stock)}{/if}
<div class="fields">
  <NumberField
    label={t({ en: 'How many at hand', es: 'Unidades disponibles' })}
    placeholder={stock.kind === 'sheet' ? noLimit : '1'}
    optional
    integer
    min={0}
    max={MAX_COPIES}
    bind:value={() => stock.quantity, (quantity) => onchange({ ...stock, quantity })}
  />
  <NumberField
    label={costLabel}
    placeholder={t({ en: 'Optional', es: 'Opcional' })}
    unit={settings.currency}
    optional
    min={0}
    bind:value={
      () => stock.cost && stock.cost * costScale, (cost) => onchange({ ...stock, cost: cost && cost / costScale })
    }
  />
</div>

<style>
  .row {
    align-items: start;
  }
  .kind {
    flex: 1;
    text-align: center;
  }
</style>
