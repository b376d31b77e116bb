<script lang="ts">
  import type { Message } from '../../engine/model/message.ts';
  import { t } from '../language/index.ts';
  import { nestRun } from '../screens/nesting/nest-run.svelte.ts';
  import { JOB_STEPS, navigation, type JobStep } from '../state/navigation.svelte.ts';

  const NAMES: Record<JobStep, Message> = {
    setup: { en: 'Set-up', es: 'Preparación' },
    nesting: { en: 'Nesting', es: 'Anidado' },
    review: { en: 'Review', es: 'Revisión' },
    cut: { en: 'Cut', es: 'Corte' },
  };
</script>

<nav aria-label={t({ en: 'Steps of the job', es: 'Pasos del trabajo' })}>
  {#each JOB_STEPS as step, index (step)}
    <button
      disabled={step === 'cut' && nestRun.running}
      aria-current={navigation.screen === step ? 'step' : undefined}
      onclick={() => navigation.go(step)}
    >
      <span class="numeric" aria-hidden="true">{index + 1}</span>{t(NAMES[step])}
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    align-self: stretch;
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 0 clamp(8px, 3vw - 22px, 16px);
    border: none;
    outline-offset: -3px;
    background: none;
    color: var(--text-muted);
    font-weight: 600;
    white-space: nowrap;
  }
  button:disabled {
    opacity: 0.42;
    cursor: default;
  }
  button:enabled:hover {
    color: var(--text);
  }
  span {
    display: grid;
    place-items: center;
    width: 26px;
    height: 26px;
    border: 1px solid var(--border-strong);
    border-radius: 50%;
    font-size: var(--text-small);
  }
  [aria-current] {
    box-shadow: inset 0 -3px var(--accent);
    color: var(--text);
  }
  [aria-current] span {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
