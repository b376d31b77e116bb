<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import { t } from '../language/index.ts';
  import Field from './Field.svelte';
  import { REQUIRED, type FieldProps } from './field.ts';

  interface Props extends FieldProps, Omit<HTMLAttributes<HTMLElement>, 'onchange' | 'children'> {
    value?: string;
    type?: 'text' | 'search' | 'date';
    required?: boolean;
    /** More than one makes it a text area. */
    rows?: number;
    /** When the operator has finished typing. */
    onchange?: (value: string) => void;
  }

  let {
    value = $bindable(''),
    label,
    hideLabel,
    hint,
    error,
    disabled,
    type,
    rows,
    onchange,
    ...rest
  }: Props = $props();
  const common = $derived({ class: 'control', spellcheck: false, onchange: () => onchange?.(value), ...rest });

  function validate(control: HTMLInputElement | HTMLTextAreaElement): void {
    control.setCustomValidity(rest.required && !value.trim() ? t(REQUIRED) : '');
  }
</script>

<Field {label} {hideLabel} {hint} {error} {disabled}>
  {#snippet children(attributes)}
    {#if rows}
      <textarea bind:value {rows} {...common} {...attributes} {@attach validate}></textarea>
    {:else}
      <input bind:value {type} autocomplete="off" {...common} {...attributes} {@attach validate} />
    {/if}
  {/snippet}
</Field>

<style>
  textarea {
    padding-block: var(--space-2);
    resize: vertical;
  }
</style>
