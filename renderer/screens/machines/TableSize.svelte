<script lang="ts">
  import type { Machine } from '../../../engine/toolpath/machine.ts';
  import { t } from '../../language/index.ts';
  import { LengthField } from '../../ui/index.ts';

  let { table = $bindable() }: { table: Machine['table'] } = $props();

  const noLimit = $derived(t({ en: 'No limit', es: 'Sin límite' }));
</script>

<LengthField
  label={t({ en: 'Table length', es: 'Largo de la mesa' })}
  optional
  min={10}
  placeholder={noLimit}
  bind:value={table.length}
/>
<LengthField
  label={t({ en: 'Table width', es: 'Ancho de la mesa' })}
  optional
  positive
  placeholder={noLimit}
  bind:value={table.width}
/>
