<!-- @component One material and all its stock. -->
<script lang="ts">
  import PackageOpen from '@lucide/svelte/icons/package-open';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { formatNumber, t } from '../../language/index.ts';
  import { Button, EmptyState } from '../../ui/index.ts';
  import type { Material, StockItem } from './book.ts';
  import StockTiles from './StockTiles.svelte';
  import { materialFacts } from './wording.ts';

  interface Props {
    material: Material;
    items: readonly StockItem[];
    onopen: (code: string) => void;
    onedit: () => void;
  }

  const { material, items, onopen, onedit }: Props = $props();
  const fresh = $derived(items.filter(({ remnant }) => !remnant));
  const remnants = $derived(items.filter(({ remnant }) => remnant).sort((a, b) => b.area - a.area));
</script>

<header class="row">
  <div>
    <h2>{material.name}</h2>
    <p class="muted">{materialFacts(material)}</p>
  </div>
  <Button icon={Pencil} onclick={onedit}>{t({ en: 'Edit material', es: 'Editar material' })}</Button>
</header>
{#if fresh.length > 0}
  {@const title = t({ en: 'Sheets, rolls and hides', es: 'Planchas, rollos y pieles' })}
  <StockTiles {title} items={fresh} materials={[material]} {onopen} />
{/if}
{#if remnants.length > 0}
  {@const title = `${t({ en: 'Remnants', es: 'Retazos' })} (${formatNumber(material.remnants)})`}
  <StockTiles {title} items={remnants} materials={[material]} {onopen} />
{:else if fresh.length > 0}
  <p class="muted">
    {t({
      en: 'No remnants yet. When you confirm a cut, what is left of it appears here.',
      es: 'Aún no hay retazos. Al confirmar un corte, lo que sobre aparecerá aquí.',
    })}
  </p>
{:else}
  <EmptyState
    icon={PackageOpen}
    title={t({ en: 'Nothing in stock', es: 'Sin existencias' })}
    text={t({
      en: 'Press Add stock to type in sheets or rolls, or to import hides and remnants from a drawing.',
      es: 'Pulse Añadir existencias para anotar planchas o rollos, o para importar pieles y retazos de un dibujo.',
    })}
  />
{/if}

<style>
  header {
    justify-content: space-between;
    overflow-wrap: anywhere;
  }
</style>
