<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Answer, Api } from '../../../electron/services/api.ts';
  import type { Message } from '../../../engine/model/message.ts';
  import { host } from '../../host/host.ts';
  import { formatDateTime, t } from '../../language/index.ts';
  import { ask, notices, Reading, Task } from '../../state/index.ts';
  import { Button, Dialog, Failure, IconButton, Table } from '../../ui/index.ts';

  const REASONS: Record<Answer<Api['stock']['backUp']>['reason'], Message> = {
    daily: { en: 'Daily', es: 'Diaria' },
    manual: { en: 'Made by hand', es: 'Manual' },
    'before-upgrade': { en: 'Before an update', es: 'Antes de actualizar' },
    'before-restore': { en: 'Before a restore', es: 'Antes de restaurar' },
  };

  const { onclose }: { onclose: () => void } = $props();
  const { stock } = host.api;
  const backups = new Reading(() => stock.backups());
  const task = new Task();

  async function restore(backup: { name: string; base64?: string }): Promise<void> {
    const answer = await ask({
      title: { en: 'Go back to this backup?', es: '¿Volver a esta copia?' },
      text: {
        en: 'Stock and history will be as they were then. A copy of how they are now is kept first.',
        es: 'Las existencias y el historial quedarán como estaban entonces. Antes se guarda una copia de su estado actual.',
      },
      answers: [{ value: 'restore', label: { en: 'Restore', es: 'Restaurar' }, variant: 'danger' }],
    });
    if (!answer) return;
    await stock.restore(backup);
    notices.show('success', { en: 'The backup has been restored.', es: 'Se ha restaurado la copia.' });
    onclose();
  }

  async function restoreFile(): Promise<void> {
    const [file] = await host.chooseFiles(['db'], { multiple: false });
    if (file) await task.run(() => restore(file));
  }
</script>

<Dialog title={t({ en: 'Backups', es: 'Copias de seguridad' })} size="medium" {onclose}>
  <p class="muted">
    {t({
      en: 'Retazo copies the stock and the history on each day that they change. Now and then, save a copy on another disk too.',
      es: 'Retazo copia las existencias y el historial cada día en que cambian. De vez en cuando, guarde también una copia en otro disco.',
    })}
  </p>
  {#if backups.value?.length}
    <Table label={t({ en: 'Backups', es: 'Copias de seguridad' })}>
      <thead>
        <tr><th>{t({ en: 'Made', es: 'Fecha' })}</th><th>{t({ en: 'Kind', es: 'Tipo' })}</th><td></td></tr>
      </thead>
      <tbody>
        {#each backups.value as { name, at, reason } (name)}
          <tr>
            <th scope="row" class="numeric">{formatDateTime(at)}</th>
            <td>{t(REASONS[reason])}</td>
            <td>
              <div class="row">
                <IconButton
                  icon={Download}
                  label={t({ en: 'Save a copy elsewhere', es: 'Guardar una copia en otro lugar' })}
                  onclick={() => task.run(async () => host.saveFiles([await stock.backupFile({ name })]))}
                />
                <Button onclick={() => task.run(() => restore({ name }))}>
                  {t({ en: 'Restore', es: 'Restaurar' })}
                </Button>
              </div>
            </td>
          </tr>
        {/each}
      </tbody>
    </Table>
  {:else if backups.value}
    <p>{t({ en: 'There are no backups yet.', es: 'Aún no hay copias.' })}</p>
  {/if}
  <Failure of={task.failure ?? backups.failure} />
  {#snippet actions()}
    <Button onclick={restoreFile}>{t({ en: 'Restore from a file…', es: 'Restaurar de un archivo…' })}</Button>
    <Button variant="primary" busy={task.busy} onclick={() => task.run(() => stock.backUp().then(backups.refresh))}>
      {t({ en: 'Back up now', es: 'Hacer una copia ahora' })}
    </Button>
  {/snippet}
</Dialog>

<style>
  .row {
    justify-content: flex-end;
  }
</style>
