<!-- @component Chooses, adds and measures the lines of a draft. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { Point } from '../../../../engine/model/shape.ts';
  import { MAX_COORDINATE } from '../../../../engine/model/numbers.ts';
  import { t } from '../../../language/index.ts';
  import { Button, IconButton, LengthField, NumberField, Select } from '../../../ui/index.ts';
  import type { Draft, Line } from './draft.svelte.ts';
  import type { View } from './view.svelte.ts';

  const NEW_LINE_PIXELS = 90;
  const { draft, view }: { draft: Draft; view: View } = $props();
  const count = $derived(draft.line.outline.length);
  const [x, y] = $derived(draft.position);

  function nameOf({ role, quality }: Line, index: number): string {
    if (role === 'outline') return t({ en: 'Outline', es: 'Contorno' });
    if (role === 'hole') return `${index}. ${t({ en: 'Hole', es: 'Agujero' })}`;
    return `${index}. ${t(quality > 0 ? { en: `Zone of quality ${quality}`, es: `Zona de calidad ${quality}` } : { en: 'Flaw', es: 'Defecto' })}`;
  }

  function choose(line: number, corner?: number): void {
    draft.choose(line, corner);
    view.reveal(draft.position);
  }

  /** Goes round the corners, and past the last one to the whole line. */
  function step(by: number): void {
    const next = ((draft.corner ?? count) + by + count + 1) % (count + 1);
    choose(draft.chosen, next === count ? undefined : next);
  }

  function moveTo(point: Point): void {
    draft.remember();
    draft.moveTo(point);
    view.reveal(point);
  }

  const add = (role: 'hole' | 'zone'): void => draft.add(role, view.centre, Math.ceil(NEW_LINE_PIXELS / view.scale));
</script>

<div class="fields">
  <Button icon={Plus} onclick={() => add('zone')}>{t({ en: 'Flaw or zone', es: 'Defecto' })}</Button>
  {#if !draft.isRoll}<Button icon={Plus} onclick={() => add('hole')}>{t({ en: 'Hole', es: 'Agujero' })}</Button>{/if}
</div>
<div class="row chooser">
  <Select
    label={t({ en: 'Editing', es: 'Editando' })}
    options={draft.lines.map((line, index) => ({ value: index, label: nameOf(line, index) }))}
    value={draft.chosen}
    onchange={(line) => choose(line)}
  />
  <IconButton
    icon={Trash2}
    label={t({ en: 'Remove it', es: 'Quitar' })}
    disabled={draft.chosen === 0}
    onclick={() => draft.removeLine()}
  />
</div>
{#if draft.line.role === 'zone'}
  <NumberField
    label={t({ en: 'Quality', es: 'Calidad' })}
    hint={t({
      en: '0 is a flaw. A part lies only on zones as good as it asks for.',
      es: '0 es un defecto. Una pieza solo pisa zonas de la calidad que pide o mejores.',
    })}
    min={0}
    value={draft.line.quality}
    onchange={(quality) => draft.setQuality(quality)}
  />
{/if}
{#if draft.isEditable}
  <div class="row corners">
    <IconButton
      variant="secondary"
      icon={ChevronLeft}
      label={t({ en: 'Previous corner', es: 'Vértice anterior' })}
      onclick={() => step(-1)}
    />
    <span class="numeric" aria-live="polite">
      {#if draft.corner === undefined}
        {t({ en: 'No corner chosen', es: 'Ningún vértice elegido' })}
      {:else}
        {t({ en: `Corner ${draft.corner + 1} of ${count}`, es: `Vértice ${draft.corner + 1} de ${count}` })}
      {/if}
    </span>
    <IconButton
      variant="secondary"
      icon={ChevronRight}
      label={t({ en: 'Next corner', es: 'Vértice siguiente' })}
      onclick={() => step(1)}
    />
  </div>
  {#if draft.chosen > 0 || draft.corner !== undefined}
    <div class="fields">
      <LengthField
        label={t({ en: 'Along (x)', es: 'A lo largo (x)' })}
        min={-MAX_COORDINATE}
        value={x}
        onchange={(to) => moveTo([to, y])}
      />
      <LengthField
        label={t({ en: 'Across (y)', es: 'A lo ancho (y)' })}
        min={-MAX_COORDINATE}
        value={y}
        onchange={(to) => moveTo([x, to])}
      />
    </div>
  {/if}
  {#if draft.corner !== undefined}
    {@const corner = draft.corner}
    <div class="fields">
      <Button
        icon={Plus}
        aria-label={t({ en: 'Add a corner', es: 'Añadir un vértice' })}
        onclick={() => draft.addCornerAfter(corner)}
      >
        {t({ en: 'Corner', es: 'Vértice' })}
      </Button>
      <Button
        icon={Minus}
        aria-label={t({ en: 'Remove this corner', es: 'Quitar este vértice' })}
        disabled={count <= 3}
        onclick={() => draft.removeCorner()}
      >
        {t({ en: 'Corner', es: 'Vértice' })}
      </Button>
    </div>
  {/if}
{/if}

<style>
  .chooser {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
  }
  .corners {
    justify-content: space-between;
  }
</style>
