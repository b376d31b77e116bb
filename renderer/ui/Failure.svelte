<!-- @component Shows why something failed, if it did. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Message } from '../../engine/model/message.ts';
  import { sentence } from '../language/index.ts';
  import Notice from './Notice.svelte';

  const { of, actions }: { of?: Message; actions?: Snippet } = $props();
</script>

{#if of}<Notice tone="danger" {actions}>{sentence(of)}</Notice>{/if}
