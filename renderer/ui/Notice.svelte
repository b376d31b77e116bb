<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Tone } from '../state/notices.svelte.ts';

  interface Props {
    tone?: Tone;
    title?: string;
    actions?: Snippet;
    children?: Snippet;
  }

  const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };
  const { tone = 'info', title, actions, children }: Props = $props();
  const token = $derived(tone === 'info' ? 'accent' : tone);
  const Icon = $derived(ICONS[tone]);
</script>

<div
  class="notice"
  style:--tone="var(--{token})"
  style:background="var(--{token}-soft)"
  role={tone === 'danger' ? 'alert' : 'status'}
>
  <Icon size={20} color="var(--tone)" aria-hidden="true" />
  <div class="text">
    {#if title}<strong>{title}</strong>{/if}
    {@render children?.()}
  </div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    border: 1px solid color-mix(in srgb, var(--tone) 35%, var(--surface));
    border-radius: var(--radius);
  }
  .text {
    flex: 1;
    min-width: 0;
    padding-block: 2px;
    overflow-wrap: anywhere;
  }
  strong {
    display: block;
    font-weight: 620;
  }
</style>
