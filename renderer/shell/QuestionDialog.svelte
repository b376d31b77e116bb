<script lang="ts">
  import { t } from '../language/index.ts';
  import { openQuestion } from '../state/question.svelte.ts';
  import { Button, Dialog } from '../ui/index.ts';

  const question = $derived(openQuestion());
  const answer = (value?: string): void => question?.answer(value);
</script>

{#if question}
  <Dialog title={t(question.title)} size={question.answers.length > 2 ? 'medium' : 'small'} onclose={() => answer()}>
    <p>{t(question.text)}</p>
    {#snippet actions()}
      <Button variant="quiet" onclick={() => answer()}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
      {#each question.answers as { value, label, variant } (value)}
        <Button {variant} onclick={() => answer(value)}>{t(label)}</Button>
      {/each}
    {/snippet}
  </Dialog>
{/if}
