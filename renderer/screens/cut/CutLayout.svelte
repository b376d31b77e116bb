<script lang="ts">
  import type { NestedJob } from '../../../engine/model/job.ts';
  import { host } from '../../host/host.ts';
  import { sentence, t } from '../../language/index.ts';
  import { Reading } from '../../state/index.ts';
  import { Notice, Page } from '../../ui/index.ts';
  import AddMachineDialog from '../machines/AddMachineDialog.svelte';
  import { machines } from '../machines/machines.svelte.ts';
  import ConfirmCut from '../stock/ConfirmCut.svelte';
  import BeforeCutting from './BeforeCutting.svelte';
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
  const last = $derived(isSending ? undefined : sends.outcomeOf(layout));
  // Good news is stale once the operator prepares another send.
  const outcome = $derived(last?.status === 'sent' && plan.scope !== 'all' ? undefined : last);
  const cautions = $derived(plan.isReady ? (plan.preview?.cautions ?? []) : []);
  const status = new Reading(() => host.api.stock.status({ job }));
  const booking = $derived(status.value?.layouts.at(index));
  const isConfirmed = $derived(booking?.cut !== undefined);
  const keeping = $derived(plan.machine?.remnantCut ? 'straight' : undefined);

  void machines.load().then(() => (loaded = true));
  $effect(() => void (loaded && plan.refresh()));
</script>

<Page title={t({ en: 'Cut', es: 'Corte' })} hideTitle fill>
  <div class="row toolbar">
    <LayoutChoice layouts={job.result.layouts} />
    <ExportMenu {job} />
  </div>
  <PathView {plan} />

  {#snippet aside()}
    {#if !isConfirmed}<BeforeCutting {job} {layout} />{/if}
    <MachineChoice disabled={isSending} onadd={() => (adding = true)} />
    {#if plan.refusal}
      <Notice tone="danger" title={t({ en: 'This layout cannot be sent', es: 'No se puede enviar este trazado' })}>
        {sentence(plan.refusal)}
      </Notice>
    {/if}
    {#if plan.machine && plan.preview}<ScopeChoice {plan} disabled={isSending} />{/if}
    {#if outcome}<SendResult {outcome} {isConfirmed} />{/if}
    {#if cautions.length > 0 && outcome?.status !== 'sent'}
      <Notice tone="warning">
        {#each cautions as caution (caution.en)}<p>{t(caution)}</p>{/each}
      </Notice>
    {/if}
    {#if !isSending}<div class="confirm">
        <ConfirmCut {job} layout={index} prominent={outcome?.status === 'sent'} {keeping} />
      </div>{/if}
  {/snippet}

  {#snippet next()}
    {#each sends.running as send (send.progress.id)}<SendProgress {send} />{/each}
    {#if loaded && !isSending}
      <SendButton {plan} {isConfirmed} disabled={booking?.problem !== undefined} onadd={() => (adding = true)} />
    {/if}
  {/snippet}
</Page>
{#if adding}<AddMachineDialog onclose={() => (adding = false)} />{/if}

<style>
  .toolbar {
    justify-content: space-between;
  }
  .confirm {
    padding-top: var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
