<script lang="ts">
  import { mirrorsAgainstNap, withNapKept } from '../../../engine/editing/nap.ts';
  import { formatParts, t } from '../../language/index.ts';
  import { openJob } from '../../state/index.ts';
  import { Button, Notice } from '../../ui/index.ts';
  import { changeSetup } from './change-setup.ts';

  const { parts } = $derived(openJob.job);
  const count = $derived(parts.filter(mirrorsAgainstNap).length);
</script>

{#if count > 0}
  <Notice tone="warning">
    <p class="small">
      {t({
        en: `Mirrored copies of one-way parts will lie against the nap (${formatParts(count)}).`,
        es: `Las copias en espejo de piezas de un solo sentido quedarán a contrapelo (${formatParts(count)}).`,
      })}
    </p>
    {#snippet actions()}
      <Button onclick={() => changeSetup({ parts: withNapKept(parts) })}>
        {t({ en: 'Keep the nap', es: 'Respetar el pelo' })}
      </Button>
    {/snippet}
  </Notice>
{/if}
