<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { sentence, t } from '../language/index.ts';
  import { notices, type PassingNotice } from '../state/notices.svelte.ts';
  import { Button, IconButton, Notice } from '../ui/index.ts';

  /** Shown anew for each notice, so that it lies above a dialog that has opened since. */
  function raise(stack: HTMLElement): void {
    stack.togglePopover(false);
    stack.togglePopover(notices.shown.length > 0);
  }

  function act(notice: PassingNotice): void {
    notices.dismiss(notice);
    notice.action?.run();
  }
</script>

<div class="notices" popover="manual" {@attach raise}>
  {#each notices.shown as notice (notice)}
    <div class="raised">
      <Notice tone={notice.tone}>
        {sentence(notice.text)}
        {#snippet actions()}
          {#if notice.action}<Button onclick={() => act(notice)}>{t(notice.action.label)}</Button>{/if}
          <IconButton icon={X} label={t({ en: 'Dismiss', es: 'Descartar' })} onclick={() => notices.dismiss(notice)} />
        {/snippet}
      </Notice>
    </div>
  {/each}
</div>

<style>
  /* Bottom left, away from the button that leads to the next step. A screen with a toolbar there sets the lift. */
  .notices {
    inset: auto auto calc(var(--space-4) + var(--notice-lift, 0px)) 108px;
    max-width: min(620px, 70vw);
    padding: 0;
    overflow: visible;
    border: none;
    background: none;
    color: inherit;
  }
  .raised {
    width: fit-content;
    margin-top: var(--space-2);
    border-radius: var(--radius);
    box-shadow: var(--shadow-raised);
  }
</style>
