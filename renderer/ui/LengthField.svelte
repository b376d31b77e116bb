<!-- @component A length in the operator's units. `value`, `min` and `max` are always millimetres. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { MAX_COORDINATE } from '../../engine/model/numbers.ts';
  import { lengthsIn } from '../language/notation.ts';
  import { lengthUnit, longLengthUnit } from '../language/units.ts';
  import NumberField from './NumberField.svelte';

  interface Props extends Omit<ComponentProps<typeof NumberField>, 'unit' | 'notation' | 'integer'> {
    /** In metres or yards, as the length of a roll is. */
    long?: boolean;
  }

  let { value = $bindable(), long, ...rest }: Props = $props();
  const unit = $derived(long ? longLengthUnit() : lengthUnit());
</script>

<NumberField bind:value min={0} max={MAX_COORDINATE} {...rest} unit={unit.symbol} notation={lengthsIn(unit)} />
