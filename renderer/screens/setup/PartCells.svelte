<!-- @component The settings of one part, or of many at once, as cells of the parts table. -->
<script lang="ts">
  import { MAX_COPIES } from '../../../engine/model/job-schema.ts';
  import type { Part } from '../../../engine/model/job.ts';
  import { t } from '../../language/index.ts';
  import { attempt } from '../../state/index.ts';
  import { NumberField, Select, type Option } from '../../ui/index.ts';
  import AnglesDialog from './AnglesDialog.svelte';
  import { changeParts } from './change-setup.ts';
  import { describeAngles, mirrorOptions, NAMED_ROTATIONS, rotationKey, shared, type Quality } from './part-choices.ts';

  interface Props {
    parts: readonly Part[];
    /** Whose settings these are, for a screen reader. */
    name: string;
    qualities: readonly Option<Quality>[];
  }

  const OTHER_ANGLES = 'other';

  const { parts, name, qualities }: Props = $props();
  const mixed = $derived(t({ en: 'Mixed', es: 'Varios' }));
  const rotation = $derived(shared(parts, (part) => rotationKey(part.rotations)));
  const quantity = $derived(shared(parts, (part) => part.quantity));
  const priority = $derived(shared(parts, (part) => part.priority));
  let isChoosingAngles = $state(false);

  const change = (changes: Partial<Part>): void => void attempt(() => changeParts(parts, changes));

  function chooseRotation(key: string): void {
    const named = NAMED_ROTATIONS.find(({ rotations }) => rotationKey(rotations) === key);
    if (named) change({ rotations: named.rotations });
    else isChoosingAngles = true;
  }
</script>

<td>
  <NumberField
    label="{t({ en: 'Quantity', es: 'Cantidad' })}: {name}"
    hideLabel
    integer
    min={0}
    max={MAX_COPIES}
    optional={quantity === undefined}
    placeholder={mixed}
    bind:value={() => quantity, (quantity) => quantity !== undefined && change({ quantity })}
  />
</td>
<td>
  <Select
    label="{t({ en: 'Rotation', es: 'Giro' })}: {name}"
    hideLabel
    placeholder={rotation === undefined ? mixed : describeAngles(rotation)}
    value={isChoosingAngles ? OTHER_ANGLES : rotation}
    options={[
      ...NAMED_ROTATIONS.map(({ label, rotations }) => ({ value: rotationKey(rotations), label: t(label) })),
      { value: OTHER_ANGLES, label: t({ en: 'Other angles…', es: 'Otros ángulos…' }) },
    ]}
    onchange={chooseRotation}
  />
  {#if isChoosingAngles}
    <AnglesDialog onchoose={(rotations) => change({ rotations })} onclose={() => (isChoosingAngles = false)} />
  {/if}
</td>
<td>
  <Select
    label="{t({ en: 'Mirror', es: 'Espejo' })}: {name}"
    hideLabel
    placeholder={mixed}
    value={shared(parts, (part) => part.mirror)}
    options={mirrorOptions()}
    onchange={(mirror) => change({ mirror })}
  />
</td>
<td>
  <NumberField
    label="{t({ en: 'Priority', es: 'Prioridad' })}: {name}"
    hideLabel
    optional={priority === undefined}
    placeholder={mixed}
    value={priority}
    onchange={(priority) => change({ priority })}
  />
</td>
<td>
  <Select
    label="{t({ en: 'Quality', es: 'Calidad' })}: {name}"
    hideLabel
    placeholder={mixed}
    value={shared(parts, (part): Quality => part.minQuality ?? 'clear')}
    options={qualities}
    onchange={(quality) => change({ minQuality: quality === 'clear' ? undefined : quality })}
  />
</td>
