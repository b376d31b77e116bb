<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { untrack } from 'svelte';
  import { boundsOf } from '../../../../engine/geometry/ring.ts';
  import { host } from '../../../host/host.ts';
  import { t } from '../../../language/index.ts';
  import { Task } from '../../../state/index.ts';
  import { Button, Checkbox, Dialog, Failure, IconButton } from '../../../ui/index.ts';
  import type { StockDetails } from '../book.ts';
  import { warnOfDisplaced } from '../change-stock.ts';
  import { Draft } from './draft.svelte.ts';
  import LinePanel from './LinePanel.svelte';
  import OutlineCanvas from './OutlineCanvas.svelte';
  import { View } from './view.svelte.ts';

  interface Props {
    item: StockDetails;
    onclose: () => void;
    /** With the code of the piece, which is a new one where it was taken off a stack. */
    onsaved: (code: string) => void;
  }

  /** A roll opens on its first few widths. */
  const ROLL_WIDTHS_SHOWN = 3;
  const { item, onclose, onsaved }: Props = $props();
  const draft = new Draft(untrack(() => item.piece));
  const whole = boundsOf(draft.material.outline);
  const view = new View(
    draft.isRoll ? { ...whole, maxX: Math.min(whole.maxX, ROLL_WIDTHS_SHOWN * whole.maxY) } : whole,
  );
  let onlyOne = $state(true);
  const task = new Task();

  async function save(): Promise<void> {
    if (!draft.canUndo) return onclose();
    const change = await host.api.stock.correct({
      code: item.id,
      piece: draft.toPiece(),
      onlyOne,
      edition: item.edition,
    });
    warnOfDisplaced(change);
    onsaved(change.item.id);
  }
</script>

<!-- No submit: Enter in a coordinate moves the corner, and must not end the editing. -->
<Dialog
  title={t({ en: `Outline and zones of ${item.id}`, es: `Contorno y zonas de ${item.id}` })}
  size="large"
  {onclose}
>
  <div class="columns">
    <div class="table">
      <OutlineCanvas {draft} {view} />
    </div>
    <div class="stack panel">
      <LinePanel {draft} {view} />
      {#if item.quantity > 1}
        <Checkbox
          label={t({ en: `Change only one of the ${item.quantity}`, es: `Cambiar solo una de las ${item.quantity}` })}
          hint={t({ en: 'It gets a code of its own', es: 'Tendrá su propio código' })}
          bind:checked={onlyOne}
        />
      {/if}
      <div class="row tools">
        <IconButton
          variant="secondary"
          icon={Undo2}
          label={t({ en: 'Undo', es: 'Deshacer' })}
          disabled={!draft.canUndo}
          onclick={() => draft.undo()}
        />
        <IconButton
          variant="secondary"
          icon={ZoomOut}
          label={t({ en: 'Zoom out', es: 'Alejar' })}
          onclick={() => view.zoomBy(1 / 1.5)}
        />
        <IconButton
          variant="secondary"
          icon={ZoomIn}
          label={t({ en: 'Zoom in', es: 'Acercar' })}
          onclick={() => view.zoomBy(1.5)}
        />
        <IconButton
          variant="secondary"
          icon={Maximize}
          label={t({ en: 'Fit', es: 'Ajustar' })}
          onclick={() => view.reset()}
        />
      </div>
    </div>
  </div>
  <Failure of={task.failure} />
  {#snippet actions()}
    <p class="small muted">
      {t({
        en: 'Drag a corner or a zone to move it, or a small dot to add a corner. A hole across the edge trims the piece.',
        es: 'Arrastre un vértice o una zona para moverlos, o un punto pequeño para añadir un vértice. Un agujero sobre el borde lo recorta.',
      })}
    </p>
    <Button onclick={onclose}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button variant="primary" busy={task.busy} onclick={() => task.run(save)}>
      {t({ en: 'Save', es: 'Guardar' })}
    </Button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 320px;
    gap: var(--space-4);
    min-height: 0;
  }
  .table {
    position: relative;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--canvas);
  }
  .tools {
    margin-top: auto;
  }
  .panel {
    margin: -5px;
    padding: 5px;
    overflow: auto;
  }
  p {
    flex: 1;
  }
</style>
