<script lang="ts">
  import Ruler from '@lucide/svelte/icons/ruler';
  import { t } from '../../language/index.ts';
  import { Button, LengthField } from '../../ui/index.ts';
  import type { FlawTool } from './flaw-tool.svelte.ts';
  import MeasuredFlawDialog from './MeasuredFlawDialog.svelte';
  import type { Stock } from '../../../engine/model/job.ts';

  const { tool, stock, ondone }: { tool: FlawTool; stock: Stock; ondone: () => void } = $props();
  let measuring = $state(false);
  const sizeLabel = $derived(t({ en: 'Size of a tapped spot', es: 'Tamaño de cada toque' }));
</script>

<span class="small muted" aria-hidden="true">{sizeLabel}</span>
<div class="size">
  <LengthField label={sizeLabel} hideLabel min={1} value={tool.spotSize} onchange={(size) => (tool.spotSize = size)} />
</div>
<Button icon={Ruler} onclick={() => (measuring = true)}>{t({ en: 'By measure…', es: 'Por medidas…' })}</Button>
<Button disabled={tool.flaws.length === 0} onclick={() => tool.remove(tool.flaws)}>
  {t({ en: 'Remove flaws', es: 'Quitar defectos' })}
</Button>
<Button onclick={ondone}>{t({ en: 'Done', es: 'Hecho' })}</Button>

{#if measuring}
  <MeasuredFlawDialog {stock} onmark={(outline) => tool.mark(outline)} onclose={() => (measuring = false)} />
{/if}

<style>
  .size {
    width: 104px;
  }
</style>
