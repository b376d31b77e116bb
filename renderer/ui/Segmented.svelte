<!-- @component One choice among a few, all in view. -->
<script lang="ts" generics="Value">
  import type { LucideIcon } from '@lucide/svelte';
  import type { FieldProps, Option } from './field.ts';

  interface Props extends Omit<FieldProps, 'error'> {
    value?: Value;
    options: readonly (Option<Value> & { icon?: LucideIcon })[];
    onchange?: (value: Value) => void;
  }

  let { value = $bindable(), options, label, hideLabel, hint, disabled, onchange }: Props = $props();
  const name = $props.id();

  function choose(picked: Value): void {
    value = picked;
    onchange?.(picked);
  }
</script>

<fieldset {disabled}>
  <legend class={{ 'visually-hidden': hideLabel }}>{label}</legend>
  <div class="segments">
    {#each options as option, index (index)}
      <label>
        <input
          type="radio"
          {name}
          checked={option.value === value}
          disabled={option.disabled}
          onchange={() => choose(option.value)}
        />
        {#if option.icon}<option.icon size={18} aria-hidden="true" />{/if}
        {option.label}
      </label>
    {/each}
  </div>
  {#if hint}<p class="small muted">{hint}</p>{/if}
</fieldset>

<style>
  fieldset {
    position: relative;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: none;
  }
  legend {
    margin-bottom: var(--space-1);
    padding: 0;
    font-size: var(--text-small);
    font-weight: 560;
  }
  .segments {
    display: flex;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    box-shadow: inset 0 0 0 1px var(--border);
  }
  label {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: var(--target);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    color: var(--text-muted);
    font-weight: 560;
    white-space: nowrap;
  }
  label:hover {
    color: var(--text);
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  label:has(:focus-visible) {
    outline: 3px solid var(--focus);
    outline-offset: -1px;
  }
  label:has(:disabled) {
    opacity: 0.5;
  }
  input {
    position: absolute;
    z-index: 1;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  p {
    margin-top: var(--space-1);
  }
</style>
