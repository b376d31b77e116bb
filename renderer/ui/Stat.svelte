<!-- @component A figure under its name. -->
<script lang="ts">
  interface Props {
    label: string;
    value: string;
    hint?: string;
    /** For the one figure that matters most. */
    prominent?: boolean;
  }

  const { label, value, hint, prominent }: Props = $props();
</script>

<dl>
  <dt class="small muted">{label}</dt>
  <dd class={['value numeric', { prominent }]}>{value}</dd>
  {#if hint}<dd class="small muted">{hint}</dd>{/if}
</dl>

<style>
  .value {
    font-size: var(--text-title);
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
  .prominent {
    color: var(--accent);
    font-size: var(--text-figure);
  }
</style>
