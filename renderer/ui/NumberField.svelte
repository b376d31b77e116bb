<script lang="ts">
  import { messageOf } from '../../engine/model/message.ts';
  import { t } from '../language/index.ts';
  import { plainNumbers, readWithin, type Limits, type Notation } from '../language/notation.ts';
  import Field from './Field.svelte';
  import { REQUIRED, type FieldProps } from './field.ts';

  interface Props extends FieldProps, Limits {
    value?: number;
    /** May be left empty, which makes the value undefined. */
    optional?: boolean;
    unit?: string;
    placeholder?: string;
    notation?: Notation;
    /** On Enter or on leaving the field, with a valid number. */
    onchange?: (value: number) => void;
    /** When an optional field was emptied. */
    onclear?: () => void;
  }

  let {
    value = $bindable(),
    min,
    max,
    positive,
    integer,
    optional,
    unit,
    placeholder,
    notation = plainNumbers,
    error,
    onchange,
    onclear,
    ...field
  }: Props = $props();

  const written = $derived(value === undefined ? '' : notation.write(value));
  /** What the operator typed and why it was refused; forgotten once the value changes. */
  let refused = $derived.by((): { text: string; reason: string } | undefined => void written);
  let input = $state<HTMLInputElement>();

  // A form does not submit while the field shows anything but its value.
  $effect(() => input?.setCustomValidity(refused?.reason ?? (optional || written ? '' : t(REQUIRED))));

  function commit({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const text = currentTarget.value;
    const isCleared = optional && text.trim() === '';
    try {
      value = isCleared ? undefined : readWithin(text, notation, { min, max, positive, integer });
      refused = undefined;
    } catch (failure) {
      refused = { text, reason: t(messageOf(failure)) };
    }
    currentTarget.setCustomValidity(refused?.reason ?? '');
    if (refused) return;
    currentTarget.value = written;
    if (value === undefined) onclear?.();
    else onchange?.(value);
  }
</script>

<Field {...field} error={refused?.reason ?? error}>
  {#snippet children(attributes)}
    <div class="control">
      <input
        bind:this={input}
        {...attributes}
        class="numeric"
        inputmode={integer ? 'numeric' : 'decimal'}
        autocomplete="off"
        required={!optional}
        {placeholder}
        value={refused?.text ?? written}
        onfocus={(event) => event.currentTarget.select()}
        onchange={commit}
      />
      {#if unit}<span class="muted small">{unit}</span>{/if}
    </div>
  {/snippet}
</Field>

<style>
  .control {
    display: flex;
    align-items: center;
    padding-left: 0;
  }
  input {
    flex: 1;
    align-self: stretch;
    width: 100%;
    min-width: 0;
    padding: 0 0 0 var(--space-3);
    border: none;
    outline: none;
    background: none;
  }
  span {
    white-space: nowrap;
  }
</style>
