<script lang="ts">
  import type { Message } from '../../../engine/model/message.ts';
  import { t } from '../../language/index.ts';
  import { Card } from '../../ui/index.ts';

  const MODIFIER = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
  const SHORTCUTS: [Message, ...string[]][] = [
    [{ en: 'Open a drawing or a job', es: 'Abrir un dibujo o un trabajo' }, 'O'],
    [{ en: 'Add parts from a file', es: 'Añadir piezas de un archivo' }, 'I'],
    [{ en: 'Paste a cut list', es: 'Pegar una lista de corte' }, 'V'],
    [{ en: 'Save', es: 'Guardar' }, 'S'],
    [{ en: 'Save as', es: 'Guardar como' }, '⇧', 'S'],
    [{ en: 'Undo', es: 'Deshacer' }, 'Z'],
    [{ en: 'Redo', es: 'Rehacer' }, '⇧', 'Z'],
  ];
</script>

<Card title={t({ en: 'Keyboard', es: 'Teclado' })}>
  <dl>
    {#each SHORTCUTS as [action, ...keys] (action)}
      <dt>{t(action)}</dt>
      <dd>
        {#each [MODIFIER, ...keys] as key (key)}<kbd>{key}</kbd>{/each}
      </dd>
    {/each}
  </dl>
</Card>

<style>
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    gap: 10px;
  }
  dd {
    display: flex;
    justify-content: flex-end;
    gap: var(--space-1);
  }
  kbd {
    min-width: 28px;
    padding: 2px 6px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--surface-sunken);
    font: 560 var(--text-small) / 1.5 var(--font);
    text-align: center;
  }
</style>
