<script lang="ts">
  import { t } from '../../language/index.ts';
  import { Page } from '../../ui/index.ts';
  import CuttingRules from './CuttingRules.svelte';
  import ExpertSettings from './ExpertSettings.svelte';
  import MaterialPanel from './MaterialPanel.svelte';
  import NestButton from './NestButton.svelte';
  import PartsCard from './PartsCard.svelte';
</script>

<Page title={t({ en: 'Set-up', es: 'Preparación' })} hideTitle fill>
  <PartsCard />
  {#snippet aside()}
    <MaterialPanel />
    <CuttingRules />
    <ExpertSettings />
  {/snippet}
  {#snippet next()}<NestButton />{/snippet}
</Page>
