<script lang="ts">
  import { UNIT_NAMES, UNITS, type Unit, type UnitsUsed } from '../../../../engine/import/units.ts';
  import type { Message } from '../../../../engine/model/message.ts';
  import { t } from '../../../language/index.ts';
  import { Select } from '../../../ui/index.ts';

  const SOURCES: Record<UnitsUsed['source'], Message> = {
    declared: { en: 'As the file says.', es: 'Según indica el archivo.' },
    assumed: { en: 'The file does not say. Check the sizes.', es: 'El archivo no lo indica. Compruebe las medidas.' },
    chosen: { en: 'Check the sizes of the parts.', es: 'Compruebe las medidas de las piezas.' },
  };

  /** Undefined goes back to what the file says. */
  const { used, onchange }: { used: UnitsUsed; onchange: (unit: Unit | undefined) => void } = $props();
</script>

<Select
  label={t({ en: 'Drawn in', es: 'Dibujado en' })}
  hint={t(SOURCES[used.source])}
  value={used.unit}
  options={[
    ...UNITS.map((value) => ({ value, label: t(UNIT_NAMES[value]) })),
    { value: undefined, label: t({ en: 'the file’s own scale', es: 'la escala del archivo' }) },
  ]}
  {onchange}
/>
