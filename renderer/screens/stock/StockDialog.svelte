<!-- @component One line of stock: what is known of it, and its corrections. -->
<script lang="ts">
  import PenTool from '@lucide/svelte/icons/pen-tool';
  import Tag from '@lucide/svelte/icons/tag';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import { host } from '../../host/host.ts';
  import { formatArea, formatDate, t } from '../../language/index.ts';
  import { Task } from '../../state/index.ts';
  import { Button, Dialog, Failure, LengthField, Notice, NumberField, TextField } from '../../ui/index.ts';
  import type { StockDetails } from './book.ts';
  import { askAndScrap, warnOfDisplaced } from './change-stock.ts';
  import OutlineDialog from './editor/OutlineDialog.svelte';
  import { saveLabels } from './labels.ts';
  import PiecePicture from './PiecePicture.svelte';
  import { kindName, sizeText } from './wording.ts';

  interface Props {
    item: StockDetails;
    grain?: boolean;
    onopen: (code: string) => void;
    onclose: () => void;
  }

  const { item, grain, onopen, onclose }: Props = $props();
  const draft = $state(
    untrack(() => ({ length: item.length, width: item.width, quantity: item.quantity, location: item.location })),
  );
  let editing = $state(false);
  const task = new Task();
  const holders = $derived(item.holders.map(({ id, name }) => name || id).join(', '));

  /** Sends only what was changed: a cut may have been confirmed elsewhere while this was open. */
  async function save(): Promise<void> {
    const { length, width, quantity, location } = draft;
    const isResized = length !== item.length || width !== item.width;
    const change = await host.api.stock.correct({
      code: item.id,
      location,
      quantity: quantity === item.quantity ? undefined : quantity,
      piece: isResized && item.piece.kind !== 'shape' ? { ...item.piece, length, width } : undefined,
    });
    warnOfDisplaced(change);
    onclose();
  }

  async function scrap(): Promise<void> {
    if (await askAndScrap(item)) onclose();
  }
</script>

<Dialog title="{kindName(item)} {item.id}" size="medium" {onclose} onsubmit={() => task.run(save)}>
  {#if item.quantity === 0}
    <Notice tone="warning">
      {t({
        en: 'This has been used up or scrapped. If it is still on the shelf, correct it here.',
        es: 'Ya se ha usado o desechado. Si sigue en el estante, corríjalo aquí.',
      })}
    </Notice>
  {:else if holders}
    <Notice>{t({ en: `Reserved for ${holders}`, es: `Reservado para ${holders}` })}</Notice>
  {/if}
  <div class="columns">
    <div class="stack">
      <PiecePicture piece={item.piece} height={250} {grain} />
      <Button icon={PenTool} disabled={item.quantity === 0} onclick={() => (editing = true)}>
        {t(
          item.kind === 'roll'
            ? { en: 'Mark flaws', es: 'Marcar defectos' }
            : { en: 'Edit outline and zones', es: 'Editar contorno y zonas' },
        )}
      </Button>
    </div>
    <div class="stack">
      <dl>
        <dt>{t({ en: 'Material', es: 'Material' })}</dt>
        <dd>{item.material}</dd>
        {#if item.kind === 'shape'}
          <dt>{t({ en: 'Size', es: 'Medidas' })}</dt>
          <dd>{sizeText(item)}</dd>
        {/if}
        <dt>{t({ en: 'Area', es: 'Superficie' })}</dt>
        <dd>{formatArea(item.area)}</dd>
        {#if item.piece.zones.length > 0}
          <dt>{t({ en: 'Marked zones', es: 'Zonas marcadas' })}</dt>
          <dd>{item.piece.zones.length}</dd>
        {/if}
        <dt>{t({ en: 'Added', es: 'Alta' })}</dt>
        <dd>{formatDate(item.addedAt)}</dd>
        {#if item.parent}
          {@const parent = item.parent}
          <dt>{t({ en: 'Cut from', es: 'Procede de' })}</dt>
          <dd><button type="button" onclick={() => onopen(parent)}>{parent}</button></dd>
        {/if}
      </dl>
      {#if item.kind !== 'shape'}
        {@const isRoll = item.kind === 'roll'}
        <div class="fields">
          <LengthField
            label={t(isRoll ? { en: 'Left on the roll', es: 'Queda en el rollo' } : { en: 'Length', es: 'Largo' })}
            long={isRoll}
            positive
            bind:value={draft.length}
          />
          <LengthField label={t({ en: 'Width', es: 'Ancho' })} positive bind:value={draft.width} />
        </div>
      {/if}
      <div class="fields">
        {#if item.kind !== 'roll' || item.quantity === 0}
          <NumberField label={t({ en: 'How many', es: 'Unidades' })} integer min={0} bind:value={draft.quantity} />
        {/if}
        <TextField label={t({ en: 'Shelf', es: 'Estante' })} bind:value={draft.location} />
      </div>
    </div>
  </div>
  <Failure of={task.failure} />
  {#snippet actions()}
    <span class="row apart">
      <Button variant="danger" icon={Trash2} disabled={item.quantity === 0} onclick={() => task.run(scrap)}>
        {t({ en: 'Scrap', es: 'Desechar' })}
      </Button>
      <Button icon={Tag} onclick={() => task.run(() => saveLabels([item]))}>
        {t({ en: 'Label', es: 'Etiqueta' })}
      </Button>
    </span>
    <Button onclick={onclose}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button variant="primary" type="submit" busy={task.busy}>{t({ en: 'Save', es: 'Guardar' })}</Button>
  {/snippet}
</Dialog>

{#if editing}<OutlineDialog {item} onclose={() => (editing = false)} onsaved={onopen} />{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-5);
  }
  dl {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: start;
    gap: var(--space-2) var(--space-4);
    overflow-wrap: anywhere;
  }
  dt {
    color: var(--text-muted);
  }
  dd button {
    margin: calc(-1 * var(--space-2));
    padding: var(--space-2);
    border: none;
    background: none;
    color: var(--accent);
    font-weight: 600;
    text-decoration: underline;
  }
  .apart {
    margin-right: auto;
  }
</style>
