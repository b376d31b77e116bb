<script lang="ts">
  import { LARGEST_COORDINATE, type Machine } from '../../../engine/toolpath/machine.ts';
  import { t } from '../../language/index.ts';
  import { Checkbox, NumberField, Select, TextField } from '../../ui/index.ts';

  let { machine = $bindable() }: { machine: Machine } = $props();

  const SPEED_UNITS = ['cm/s', 'mm/s'] as const;
</script>

<div class="fields">
  <TextField label={t({ en: 'Opening commands', es: 'Órdenes iniciales' })} bind:value={machine.opening} />
  <TextField label={t({ en: 'Closing commands', es: 'Órdenes finales' })} bind:value={machine.closing} />
</div>
<TextField
  label={t({ en: 'Feed command', es: 'Orden de avance' })}
  hint={t({
    en: 'Cuts long markers in frames. Write {distance} for machine units or {mm}, as in PU{distance},0;FR;',
    es: 'Corta marcadas largas por tramos. Escriba {distance} (unidades) o {mm}, como en PU{distance},0;FR;',
  })}
  bind:value={machine.feed}
/>
<div class="fields">
  <NumberField
    label={t({ en: 'Largest coordinate', es: 'Coordenada máxima' })}
    integer
    min={1}
    max={LARGEST_COORDINATE}
    bind:value={machine.maxCoordinate}
  />
  <Select
    label={t({ en: 'Speed is sent in', es: 'La velocidad se envía en' })}
    options={SPEED_UNITS.map((value) => ({ value, label: value }))}
    bind:value={machine.speedUnit}
  />
</div>
<div class="fields">
  <NumberField
    label={t({ en: 'Wait for a connection', es: 'Espera al conectar' })}
    unit="s"
    positive
    max={86400}
    bind:value={machine.connectSeconds}
  />
  <NumberField
    label={t({ en: 'Wait while it takes no data', es: 'Espera si no acepta datos' })}
    unit="s"
    positive
    max={86400}
    bind:value={machine.stallSeconds}
  />
</div>
<Checkbox
  label={t({ en: 'Send each move as a separate PA command', es: 'Enviar cada movimiento en una orden PA aparte' })}
  bind:checked={machine.separateMoves}
/>
