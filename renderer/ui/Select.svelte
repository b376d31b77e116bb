<script lang="ts" generics="Value">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Field from './Field.svelte';
  import type { FieldProps, Option } from './field.ts';

  interface Props extends FieldProps {
    value?: Value;
    options: readonly Option<Value>[];
    /** Shown while the value is none of the options. */
    placeholder?: string;
    onchange?: (value: Value) => void;
  }

  let { value = $bindable(), options, placeholder = '', onchange, ...field }: Props = $props();
  const chosen = $derived(options.findIndex((option) => option.value === value));

  function choose(index: number): void {
    const picked = options[index].value;
    value = picked;
    onchange?.(picked);
  }
</script>

<Field {...field}>
  {#snippet children(attributes)}
    <div class="select">
      <select class="control" {...attributes} bind:value={() => chosen, choose}>
        {#if chosen < 0}<option value={-1} disabled>{placeholder}</option>{/if}
        {#each options as option, index (index)}
          <option value={index} disabled={option.disabled}>{option.label}</option>
        {/each}
      </select>
      <ChevronDown size={18} aria-hidden="true" />
    </div>
  {/snippet}
</Field>

<style>
  .select {
    position: relative;
  }
  select {
    padding-right: 30px;
    appearance: none;
    text-overflow: ellipsis;
    cursor: pointer;
  }
  .select :global(svg) {
    position: absolute;
    top: calc(50% - 9px);
    right: var(--space-2);
    color: var(--text-muted);
    pointer-events: none;
  }
</style>
