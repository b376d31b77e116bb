<script lang="ts">
  import { t } from '../../language/index.ts';
  import { openJob } from '../../state/index.ts';
  import { Page } from '../../ui/index.ts';
  import CuttingRules from './CuttingRules.svelte';
  import ExpertSettings from './ExpertSettings.svelte';
  import MaterialPanel from './MaterialPanel.svelte';
  import NapCaution from './NapCaution.svelte';
  import NestButton from './NestButton.svelte';
  import PartsCard from './PartsCard.svelte';

  const hasMaterial = $derived(openJob.job.material !== undefined);
  /** Follows the job, but runs ahead of it while a material is still to be chosen. */
  let isFromStock = $derived(hasMaterial);
</script>

<Page title={t({ en: 'Set-up', es: 'Preparación' })} hideTitle fill>
  <NapCaution />
  <PartsCard />
  {#snippet aside()}
    <MaterialPanel bind:isFromStock />
    <CuttingRules />
    <ExpertSettings />
  {/snippet}
  {#snippet next()}<NestButton {isFromStock} />{/snippet}
</Page>
