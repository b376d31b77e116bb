<script lang="ts">
  import type { NestedJob } from '../../../engine/model/job.ts';
  import { t } from '../../language/index.ts';
  import { Notice, Page } from '../../ui/index.ts';
  import AddMachineDialog from '../machines/AddMachineDialog.svelte';
  import { machines } from '../machines/machines.svelte.ts';
  import { sentence } from '../machines/words.ts';
  import { CutPlan } from './cut-plan.svelte.ts';
  import ExportMenu from './ExportMenu.svelte';
  import LayoutChoice from './LayoutChoice.svelte';
  import MachineChoice from './MachineChoice.svelte';
  import PathView from './PathView.svelte';
  import ScopeChoice from './ScopeChoice.svelte';
  import SendButton from './SendButton.svelte';
  import SendProgress from './SendProgress.svelte';
  import SendResult from './SendResult.svelte';
  import { cutChoice, sends } from './sends.svelte.ts';

  const { job }: { job: NestedJob } = $props();

  let adding = $state(false);
  let loaded = $state(false);

  const index = $derived(cutChoice.layout);
  const layout = $derived(job.result.layouts[index]);
  const plan = $derived(new CutPlan(job, index, machines.chosen));
  const isSending = $derived(sends.running.some((send) => send.layout === layout));
  const outcome = $derived(isSending ? undefined : sends.outcomeOf(layout));
  const cautions = $derived(plan.isReady ? (plan.preview?.cautions ?? []) : []);

  void machines.load().then(() => (loaded = true));
  $effect(() => void (loaded && plan.refresh()));
</script>

<Page title={t({ en: 'Cut', es: 'Cortar' })} hideTitle fill>
  <div class="row toolbar">
    <LayoutChoice layouts={job.result.layouts} />
    <ExportMenu {job} />
  </div>
  <PathView {plan} />

  {#snippet aside()}
    <MachineChoice disabled={isSending} onadd={() => (adding = true)} />
    {#if plan.refusal}
      <Notice tone="danger" title={t({ en: 'This layout cannot be sent', es: 'No se puede enviar este trazado' })}>
        {sentence(plan.refusal)}
      </Notice>
    {/if}
    {#if plan.machine && plan.preview}<ScopeChoice {plan} disabled={isSending} />{/if}
    {#if outcome}<SendResult {outcome} />{/if}
    {#if cautions.length > 0 && (outcome?.status !== 'sent' || plan.scope !== 'all')}
      <Notice tone="warning">
        {#each cautions as caution (caution.en)}<p>{t(caution)}</p>{/each}
      </Notice>
    {/if}
  {/snippet}

  {#snippet next()}
    {#each sends.running as send (send.progress.id)}<SendProgress {send} />{/each}
    {#if loaded && !isSending}<SendButton {plan} onadd={() => (adding = true)} />{/if}
  {/snippet}
</Page>
{#if adding}<AddMachineDialog onclose={() => (adding = false)} />{/if}

<style>
  .toolbar {
    justify-content: space-between;
  }
</style>
