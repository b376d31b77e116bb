<script lang="ts">
  import { untrack } from 'svelte';
  import { UserError } from '../../../engine/model/message.ts';
  import { LEAST_REMNANT } from '../../../engine/remnants/leftovers.ts';
  import { host } from '../../host/host.ts';
  import { t } from '../../language/index.ts';
  import { UNITS } from '../../language/parse.ts';
  import { settings, Task } from '../../state/index.ts';
  import { Button, Checkbox, Dialog, Failure, LengthField, NumberField, TextField } from '../../ui/index.ts';
  import type { Material } from './book.ts';
  import { priceUnit } from './wording.ts';

  interface Props {
    materials: readonly Material[];
    /** Absent for a new one. */
    material?: Material;
    onclose: (savedId?: number) => void;
  }

  const { materials, material, onclose }: Props = $props();
  const blank = { name: '', thickness: null, price: null, grain: false, gap: null, margin: null, ...LEAST_REMNANT };
  const before = untrack(() => material);
  const draft = $state({ ...(before ?? blank) });
  const task = new Task();
  const priceScale = priceUnit().millimetres ** 2 / 1e6;
  const areaUnit = settings.units === 'mm' ? UNITS.cm : UNITS.in;
  const areaScale = areaUnit.millimetres ** 2;
  const optional = $derived({ optional: true, placeholder: t({ en: 'Optional', es: 'Opcional' }) });

  async function save(): Promise<void> {
    if (!before && materials.some(({ name }) => name.toLowerCase() === draft.name.trim().toLowerCase())) {
      throw new UserError({
        en: 'There is a material of that name already.',
        es: 'Ya hay un material con ese nombre.',
      });
    }
    onclose((await host.api.stock.saveMaterial({ ...draft, formerName: before?.name })).id);
  }

  async function remove(name: string): Promise<void> {
    await host.api.stock.removeMaterial({ name });
    onclose();
  }
</script>

<Dialog
  title={t(before ? { en: 'Edit material', es: 'Editar material' } : { en: 'New material', es: 'Nuevo material' })}
  size="medium"
  onclose={() => onclose()}
  onsubmit={() => task.run(save)}
>
  <TextField label={t({ en: 'Name', es: 'Nombre' })} required bind:value={draft.name} />
  <div class="fields">
    <LengthField
      label={t({ en: 'Thickness', es: 'Grosor' })}
      {...optional}
      positive
      bind:value={() => draft.thickness ?? undefined, (value) => (draft.thickness = value ?? null)}
    />
    <NumberField
      label={t({ en: `Price per ${priceUnit().symbol}²`, es: `Precio por ${priceUnit().symbol}²` })}
      {...optional}
      unit={settings.currency}
      min={0}
      bind:value={
        () => (draft.price === null ? undefined : draft.price * priceScale),
        (value) => (draft.price = value === undefined ? null : value / priceScale)
      }
    />
  </div>
  <div class="fields">
    <LengthField
      label={t({ en: 'Usual gap between parts', es: 'Separación habitual entre piezas' })}
      {...optional}
      bind:value={() => draft.gap ?? undefined, (value) => (draft.gap = value ?? null)}
    />
    <LengthField
      label={t({ en: 'Usual margin at the edge', es: 'Margen habitual al borde' })}
      {...optional}
      bind:value={() => draft.margin ?? undefined, (value) => (draft.margin = value ?? null)}
    />
  </div>
  <div class="fields">
    <NumberField
      label={t({ en: 'Smallest remnant to keep', es: 'Retazo más pequeño que se guarda' })}
      hint={t({ en: 'Anything smaller is scrap', es: 'Lo más pequeño es desperdicio' })}
      unit="{areaUnit.symbol}²"
      min={0}
      value={draft.minRemnantArea / areaScale}
      onchange={(value) => (draft.minRemnantArea = value * areaScale)}
    />
    <LengthField
      label={t({ en: 'Narrowest strip to keep', es: 'Tira más estrecha que se guarda' })}
      hint={t({ en: 'Thinner slivers are trimmed off a remnant', es: 'Las tiras más finas se recortan del retazo' })}
      value={draft.minRemnantWidth}
      onchange={(value) => (draft.minRemnantWidth = value)}
    />
  </div>
  <Checkbox
    label={t({ en: 'It has a grain along its length', es: 'Tiene hilo o veta a lo largo' })}
    hint={t({ en: 'Parts are not turned across it', es: 'Las piezas no se giran al través' })}
    bind:checked={draft.grain}
  />
  <Failure of={task.failure} />
  {#snippet actions()}
    {#if before}
      <span class="apart">
        <Button variant="danger" onclick={() => task.run(() => remove(before.name))}>
          {t({ en: 'Remove material', es: 'Quitar material' })}
        </Button>
      </span>
    {/if}
    <Button onclick={() => onclose()}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button variant="primary" type="submit" busy={task.busy}>{t({ en: 'Save', es: 'Guardar' })}</Button>
  {/snippet}
</Dialog>

<style>
  .apart {
    margin-right: auto;
  }
</style>
