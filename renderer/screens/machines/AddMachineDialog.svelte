<!-- @component The least that gets a machine going: its kind, a name, its table and where it is. -->
<script lang="ts">
  import type { Answer, Api } from '../../../electron/services/api.ts';
  import { messageOf, type Message } from '../../../engine/model/message.ts';
  import { PLAIN_HPGL, type Machine } from '../../../engine/toolpath/machine.ts';
  import { host } from '../../host/host.ts';
  import { sentence, t } from '../../language/index.ts';
  import { attempt } from '../../state/index.ts';
  import { Button, Dialog, Notice, Select, TextField } from '../../ui/index.ts';
  import ConnectionFields from './ConnectionFields.svelte';
  import ConnectionTest from './ConnectionTest.svelte';
  import { machines } from './machines.svelte.ts';
  import TableSize from './TableSize.svelte';
  import { ADD_MACHINE } from './words.ts';

  const { onclose }: { onclose: () => void } = $props();

  let presets = $state.raw<Answer<Api['cutters']['presets']>>([]);
  let presetId = $state<string>();
  let name = $state('');
  let connection = $state(structuredClone(PLAIN_HPGL.connection));
  let table = $state<Machine['table']>({});
  let failure = $state.raw<Message>();

  const preset = $derived(presets.find(({ id }) => id === presetId) ?? presets.at(0));
  const machine: Machine | undefined = $derived(
    preset && { ...preset.machine, name: name.trim() || t(preset.title), connection, table },
  );

  void attempt(async () => (presets = await host.api.cutters.presets()));

  function choose(id: string): void {
    presetId = id;
    table = { ...preset?.machine.table };
  }

  async function add(): Promise<void> {
    try {
      if (machine) await machines.save(machine);
      onclose();
    } catch (error) {
      failure = messageOf(error);
    }
  }
</script>

<Dialog title={t(ADD_MACHINE)} size="medium" {onclose} onsubmit={add}>
  <div class="stack">
    <div class="fields">
      <Select
        label={t({ en: 'Kind of machine', es: 'Tipo de máquina' })}
        value={preset?.id}
        options={presets.map(({ id, title }) => ({ value: id, label: t(title) }))}
        onchange={choose}
      />
      <TextField label={t({ en: 'Name', es: 'Nombre' })} placeholder={preset && t(preset.title)} bind:value={name} />
    </div>
    {#if preset}<p class="small muted">{t(preset.description)}</p>{/if}
    <div class="fields"><TableSize bind:table /></div>
    <ConnectionFields bind:connection />
    {#if machine}<ConnectionTest {machine} />{/if}
    {#if failure}<Notice tone="danger">{sentence(failure)}</Notice>{/if}
  </div>
  {#snippet actions()}
    <Button onclick={onclose}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button type="submit" variant="primary" disabled={!machine}>{t({ en: 'Add', es: 'Añadir' })}</Button>
  {/snippet}
</Dialog>
