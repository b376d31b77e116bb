<script lang="ts">
  import { LPD_PORT, parseAddress, RAW_PORT, type Connection } from '../../../engine/toolpath/machine.ts';
  import { t } from '../../language/index.ts';
  import { NumberField, Segmented, TextField } from '../../ui/index.ts';
  import { CONNECTIONS } from './words.ts';

  let { connection = $bindable() }: { connection: Connection } = $props();

  const KINDS = ['tcp', 'lpd', 'folder'] as const;

  function changeKind(kind: Connection['kind']): void {
    const host = connection.kind === 'folder' ? '' : connection.host;
    if (kind === 'folder') connection = { kind, folder: '' };
    else connection = kind === 'tcp' ? { kind, host, port: RAW_PORT } : { kind, host, port: LPD_PORT, queue: 'lp' };
  }

  /** Manuals print the port after the address, so that is accepted too. */
  function takeAddress(text: string): void {
    const address = parseAddress(text);
    if (address && connection.kind !== 'folder') {
      connection = { ...connection, host: address.host, port: address.port ?? connection.port };
    }
  }
</script>

<Segmented
  label={t({ en: 'Connected by', es: 'Conectada por' })}
  value={connection.kind}
  options={KINDS.map((value) => ({ value, label: t(CONNECTIONS[value]) }))}
  onchange={changeKind}
/>
{#if connection.kind === 'folder'}
  <TextField
    label={t({ en: 'Folder', es: 'Carpeta' })}
    hint={t({
      en: "The full path of the folder that the machine's own program takes files from.",
      es: 'La ruta completa de la carpeta de la que toma archivos el programa de la máquina.',
    })}
    bind:value={connection.folder}
  />
{:else}
  <div class="address">
    <TextField
      label={t({ en: 'Address', es: 'Dirección' })}
      hint={t({ en: "The IP address on the machine's panel.", es: 'La dirección IP que muestra su panel.' })}
      bind:value={connection.host}
      onchange={takeAddress}
    />
    <NumberField label={t({ en: 'Port', es: 'Puerto' })} integer min={1} max={65535} bind:value={connection.port} />
    {#if connection.kind === 'lpd'}
      <TextField label={t({ en: 'Queue', es: 'Cola' })} required bind:value={connection.queue} />
    {/if}
  </div>
{/if}

<style>
  .address {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-columns: 110px;
    grid-auto-flow: column;
    align-items: start;
    gap: var(--space-3);
  }
</style>
