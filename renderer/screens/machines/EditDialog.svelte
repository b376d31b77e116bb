<!-- @component Changes one section of a profile. Nothing is kept until Save. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf, type Message } from '../../../engine/model/message.ts';
  import type { Machine } from '../../../engine/toolpath/machine.ts';
  import { sentence, t } from '../../language/index.ts';
  import { Button, Dialog, Notice, TextField } from '../../ui/index.ts';
  import CommandFields from './CommandFields.svelte';
  import ConnectionFields from './ConnectionFields.svelte';
  import ConnectionTest from './ConnectionTest.svelte';
  import { machines } from './machines.svelte.ts';
  import PathFields from './PathFields.svelte';
  import { SECTION_TITLES, type Section } from './sections.ts';
  import TableFields from './TableFields.svelte';
  import ToolFields from './ToolFields.svelte';

  const { machine, section, onclose }: { machine: Machine; section: Section; onclose: () => void } = $props();

  let draft = $state(untrack(() => structuredClone(machine)));
  let failure = $state.raw<Message>();

  async function save(): Promise<void> {
    try {
      await machines.save(draft, machine.name);
      onclose();
    } catch (error) {
      failure = messageOf(error);
    }
  }
</script>

<Dialog title={t(SECTION_TITLES[section])} size="medium" {onclose} onsubmit={save}>
  <div class="stack">
    {#if section === 'connection'}
      <TextField label={t({ en: 'Name', es: 'Nombre' })} required bind:value={draft.name} />
      <ConnectionFields bind:connection={draft.connection} />
      <ConnectionTest machine={draft} />
    {:else if section === 'table'}
      <TableFields bind:machine={draft} />
    {:else if section === 'tools'}
      <ToolFields bind:tools={draft.tools} />
    {:else if section === 'path'}
      <PathFields bind:machine={draft} />
    {:else}
      <CommandFields bind:machine={draft} />
    {/if}
    {#if failure}<Notice tone="danger">{sentence(failure)}</Notice>{/if}
  </div>
  {#snippet actions()}
    <Button onclick={onclose}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button type="submit" variant="primary">{t({ en: 'Save', es: 'Guardar' })}</Button>
  {/snippet}
</Dialog>
