<!-- @component The Review screen of a job that has a result. -->
<script lang="ts">
  import Columns3 from '@lucide/svelte/icons/columns-3';
  import PackageX from '@lucide/svelte/icons/package-x';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Scissors from '@lucide/svelte/icons/scissors';
  import type { NestedJob } from '../../../engine/model/job.ts';
  import { t } from '../../language/index.ts';
  import { navigation } from '../../state/index.ts';
  import { Button, EmptyState, Page, Segmented } from '../../ui/index.ts';
  import { nestRun } from '../nesting/nest-run.svelte.ts';
  import Totals from '../nesting/Totals.svelte';
  import CompareDialog from './CompareDialog.svelte';
  import CutList from './CutList.svelte';
  import { Editor } from './editor.svelte.ts';
  import FaultNotice from './FaultNotice.svelte';
  import LayoutList from './LayoutList.svelte';
  import StockWatch from './StockWatch.svelte';
  import UnplacedList from './UnplacedList.svelte';
  import Workbench from './Workbench.svelte';

  const { job, title }: { job: NestedJob; title: string } = $props();

  const editor = new Editor(() => job);
  const { layout, stock, summary, faults } = $derived(editor);
  let listsCuts = $state(false);
  let comparing = $state(false);
  const lists = $derived([
    { value: false, label: t({ en: 'Layouts', es: 'Trazados' }) },
    { value: true, label: t({ en: 'Cut list', es: 'Lista de cortes' }) },
  ]);
</script>

<Page {title} hideTitle fill>
  {#if layout && stock}
    <Workbench {editor} {layout} {stock} />
  {:else}
    <EmptyState
      icon={PackageX}
      title={t({ en: 'No part is placed', es: 'No hay ninguna pieza colocada' })}
      text={t({
        en: 'The reasons are on the right. Change the parts or the stock, then nest again.',
        es: 'Los motivos están a la derecha. Cambie las piezas o el material y anide de nuevo.',
      })}
    >
      <Button onclick={() => navigation.go('setup')}>
        {t({ en: 'Back to set-up', es: 'Volver a la preparación' })}
      </Button>
    </EmptyState>
  {/if}

  {#snippet aside()}
    {#if job.material !== undefined}<StockWatch {job} />{/if}
    {#if summary.unplaced > 0}<UnplacedList {editor} />{/if}
    <Totals {job} {summary} />
    {#if job.guillotine}
      <Segmented label={t({ en: 'Show', es: 'Mostrar' })} hideLabel options={lists} bind:value={listsCuts} />
    {/if}
    {#if job.guillotine && listsCuts}<CutList {editor} />{:else}<LayoutList {editor} />{/if}
  {/snippet}

  {#snippet next()}
    {#if faults.length > 0}<FaultNotice {editor} fault={faults[0]} />{/if}
    <div class="again">
      <Button icon={RefreshCw} disabled={editor.hasClashingPins} onclick={() => nestRun.again()}>
        {t({ en: 'Nest again', es: 'Anidar de nuevo' })}
      </Button>
      <Button icon={Columns3} onclick={() => (comparing = true)}>{t({ en: 'Compare', es: 'Comparar' })}</Button>
    </div>
    <Button
      variant="primary"
      size="large"
      wide
      icon={Scissors}
      disabled={faults.length > 0 || !layout}
      onclick={() => navigation.go('cut')}
    >
      {t({ en: 'Go to cut', es: 'Ir a cortar' })}
    </Button>
  {/snippet}
</Page>

{#if comparing}<CompareDialog {job} onclose={() => (comparing = false)} />{/if}

<style>
  .again {
    display: flex;
    gap: var(--space-2);
  }
  .again > :global(button) {
    flex: auto;
    padding-inline: var(--space-2);
  }
</style>
