<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';

  interface Props extends Omit<ComponentProps<typeof Button>, 'children'> {
    icon: LucideIcon;
    /** Read aloud, and shown as a tooltip. */
    label: string;
  }

  const { label, ...rest }: Props = $props();
</script>

<Button variant="quiet" aria-label={label} title={label} {...rest} />
