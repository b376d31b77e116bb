<script lang="ts">
  import { OPERATIONS, type Machine, type Operation } from '../../../engine/toolpath/machine.ts';
  import { t } from '../../language/index.ts';
  import { Checkbox, NumberField } from '../../ui/index.ts';
  import { OPERATION_NAMES } from './words.ts';

  let { tools = $bindable() }: { tools: Machine['tools'] } = $props();

  const USUAL_NUMBERS = { cut: 1, notch: 1, pen: 2, drill: 3 };
  const [tool, speed, force, panel] = $derived(
    [
      { en: 'Tool number', es: 'Herramienta' },
      { en: 'Speed', es: 'Velocidad' },
      { en: 'Force', es: 'Fuerza' },
      { en: 'As on panel', es: 'La del panel' },
    ].map(t),
  );

  function use(operation: Operation, isUsed: boolean): void {
    if (operation !== 'cut') tools[operation] = isUsed ? { number: USUAL_NUMBERS[operation] } : undefined;
  }
</script>

<div class="fields small muted" aria-hidden="true">
  <span></span><span>{tool}</span><span>{speed}</span><span>{force}</span>
</div>
{#each OPERATIONS.toReversed() as operation (operation)}
  {@const name = t(OPERATION_NAMES[operation])}
  {@const used = tools[operation]}
  <div class="fields">
    <Checkbox
      label={name}
      checked={used !== undefined}
      disabled={operation === 'cut'}
      onchange={(isUsed) => use(operation, isUsed)}
    />
    {#if used}
      <NumberField label="{name}: {tool}" hideLabel integer min={1} max={255} bind:value={used.number} />
      <NumberField
        label="{name}: {speed}"
        hideLabel
        optional
        positive
        max={10000}
        unit="mm/s"
        placeholder={panel}
        bind:value={used.speed}
      />
      <NumberField
        label="{name}: {force}"
        hideLabel
        optional
        integer
        min={1}
        max={32767}
        placeholder={panel}
        bind:value={used.force}
      />
    {:else}
      <p class="muted unused">{t({ en: 'Left out of every plot', es: 'Se omite en todos los envíos' })}</p>
    {/if}
  </div>
{/each}

<style>
  .fields {
    grid-template-columns: 120px repeat(3, minmax(0, 1fr));
  }
  .unused {
    grid-column: span 3;
    align-self: center;
  }
</style>
