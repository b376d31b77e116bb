<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Layout } from '../../../engine/model/job.ts';
  import { formatParts, t } from '../../language/index.ts';
  import { IconButton, Select } from '../../ui/index.ts';
  import { cutChoice, sends } from './sends.svelte.ts';

  const { layouts }: { layouts: Layout[] } = $props();

  const options = $derived(
    layouts.map((layout, value) => {
      const title = { en: `Layout ${value + 1} of ${layouts.length}`, es: `Trazado ${value + 1} de ${layouts.length}` };
      const sent = sends.outcomeOf(layout)?.status === 'sent' ? [t({ en: 'sent', es: 'enviado' })] : [];
      return { value, label: [t(title), formatParts(layout.placements.length), ...sent].join(' · ') };
    }),
  );
</script>

{#if layouts.length > 1}
  <div class="choice">
    <IconButton
      variant="secondary"
      icon={ChevronLeft}
      label={t({ en: 'Layout before', es: 'Trazado anterior' })}
      disabled={cutChoice.layout === 0}
      onclick={() => cutChoice.layout--}
    />
    <Select label={t({ en: 'Layout', es: 'Trazado' })} hideLabel {options} bind:value={cutChoice.layout} />
    <IconButton
      variant="secondary"
      icon={ChevronRight}
      label={t({ en: 'Layout after', es: 'Trazado posterior' })}
      disabled={cutChoice.layout === layouts.length - 1}
      onclick={() => cutChoice.layout++}
    />
  </div>
{:else}
  <h2>{options[0].label}</h2>
{/if}

<style>
  .choice {
    display: grid;
    grid-template-columns: auto minmax(0, 340px) auto;
    gap: var(--space-2);
  }
</style>
