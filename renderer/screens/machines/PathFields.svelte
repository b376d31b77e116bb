<script lang="ts">
  import type { Machine } from '../../../engine/toolpath/machine.ts';
  import { t } from '../../language/index.ts';
  import { Checkbox, LengthField } from '../../ui/index.ts';
  import { OPTION_NAMES } from './words.ts';

  let { machine = $bindable() }: { machine: Machine } = $props();

  const LENGTHS = [
    ['kerf', 50, { en: 'The width that a laser or a bit removes.', es: 'Lo que elimina un láser o una fresa.' }],
    ['knifeOffset', 10, { en: '0 if the machine allows for it itself.', es: '0 si ya lo compensa la máquina.' }],
    ['overcut', 50, { en: 'How far a cut runs past its start.', es: 'Cuánto sigue el corte tras cerrarse.' }],
  ] as const;
  const SWITCHES = ['sharedEdges', 'labels', 'remnantCut', 'sawCuts'] as const;
</script>

<div class="fields">
  {#each LENGTHS as [field, max, hint] (field)}
    <LengthField label={t(OPTION_NAMES[field])} hint={t(hint)} {max} bind:value={machine[field]} />
  {/each}
</div>
<div>
  {#each SWITCHES as field (field)}
    <Checkbox label={t(OPTION_NAMES[field])} bind:checked={machine[field]} />
  {/each}
</div>
