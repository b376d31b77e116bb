<script lang="ts">
  import { t } from '../../../language/index.ts';
  import { Button, Dialog, TextField } from '../../../ui/index.ts';
  import { importing } from './importing.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();
  let text = $state('');

  function preview(): void {
    importing.beginPasted(text);
    onclose();
  }
</script>

<Dialog
  title={t({ en: 'Paste a cut list', es: 'Pegar una lista de corte' })}
  size="medium"
  {onclose}
  onsubmit={preview}
>
  <TextField
    label={t({ en: 'Cut list', es: 'Lista de corte' })}
    hint={t({
      en: 'Copy the rows from a spreadsheet, with their headings, or type one part a line.',
      es: 'Copie las filas de una hoja de cálculo, con sus encabezados, o escriba una pieza por línea.',
    })}
    placeholder={t({
      en: 'Name; Length; Width; Quantity\nDoor; 716; 396; 4\nShelf; 562; 300; 6',
      es: 'Nombre; Largo; Ancho; Cantidad\nPuerta; 716; 396; 4\nEstante; 562; 300; 6',
    })}
    rows={12}
    required
    bind:value={text}
  />
  {#snippet actions()}
    <Button variant="quiet" onclick={onclose}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button variant="primary" type="submit">{t({ en: 'Preview', es: 'Vista previa' })}</Button>
  {/snippet}
</Dialog>
