<!-- @component Whether the search goes on, and how it ended. -->
<script lang="ts">
  import type { Message } from '../../../engine/model/message.ts';
  import { formatDuration, sentence, t } from '../../language/index.ts';
  import { Notice, Progress } from '../../ui/index.ts';
  import { nestRun } from './nest-run.svelte.ts';

  const MAY_IMPROVE = { en: 'More time may save more material.', es: 'Con más tiempo puede ahorrar más material.' };
  const STATES = {
    running: [
      { en: 'Nesting…', es: 'Anidando…' },
      { en: 'Stop when you like: the best layout is kept.', es: 'Pare cuando quiera: se queda el mejor trazado.' },
    ],
    finished: [{ en: 'Nesting finished', es: 'Anidado terminado' }, MAY_IMPROVE],
    stopped: [{ en: 'Nesting stopped', es: 'Anidado detenido' }, MAY_IMPROVE],
    optimal: [
      { en: 'Nesting finished', es: 'Anidado terminado' },
      { en: 'No better layout is possible.', es: 'No es posible un trazado mejor.' },
    ],
    earlier: [{ en: 'Current layout', es: 'Trazado actual' }, MAY_IMPROVE],
  } satisfies Record<string, [Message, Message]>;

  const ending = $derived(nestRun.isCurrent ? nestRun.ending : undefined);
  const [title, advice] = $derived(STATES[nestRun.running ? 'running' : (ending ?? 'earlier')]);
</script>

<div class="status">
  <div class="row">
    <h2 aria-live="polite">{t(title)}</h2>
    {#if nestRun.running || ending}<span class="muted numeric">{formatDuration(nestRun.seconds)}</span>{/if}
  </div>
  {#if nestRun.running}<Progress label={t({ en: 'Time used', es: 'Tiempo usado' })} value={nestRun.progress} />{/if}
  {#if nestRun.isCurrent && nestRun.failure}
    <Notice tone="danger">{sentence(nestRun.failure)}</Notice>
  {:else}
    <p class="small muted">{t(advice)}</p>
  {/if}
</div>

<style>
  .status {
    display: grid;
    align-content: space-between;
    gap: var(--space-2);
  }
  .row {
    justify-content: space-between;
  }
</style>
