<!-- @component One part, large, to be checked and named. -->
<script lang="ts">
  import { boundsOf, regionArea } from '../../../engine/geometry/ring.ts';
  import type { Part } from '../../../engine/model/job.ts';
  import { labelOf } from '../../../engine/toolpath/laid-parts.ts';
  import { formatArea, formatNumber, formatSize, t } from '../../language/index.ts';
  import { openJob } from '../../state/index.ts';
  import { Button, Dialog, ShapeThumbnail, Stat, TextField } from '../../ui/index.ts';

  const { part, index, onclose }: { part: Part; index: number; onclose: () => void } = $props();
  const { minX, minY, maxX, maxY } = $derived(boundsOf(part.outline));
  let name = $derived(part.name ?? part.id);

  /** A name changes nothing in the layout, which stays. */
  function rename(): void {
    const { job } = openJob;
    if (name !== (part.name ?? part.id)) {
      openJob.change({ ...job, parts: job.parts.with(index, { ...part, name: name.trim() || undefined }) });
    }
    onclose();
  }
</script>

<Dialog title={labelOf(part)} size="medium" {onclose} onsubmit={rename}>
  <div class="picture"><ShapeThumbnail shape={part} marks={part.marks} {index} width="100%" height="300px" /></div>
  <div class="figures">
    <Stat label={t({ en: 'Length × width', es: 'Largo × ancho' })} value={formatSize(maxX - minX, maxY - minY)} />
    <Stat label={t({ en: 'Area', es: 'Área' })} value={formatArea(regionArea(part))} />
    <Stat label={t({ en: 'Holes', es: 'Agujeros' })} value={formatNumber(part.holes.length)} />
    {#if part.material}<Stat label={t({ en: 'Material', es: 'Material' })} value={part.material} />{/if}
  </div>
  <TextField label={t({ en: 'Name', es: 'Nombre' })} bind:value={name} />
  {#snippet actions()}
    <Button variant="primary" type="submit">{t({ en: 'Done', es: 'Listo' })}</Button>
  {/snippet}
</Dialog>

<style>
  .picture {
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--canvas);
  }
  .figures {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3) var(--space-6);
  }
</style>
