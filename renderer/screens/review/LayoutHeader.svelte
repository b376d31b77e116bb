<!-- @component Names the layout in view, and holds the tools that need no selected part. -->
<script lang="ts">
  import Bandage from '@lucide/svelte/icons/bandage';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Magnet from '@lucide/svelte/icons/magnet';
  import type { Layout, Stock } from '../../../engine/model/job.ts';
  import { formatParts, t } from '../../language/index.ts';
  import { Button, Dialog, IconButton, Menu, Table } from '../../ui/index.ts';
  import type { Editor } from './editor.svelte.ts';
  import { KEY_HELP } from './keys.ts';
  import { layoutName, stockName } from './names.ts';

  const { editor, layout, stock }: { editor: Editor; layout: Layout; stock: Stock } = $props();

  let showingKeys = $state(false);
  const keysTitle = $derived(t({ en: 'Keys', es: 'Teclas' }));
  const count = $derived(editor.job.result.layouts.length);
  const pins = $derived(layout.placements.filter((placement) => placement.pinned).length);
  const pinning = $derived([
    {
      label: t({ en: 'Pin every part on this layout', es: 'Fijar todas las piezas de este trazado' }),
      hint: t({ en: 'Pinned parts stay put when you nest again', es: 'Las fijadas no se mueven al anidar de nuevo' }),
      disabled: pins === layout.placements.length,
      onselect: () => editor.pinAll(true),
    },
    {
      label: t({ en: 'Unpin them all', es: 'Soltarlas todas' }),
      disabled: pins === 0,
      onselect: () => editor.pinAll(false),
    },
  ]);
</script>

<div class="row">
  {#if count > 1}
    <div class="pager">
      <IconButton
        icon={ChevronLeft}
        label={t({ en: 'Previous layout', es: 'Trazado anterior' })}
        onclick={() => editor.show((editor.index + count - 1) % count)}
      />
      <IconButton
        icon={ChevronRight}
        label={t({ en: 'Next layout', es: 'Trazado siguiente' })}
        onclick={() => editor.show((editor.index + 1) % count)}
      />
    </div>
  {/if}
  <div class="name">
    <h2 class="truncate">
      {layoutName(editor.index)}
      {#if count > 1}<span class="muted">{t({ en: `of ${count}`, es: `de ${count}` })}</span>{/if}
    </h2>
    <p class="small muted truncate">{stockName(stock)} · {formatParts(layout.placements.length)}</p>
  </div>
  <Button
    icon={Magnet}
    aria-pressed={editor.stopsAtContact}
    title={t({
      en: 'A dragged part stops at whatever is in its way',
      es: 'La pieza arrastrada se detiene al tocar algo',
    })}
    onclick={() => editor.toggleContact()}
  >
    {t({ en: 'Stop at contact', es: 'Parar al tocar' })}
  </Button>
  <Button icon={Bandage} aria-pressed={editor.markingFlaws} onclick={() => editor.toggleFlawMarking()}>
    {t({ en: 'Mark a flaw', es: 'Marcar defecto' })}
  </Button>
  <Menu label={t({ en: 'Pins', es: 'Fijadas' }) + (pins > 0 ? ` (${pins})` : '')} items={pinning} />
  <IconButton icon={Keyboard} label={keysTitle} onclick={() => (showingKeys = true)} />
</div>

{#if showingKeys}
  <Dialog title={keysTitle} size="medium" onclose={() => (showingKeys = false)}>
    <p class="muted">
      {t({
        en: 'Press Tab until the layout has a frame, then:',
        es: 'Pulse Tab hasta que el trazado tenga un marco, y luego:',
      })}
    </p>
    <Table label={keysTitle}>
      <tbody>
        {#each KEY_HELP as { keys, action } (keys)}
          <tr><th scope="row"><b>{t(keys)}</b></th><td>{t(action)}</td></tr>
        {/each}
      </tbody>
    </Table>
  </Dialog>
{/if}

<style>
  .row {
    flex-wrap: wrap;
  }
  .pager {
    display: flex;
  }
  .name {
    flex: 1;
    min-width: 120px;
  }
  h2 span {
    font-weight: 450;
  }
  b {
    white-space: nowrap;
  }
</style>
