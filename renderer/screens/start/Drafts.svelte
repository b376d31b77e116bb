<!-- @component Offers the work that was autosaved before a crash, the newest first. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { host, type Draft } from '../../host/host.ts';
  import { formatDateTime, formatParts, t } from '../../language/index.ts';
  import { ask, attempt, jobTitle } from '../../state/index.ts';
  import { recoverDraft } from '../../state/saved-jobs.ts';
  import { Button, Notice } from '../../ui/index.ts';

  let drafts = $state.raw<Draft[]>([]);

  async function load(): Promise<void> {
    drafts = (await attempt(() => host.drafts())) ?? [];
  }

  async function discard(draft: Draft): Promise<void> {
    const name = jobTitle(draft.jobName);
    const answer = await ask({
      title: { en: `Discard “${name}”?`, es: `¿Descartar «${name}»?` },
      text: {
        en: 'Its unsaved changes cannot be brought back.',
        es: 'Sus cambios sin guardar no se podrán recuperar.',
      },
      answers: [{ value: 'discard', label: { en: 'Discard', es: 'Descartar' }, variant: 'danger' }],
    });
    if (answer) await attempt(() => host.discardDraft(draft)).then(load);
  }

  onMount(load);
</script>

{#if drafts.length > 0}
  <div class="stack">
    {#each drafts as draft (draft.id)}
      {@const name = jobTitle(draft.jobName)}
      <Notice
        tone="warning"
        title={t({
          en: `“${name}” was not saved, but Retazo kept it`,
          es: `«${name}» no se guardó, pero Retazo lo conserva`,
        })}
      >
        {formatParts(draft.parts)} · {formatDateTime(draft.at)}
        {#snippet actions()}
          <Button variant="quiet" onclick={() => discard(draft)}>{t({ en: 'Discard', es: 'Descartar' })}</Button>
          <Button onclick={() => recoverDraft(draft)}>{t({ en: 'Recover', es: 'Recuperar' })}</Button>
        {/snippet}
      </Notice>
    {/each}
  </div>
{/if}

<style>
  div {
    flex: none;
    max-height: 140px;
    overflow-y: auto;
  }
</style>
