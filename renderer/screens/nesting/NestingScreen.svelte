<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import PackageX from '@lucide/svelte/icons/package-x';
  import Play from '@lucide/svelte/icons/play';
  import Scissors from '@lucide/svelte/icons/scissors';
  import Square from '@lucide/svelte/icons/square';
  import { isNested } from '../../../engine/model/job.ts';
  import { summarize } from '../../../engine/nest/summary.ts';
  import { t } from '../../language/index.ts';
  import { navigation, openJob } from '../../state/index.ts';
  import { Button, EmptyState, Notice, Page } from '../../ui/index.ts';
  import { unplacedTitle } from './figures.ts';
  import LiveLayouts from './LiveLayouts.svelte';
  import { nestRun } from './nest-run.svelte.ts';
  import NotNested from './NotNested.svelte';
  import ProgressChart from './ProgressChart.svelte';
  import RunStatus from './RunStatus.svelte';
  import Totals from './Totals.svelte';

  const title = $derived(t({ en: 'Nesting', es: 'Anidado' }));
  const job = $derived(nestRun.preview ?? (isNested(openJob.job) ? openJob.job : undefined));
  const summary = $derived(job && summarize(job, job.result));
  const { running, isCurrent, steps, seconds } = $derived(nestRun);
  /** Fresh from the verifier, with nothing left over: there is no need to look before cutting. */
  const isReady = $derived(isCurrent && nestRun.ending !== undefined && summary?.unplaced === 0);
</script>

{#if job || running}
  <Page {title} hideTitle fill>
    {#if job && summary && summary.placed > 0}
      <LiveLayouts {job} {summary} />
    {:else if running}
      <EmptyState
        icon={Hourglass}
        title={t({ en: 'Looking for a first layout', es: 'Buscando un primer trazado' })}
        text={t({ en: 'It will appear here, and go on improving.', es: 'Aparecerá aquí y seguirá mejorando.' })}
      />
    {:else}
      <EmptyState
        icon={PackageX}
        title={t({ en: 'No part was placed', es: 'No se colocó ninguna pieza' })}
        text={t({ en: 'Choose Review to see why.', es: 'Pulse Revisar para ver por qué.' })}
      />
    {/if}

    {#snippet aside()}
      <RunStatus />
      {#if job && summary}
        {#if summary.unplaced > 0}<Notice tone="warning" title={unplacedTitle(summary.unplaced)} />{/if}
        <Totals {job} {summary} />
        {#if isCurrent && steps.length > (running ? 0 : 1)}
          <ProgressChart {job} {steps} {seconds} span={running ? Math.max(seconds, nestRun.plannedSeconds) : seconds} />
        {/if}
      {/if}
    {/snippet}

    {#snippet next()}
      {#if !running}
        <div class="fields">
          <Button icon={Play} disabled={isCurrent && nestRun.ending === 'optimal'} onclick={() => nestRun.keepGoing()}>
            {t({ en: 'Keep going', es: 'Seguir' })}
          </Button>
          {#if isReady}
            <Button icon={Scissors} onclick={() => navigation.go('cut')}>
              {t({ en: 'Cut now', es: 'Cortar ya' })}
            </Button>
          {/if}
        </div>
      {/if}
      <!-- One button for both, so that the keyboard's focus stays on it when the run ends. -->
      <Button
        variant="primary"
        size="large"
        wide
        icon={running ? Square : ArrowRight}
        onclick={() => (running ? nestRun.stop() : navigation.go('review'))}
      >
        {t(running ? { en: 'Stop', es: 'Parar' } : { en: 'Review the layout', es: 'Revisar el trazado' })}
      </Button>
    {/snippet}
  </Page>
{:else}
  <Page {title} hideTitle fill><NotNested failure={isCurrent ? nestRun.failure : undefined} /></Page>
{/if}
