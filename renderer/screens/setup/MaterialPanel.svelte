<script lang="ts">
  import { t } from '../../language/index.ts';
  import { openJob } from '../../state/index.ts';
  import { Segmented } from '../../ui/index.ts';
  import MaterialPicker from '../stock/MaterialPicker.svelte';
  import { changeSetup } from './change-setup.ts';
  import TypedStock from './TypedStock.svelte';
  import { commonStock } from './usual-material.ts';

  type Source = 'typed' | 'book';

  const material = $derived(openJob.job.material);
  /** Follows the job, but runs ahead of it while a material is still to be chosen. */
  let source: Source = $derived(material === undefined ? 'typed' : 'book');

  function choose(chosen: Source): void {
    source = chosen;
    if (chosen === 'typed' && material !== undefined)
      changeSetup({ material: undefined, stock: [commonStock('sheet')] });
  }
</script>

<div class="stack">
  <h2>{t({ en: 'Material', es: 'Material' })}</h2>
  <Segmented
    label={t({ en: 'Where the material comes from', es: 'Origen del material' })}
    hideLabel
    value={source}
    options={[
      { value: 'typed', label: t({ en: 'Type a size', es: 'Por medidas' }) },
      { value: 'book', label: t({ en: 'From stock', es: 'De existencias' }) },
    ]}
    onchange={choose}
  />
  {#if source === 'book'}<MaterialPicker />{:else}<TypedStock />{/if}
</div>
