<script lang="ts">
  import { t } from '../../language/index.ts';
  import { Dialog } from '../../ui/index.ts';
  import { PART_COLUMNS } from './part-columns.ts';

  const { title, onclose }: { title: string; onclose: () => void } = $props();
</script>

<Dialog {title} size="medium" {onclose}>
  <dl>
    {#each PART_COLUMNS as column (column)}
      <dt>{t(column.title)}</dt>
      <dd>{t(column.meaning)}</dd>
    {/each}
  </dl>
  <p class="muted">
    {t({
      en: 'The first row sets many parts at once: the ones that are ticked, or all of them.',
      es: 'La primera fila ajusta muchas piezas a la vez: las marcadas, o todas.',
    })}
  </p>
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-3) var(--space-5);
  }
  dt {
    font-weight: 620;
  }
</style>
