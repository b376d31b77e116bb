<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import { isNested } from '../../../engine/model/job.ts';
  import { t } from '../../language/index.ts';
  import { openJob } from '../../state/index.ts';
  import { Button, EmptyState, Page } from '../../ui/index.ts';
  import { nestRun } from '../nesting/nest-run.svelte.ts';
  import NotNested from '../nesting/NotNested.svelte';
  import Review from './Review.svelte';

  const title = $derived(t({ en: 'Review', es: 'Revisión' }));
  const job = $derived(openJob.job);
</script>

{#if nestRun.running}
  <Page {title} hideTitle fill>
    <EmptyState
      icon={Hourglass}
      title={t({ en: 'Nesting is under way', es: 'El anidado está en marcha' })}
      text={t({
        en: 'The layout can be reviewed when it ends. Stop now to take the best so far.',
        es: 'Podrá revisar el trazado cuando termine. Pare ahora para quedarse con el mejor hasta el momento.',
      })}
    >
      <Button variant="primary" onclick={() => nestRun.stop()}>{t({ en: 'Stop', es: 'Parar' })}</Button>
    </EmptyState>
  </Page>
{:else if isNested(job)}
  {#key openJob.serial}<Review {job} {title} />{/key}
{:else}
  <Page {title} hideTitle fill><NotNested /></Page>
{/if}
