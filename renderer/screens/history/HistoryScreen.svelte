<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import Download from '@lucide/svelte/icons/download';
  import List from '@lucide/svelte/icons/list';
  import type { JobStatus } from '../../../engine/model/booking.ts';
  import { host } from '../../host/host.ts';
  import { t } from '../../language/index.ts';
  import { attempt, settings } from '../../state/index.ts';
  import { Button, Page, Segmented } from '../../ui/index.ts';
  import JobList from './JobList.svelte';
  import Totals from './Totals.svelte';

  let table = $state<'jobs' | 'totals'>('jobs');
  let search = $state('');
  let status = $state<JobStatus>();

  async function saveCsv(): Promise<void> {
    await host.saveFiles([await host.api.history.csv({ table, search, status, language: settings.language })]);
  }
</script>

<Page title={t({ en: 'History', es: 'Historial' })} fill>
  {#snippet actions()}
    <Segmented
      label={t({ en: 'View', es: 'Vista' })}
      hideLabel
      options={[
        { value: 'jobs', label: t({ en: 'Jobs', es: 'Trabajos' }), icon: List },
        { value: 'totals', label: t({ en: 'Totals', es: 'Totales' }), icon: ChartColumn },
      ] as const}
      bind:value={table}
    />
    <Button icon={Download} onclick={() => attempt(saveCsv)}>{t({ en: 'Export CSV', es: 'Exportar CSV' })}</Button>
  {/snippet}
  {#if table === 'jobs'}<JobList bind:search bind:status />{:else}<Totals />{/if}
</Page>
