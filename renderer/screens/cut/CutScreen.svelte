<script lang="ts">
  import Scissors from '@lucide/svelte/icons/scissors';
  import { isNested } from '../../../engine/model/job.ts';
  import { t } from '../../language/index.ts';
  import { navigation, openJob } from '../../state/index.ts';
  import { Button, EmptyState, Page } from '../../ui/index.ts';
  import CutLayout from './CutLayout.svelte';
  import SendProgress from './SendProgress.svelte';
  import { sends } from './sends.svelte.ts';

  const { job } = $derived(openJob);
</script>

{#snippet running()}
  {#each sends.running as send (send.progress.id)}<SendProgress {send} />{/each}
{/snippet}

{#if isNested(job) && job.result.layouts.length > 0}
  <CutLayout {job} />
{:else}
  <Page title={t({ en: 'Cut', es: 'Corte' })} hideTitle fill next={sends.running.length > 0 ? running : undefined}>
    <EmptyState
      icon={Scissors}
      title={t({ en: 'Nothing to cut yet', es: 'Aún no hay nada que cortar' })}
      text={t({
        en: 'Nest the parts first. Their layouts are sent from here.',
        es: 'Anide primero las piezas. Sus trazados se envían desde aquí.',
      })}
    >
      <Button variant="primary" onclick={() => navigation.go('setup')}>
        {t({ en: 'Go to set-up', es: 'Ir a la preparación' })}
      </Button>
    </EmptyState>
  </Page>
{/if}
