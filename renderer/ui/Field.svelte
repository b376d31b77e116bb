<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FieldProps } from './field.ts';

  interface ControlAttributes {
    id: string;
    disabled?: boolean;
    'aria-describedby'?: string;
    'aria-invalid'?: true;
  }

  interface Props extends FieldProps {
    /** The control, given the attributes that tie it to its label and its note. */
    children: Snippet<[ControlAttributes]>;
  }

  const { label, hideLabel, hint, error, disabled, children }: Props = $props();
  const id = $props.id();
  const note = $derived(error ?? hint);
</script>

<div class="field">
  <label for={id} class={{ 'visually-hidden': hideLabel }}>{label}</label>
  {@render children({
    id,
    disabled,
    'aria-describedby': note ? `${id}-note` : undefined,
    'aria-invalid': error ? true : undefined,
  })}
  {#if note}
    <p id="{id}-note" class={['small', error ? 'error' : 'muted']} role={error ? 'alert' : undefined}>{note}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  label {
    font-size: var(--text-small);
    font-weight: 560;
  }
  .error {
    color: var(--danger);
    white-space: normal;
  }
</style>
