<script lang="ts">
  import { untrack } from 'svelte';
  import type { StockLine } from '../../../engine/remnants/pieces.ts';
  import { host } from '../../host/host.ts';
  import { t } from '../../language/index.ts';
  import { notices, Task } from '../../state/index.ts';
  import {
    Button,
    Checkbox,
    Dialog,
    Failure,
    LengthField,
    NumberField,
    Segmented,
    Select,
    TextField,
  } from '../../ui/index.ts';
  import type { Material } from './book.ts';
  import StockFromFile from './StockFromFile.svelte';

  interface Props {
    materials: readonly Material[];
    first?: Material;
    onclose: (materialId?: number) => void;
  }

  const MOST_CODES_TOLD = 6;
  const { materials, first, onclose }: Props = $props();
  /** Null for a new material. */
  let known = $state(untrack(() => first?.name ?? null));
  let newName = $state('');
  let kind = $state<'sheet' | 'roll' | 'file'>('sheet');
  const size = $state<{ length?: number; rollLength?: number; width?: number }>({});
  let quantity = $state(1);
  let imported = $state.raw<StockLine[]>([]);
  let location = $state('');
  let remnant = $state(false);
  const task = new Task();

  function lines(): StockLine[] {
    if (kind === 'file') return imported;
    const length = kind === 'roll' ? size.rollLength : size.length;
    return [{ piece: { kind, length: length ?? 0, width: size.width ?? 0, zones: [] }, quantity }];
  }

  async function add(): Promise<void> {
    const added = await host.api.stock.add({ material: known ?? newName, pieces: lines(), location, remnant });
    const codes = added.slice(0, MOST_CODES_TOLD).map(({ id }) => id);
    const listed = codes.join(', ') + (added.length > codes.length ? '…' : '');
    notices.show('success', { en: `Added to stock: ${listed}`, es: `Añadido a existencias: ${listed}` });
    onclose(added[0].materialId);
  }
</script>

<Dialog
  title={t({ en: 'Add stock', es: 'Añadir existencias' })}
  size="medium"
  onclose={() => onclose()}
  onsubmit={() => task.run(add)}
>
  <div class="fields">
    {#if materials.length > 0}
      <Select
        label={t({ en: 'Material', es: 'Material' })}
        options={[
          ...materials.map(({ name }) => ({ value: name, label: name })),
          { value: null, label: t({ en: 'A new material…', es: 'Un material nuevo…' }) },
        ]}
        bind:value={known}
      />
    {/if}
    {#if known === null}
      <TextField label={t({ en: 'Name of the material', es: 'Nombre del material' })} required bind:value={newName} />
    {/if}
    <TextField
      label={t({ en: 'Shelf', es: 'Estante' })}
      placeholder={t({ en: 'Optional', es: 'Opcional' })}
      bind:value={location}
    />
  </div>
  <Segmented
    label={t({ en: 'What to add', es: 'Qué se añade' })}
    hideLabel
    options={[
      { value: 'sheet', label: t({ en: 'Sheets', es: 'Planchas' }) },
      { value: 'roll', label: t({ en: 'Rolls', es: 'Rollos' }) },
      { value: 'file', label: t({ en: 'From a drawing or a list', es: 'De un dibujo o una lista' }) },
    ] as const}
    bind:value={kind}
  />
  {#if kind === 'file'}
    <StockFromFile onchange={(chosen) => (imported = chosen)} />
  {:else}
    <div class="fields">
      {#if kind === 'roll'}
        <LengthField
          label={t({ en: 'Length on the roll', es: 'Largo del rollo' })}
          long
          positive
          bind:value={size.rollLength}
        />
      {:else}
        <LengthField label={t({ en: 'Length', es: 'Largo' })} positive bind:value={size.length} />
      {/if}
      <LengthField label={t({ en: 'Width', es: 'Ancho' })} positive bind:value={size.width} />
      <NumberField label={t({ en: 'How many', es: 'Unidades' })} integer min={1} bind:value={quantity} />
    </div>
  {/if}
  <Checkbox
    label={t({ en: 'These are remnants', es: 'Son retazos' })}
    hint={t({ en: 'Remnants are used before fresh stock', es: 'Los retazos se usan antes que el material nuevo' })}
    bind:checked={remnant}
  />
  <Failure of={task.failure} />
  {#snippet actions()}
    <Button onclick={() => onclose()}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button variant="primary" type="submit" busy={task.busy} disabled={kind === 'file' && imported.length === 0}>
      {t({ en: 'Add', es: 'Añadir' })}
    </Button>
  {/snippet}
</Dialog>
