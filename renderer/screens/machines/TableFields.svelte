<script lang="ts">
  import { ORIGINS, type Machine } from '../../../engine/toolpath/machine.ts';
  import { t } from '../../language/index.ts';
  import { Checkbox, NumberField, Select } from '../../ui/index.ts';
  import TableDiagram from './TableDiagram.svelte';
  import TableSize from './TableSize.svelte';
  import { ORIGIN_NAMES } from './words.ts';

  let { machine = $bindable() }: { machine: Machine } = $props();
</script>

<div class="fields">
  <TableSize bind:table={machine.table} />
  <NumberField
    label={t({ en: 'Units a millimetre', es: 'Unidades por milímetro' })}
    hint={t({ en: '40 on most machines.', es: '40 en casi todas.' })}
    min={1}
    max={10000}
    bind:value={machine.unitsPerMm}
  />
</div>
<div class="fields">
  <div class="stack">
    <Select
      label={t({ en: "The machine's zero", es: 'El cero de la máquina' })}
      hint={t({ en: 'A wrong corner mirrors every part.', es: 'Con otra esquina, las piezas salen en espejo.' })}
      options={ORIGINS.map((value) => ({ value, label: t(ORIGIN_NAMES[value]) }))}
      bind:value={machine.origin}
    />
    <Checkbox
      label={t({ en: 'Swap the axes: X runs across', es: 'Intercambiar ejes: X va a lo ancho' })}
      bind:checked={machine.swapAxes}
    />
  </div>
  <TableDiagram {machine} />
</div>
