<script lang="ts">
  import { t } from '../../language/index.ts';
  import { openJob } from '../../state/index.ts';
  import { Segmented } from '../../ui/index.ts';
  import MaterialPicker from '../stock/MaterialPicker.svelte';
  import { changeSetup } from './change-setup.ts';
  import TypedStock from './TypedStock.svelte';
  import { commonStock } from './usual-material.ts';

  let { isFromStock = $bindable() }: { isFromStock: boolean } = $props();

  function choose(fromStock: boolean): void {
    isFromStock = fromStock;
    if (fromStock || openJob.job.material === undefined) return;

    changeSetup({ material: undefined, stock: [commonStock('sheet')] });
  }
</script>

<div class="stack">
  <h2>{t({ en: 'Material', es: 'Material' })}</h2>
  <Segmented
    label={t({ en: 'Where the material comes from', es: 'Origen del material' })}
    hideLabel
    value={isFromStock}
    options={[
      { value: false, label: t({ en: 'Type a size', es: 'Por medidas' }) },
      { value: true, label: t({ en: 'From stock', es: 'De existencias' }) },
    ]}
    onchange={choose}
  />
  {#if isFromStock}<MaterialPicker />{:else}<TypedStock />{/if}
</div>
