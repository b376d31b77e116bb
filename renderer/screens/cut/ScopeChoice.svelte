<!-- @component The whole layout, the rest of it after a failure, or some parts again. -->
<script lang="ts">
  import { t } from '../../language/index.ts';
  import { NumberField, Segmented, TextField } from '../../ui/index.ts';
  import type { CutPlan, Scope } from './cut-plan.svelte.ts';

  const { plan, disabled }: { plan: CutPlan; disabled: boolean } = $props();

  const parts = $derived(plan.job.result.layouts[plan.index].placements.length);
  const scopes = $derived<{ value: Scope; label: string }[]>([
    { value: 'all', label: t({ en: 'All', es: 'Todo' }) },
    { value: 'from', label: t({ en: 'From…', es: 'Desde…' }) },
    { value: 'only', label: t({ en: 'Chosen', es: 'Elegidas' }) },
  ]);
  let isMistyped = $derived.by(() => (void plan.only, false));

  function takeNumbers(text: string): void {
    const numbers = text
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(Number);
    const isValid = numbers.every((number) => Number.isInteger(number) && number >= 1 && number <= parts);
    if (isValid) plan.only = numbers.filter((number, i) => numbers.indexOf(number) === i).sort((a, b) => a - b);
    isMistyped = !isValid;
  }
</script>

<Segmented
  label={t({ en: 'Parts to cut', es: 'Piezas que cortar' })}
  options={scopes}
  {disabled}
  bind:value={plan.scope}
/>
{#if plan.scope === 'from'}
  <NumberField
    label={t(
      plan.isSawn
        ? { en: 'Start at cut', es: 'Empezar en el corte' }
        : { en: 'Start at part', es: 'Empezar en la pieza' },
    )}
    hint={plan.isSawn
      ? undefined
      : t({
          en: 'Or press the first part that is not fully cut.',
          es: 'O pulse la primera pieza sin terminar de cortar.',
        })}
    integer
    min={1}
    max={plan.isSawn ? plan.preview?.sawCuts.length : parts}
    {disabled}
    bind:value={plan.from}
  />
{:else if plan.scope === 'only'}
  <TextField
    label={t({ en: 'Part numbers', es: 'Números de pieza' })}
    hint={t({ en: 'Or press the parts in the drawing.', es: 'O pulse las piezas en el dibujo.' })}
    error={isMistyped
      ? t({ en: `Type numbers from 1 to ${parts}, with commas`, es: `Escriba números del 1 al ${parts}, con comas` })
      : undefined}
    value={plan.only.join(', ')}
    {disabled}
    onchange={takeNumbers}
  />
{/if}
