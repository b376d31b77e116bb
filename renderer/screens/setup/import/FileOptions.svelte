<!-- @component How one file is read, and what its reader has to say. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { importOptionsSchema, type ImportOptionsInput, type LayerRole } from '../../../../engine/import/options.ts';
  import type { FileReport, Note } from '../../../../engine/import/report.ts';
  import { MAX_COPIES } from '../../../../engine/model/job-schema.ts';
  import type { Message } from '../../../../engine/model/message.ts';
  import { sentence, t } from '../../../language/index.ts';
  import { Checkbox, Disclosure, LengthField, Notice, NumberField, Select, type Option } from '../../../ui/index.ts';
  import { DEFAULT_ROTATIONS, NAMED_ROTATIONS } from '../part-choices.ts';
  import UnitsChoice from './UnitsChoice.svelte';

  interface Props {
    report: FileReport;
    options: ImportOptionsInput;
    onchange: (changes: ImportOptionsInput) => void;
  }

  const NOTE_KINDS: Record<Note['kind'], Message> = {
    warning: { en: 'Warning', es: 'Aviso' },
    assumed: { en: 'Assumed', es: 'Supuesto' },
    repaired: { en: 'Repaired', es: 'Reparado' },
    skipped: { en: 'Skipped', es: 'Omitido' },
  };

  const { report, options, onchange }: Props = $props();

  const hadOpenOutlines = untrack(() => report.openOutlines.length > 0);
  const filled = $derived(importOptionsSchema.parse(options));
  const warnings = $derived(report.notes.filter(({ kind }) => kind === 'warning'));
  const remarks = $derived(report.notes.filter(({ kind }) => kind !== 'warning'));
  // The options run ahead of the report while the file is being read again.
  const sizes = $derived(Array.isArray(options.sizes) ? options.sizes : report.sizes);
  const materials = $derived(options.materials ?? report.materials);
  const roles: Option<LayerRole>[] = $derived([
    { value: 'cut', label: t({ en: 'Cut', es: 'Cortar' }) },
    { value: 'mark', label: t({ en: 'Draw', es: 'Dibujar' }) },
    { value: 'ignore', label: t({ en: 'Ignore', es: 'Omitir' }) },
  ]);

  function takeMaterial(material: string, isTaken: boolean): void {
    onchange({ materials: isTaken ? [...materials, material] : materials.filter((other) => other !== material) });
  }
</script>

{#if report.units || report.notes.length + report.layers.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="options stack" role="group" tabindex="0" aria-label={t({ en: 'How it is read', es: 'Cómo se lee' })}>
    {#each warnings as note (note)}<Notice tone="warning"><p class="small">{sentence(note.text)}</p></Notice>{/each}

    {#if report.units}<UnitsChoice used={report.units} onchange={(forceUnits) => onchange({ forceUnits })} />{/if}

    {#if report.drawn.length > 0}
      <Select
        label={t({ en: 'Parts may turn', es: 'Giro de las piezas' })}
        options={NAMED_ROTATIONS.map(({ label, rotations }) => ({ value: rotations, label: t(label) }))}
        value={options.rotations ?? DEFAULT_ROTATIONS}
        onchange={(rotations) => onchange({ rotations })}
      />
    {/if}

    {#if report.materials.length > 1}
      <div>
        <h3>{t({ en: 'Materials to take', es: 'Materiales que se toman' })}</h3>
        {#each report.materials as material (material)}
          <Checkbox
            label={material}
            checked={materials.includes(material)}
            onchange={(isTaken) => takeMaterial(material, isTaken)}
          />
        {/each}
      </div>
    {/if}

    {#if sizes.length > 0}
      <h3>{t({ en: 'Garments of each size', es: 'Prendas de cada talla' })}</h3>
      <div class="sizes">
        {#each sizes as { size, count }, index (size)}
          <NumberField
            label={size}
            integer
            min={0}
            max={MAX_COPIES}
            value={count}
            onchange={(count) => onchange({ sizes: sizes.with(index, { ...sizes[index], count }) })}
          />
        {/each}
      </div>
    {/if}

    {#if report.layers.length > 0}
      <h3>{t({ en: 'Layers', es: 'Capas' })}</h3>
      {#each report.layers as { name, role, curves } (name)}
        <div class="layer">
          <span class="truncate" title={name}>{name} <span class="small muted">({curves})</span></span>
          <Select
            label={t({ en: `Layer ${name}`, es: `Capa ${name}` })}
            hideLabel
            options={roles}
            value={role}
            onchange={(role) => onchange({ layers: { ...options.layers, [name]: role } })}
          />
        </div>
      {/each}
    {/if}

    {#if remarks.length > 0}
      <h3>{t({ en: 'Notes', es: 'Notas' })}</h3>
      {#each remarks as note (note)}<p class="small muted">
          <strong>{t(NOTE_KINDS[note.kind])}:</strong>
          {t(note.text)}
        </p>{/each}
    {/if}

    {#if report.drawn.length + report.openOutlines.length > 0}
      <Disclosure title={t({ en: 'Gaps and curves', es: 'Huecos y curvas' })} open={hadOpenOutlines}>
        <LengthField
          label={t({ en: 'Close gaps up to', es: 'Cerrar huecos de hasta' })}
          max={50}
          value={filled.joinGap}
          onchange={(joinGap) => onchange({ joinGap })}
        />
        <LengthField
          label={t({ en: 'Follow curves to within', es: 'Seguir las curvas con un error de' })}
          min={0.0005}
          max={10}
          value={filled.tolerance}
          onchange={(tolerance) => onchange({ tolerance })}
        />
      </Disclosure>
    {/if}
  </div>
{/if}

<style>
  .options {
    flex: 0 0 320px;
    min-width: 0;
    padding-right: var(--space-1);
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .sizes {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: var(--space-2);
  }
  .layer {
    display: grid;
    grid-template-columns: 1fr 120px;
    align-items: center;
    gap: var(--space-2);
    margin-top: -6px;
  }
</style>
