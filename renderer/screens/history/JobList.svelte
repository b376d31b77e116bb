<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { JOB_STATUSES, STATUS_NAMES, type JobStatus } from '../../../engine/model/booking.ts';
  import { host } from '../../host/host.ts';
  import { formatCost, formatDateTime, formatNumber, formatPercent, t } from '../../language/index.ts';
  import { attempt, jobTitle, navigation, Reading } from '../../state/index.ts';
  import { Button, Card, EmptyState, Failure, Select, Table, TextField } from '../../ui/index.ts';
  import { reopen, repeat } from './job-actions.ts';
  import JobDialog from './JobDialog.svelte';
  import StatusBadge from './StatusBadge.svelte';

  const PAGE = 100;
  let { search = $bindable(), status = $bindable() }: { search: string; status?: JobStatus } = $props();
  let limit = $state(PAGE);
  let openedId = $state<string>();
  const history = new Reading(() => host.api.history.list({ search, status, limit }));
  const entries = $derived(history.value ?? []);
  const opened = $derived(entries.find(({ id }) => id === openedId));
  const isFiltered = $derived(search !== '' || status !== undefined);
  const searchLabel = $derived(
    t({
      en: 'Search by job, part, material, code or machine',
      es: 'Buscar por trabajo, pieza, material, código o máquina',
    }),
  );
</script>

<div class="filters">
  <TextField type="search" label={searchLabel} hideLabel placeholder={searchLabel} bind:value={search} />
  <Select
    label={t({ en: 'Status', es: 'Estado' })}
    hideLabel
    options={[
      { value: undefined, label: t({ en: 'All jobs', es: 'Todos los trabajos' }) },
      ...JOB_STATUSES.map((value) => ({ value, label: t(STATUS_NAMES[value]) })),
    ]}
    bind:value={status}
  />
</div>
<Failure of={history.failure} />
{#if entries.length > 0}
  <Card flush fill>
    <Table label={t({ en: 'Jobs', es: 'Trabajos' })}>
      <thead>
        <tr>
          <th>{t({ en: 'Job', es: 'Trabajo' })}</th>
          <th>{t({ en: 'Material', es: 'Material' })}</th>
          <th>{t({ en: 'Status', es: 'Estado' })}</th>
          <th class="end">{t({ en: 'Parts', es: 'Piezas' })}</th>
          <th class="end">{t({ en: 'Yield', es: 'Aprovechamiento' })}</th>
          <th class="end">{t({ en: 'Cost', es: 'Coste' })}</th>
          <td></td>
        </tr>
      </thead>
      <tbody>
        {#each entries as entry (entry.id)}
          <tr>
            <th scope="row">
              <button type="button" class="name" onclick={() => (openedId = entry.id)}>
                <strong>{jobTitle(entry.name)}</strong>
                <span class="small muted numeric">{formatDateTime(entry.createdAt)}</span>
              </button>
            </th>
            <td class="material">{entry.material ?? '–'}</td>
            <td><StatusBadge {entry} /></td>
            <td class="end">{formatNumber(entry.placed)}</td>
            <td class="end">{formatPercent(entry.yield)}</td>
            <td class="end">{entry.cost === null ? '–' : formatCost(entry.cost)}</td>
            <td class="end">
              <Button variant="quiet" onclick={() => attempt(() => repeat(entry))}>
                {t({ en: 'Repeat', es: 'Repetir' })}
              </Button>
              <Button onclick={() => attempt(() => reopen(entry))}>{t({ en: 'Reopen', es: 'Reabrir' })}</Button>
            </td>
          </tr>
        {/each}
        {#if entries.length >= limit}
          <tr>
            <td colspan="7">
              <Button variant="quiet" wide onclick={() => (limit += PAGE)}>
                {t({ en: 'Show older jobs', es: 'Mostrar trabajos anteriores' })}
              </Button>
            </td>
          </tr>
        {/if}
      </tbody>
    </Table>
  </Card>
{:else if history.value && isFiltered}
  <EmptyState
    icon={SearchX}
    title={t({ en: 'No job matches', es: 'Ningún trabajo coincide' })}
    text={t({ en: 'Try fewer words, or another status.', es: 'Pruebe con menos palabras o con otro estado.' })}
  >
    <Button onclick={() => ([search, status] = ['', undefined])}>
      {t({ en: 'Show all jobs', es: 'Mostrar todos' })}
    </Button>
  </EmptyState>
{:else if history.value}
  <EmptyState
    icon={History}
    title={t({ en: 'No jobs yet', es: 'Aún no hay trabajos' })}
    text={t({
      en: 'Every job that you nest is kept here, to be reopened or repeated.',
      es: 'Cada trabajo que anide se guarda aquí, para reabrirlo o repetirlo.',
    })}
  >
    <Button variant="primary" onclick={() => navigation.go('start')}>
      {t({ en: 'Start a job', es: 'Empezar un trabajo' })}
    </Button>
  </EmptyState>
{/if}

{#if opened}<JobDialog entry={opened} onclose={() => (openedId = undefined)} />{/if}

<style>
  .filters {
    display: grid;
    grid-template-columns: minmax(0, 480px) 210px;
    gap: var(--space-2);
  }
  .name {
    display: flex;
    flex-direction: column;
    justify-content: center;
    width: 100%;
    min-height: var(--target);
    padding: 0;
    border: none;
    background: none;
    text-align: start;
  }
  .name,
  .material {
    overflow-wrap: anywhere;
  }
  strong {
    color: var(--accent);
    font-weight: 600;
  }
  .name:hover strong {
    text-decoration: underline;
  }
</style>
