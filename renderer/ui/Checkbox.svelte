<script lang="ts">
  import type { FieldProps } from './field.ts';

  interface Props extends Omit<FieldProps, 'error'> {
    checked?: boolean;
    indeterminate?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { checked = $bindable(false), indeterminate, label, hideLabel, hint, disabled, onchange }: Props = $props();
</script>

<label class={{ bare: hideLabel }}>
  <input type="checkbox" bind:checked {indeterminate} {disabled} onchange={() => onchange?.(checked)} />
  <span class={{ 'visually-hidden': hideLabel }}>
    {label}
    {#if hint}<span class="hint small muted">{hint}</span>{/if}
  </span>
</label>

<style>
  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-height: var(--target);
    cursor: pointer;
  }
  .bare {
    justify-content: center;
    width: var(--target);
  }
  input {
    flex: none;
    width: 22px;
    height: 22px;
    margin: 0;
    accent-color: var(--accent);
    cursor: inherit;
  }
  .hint {
    display: block;
  }
</style>
