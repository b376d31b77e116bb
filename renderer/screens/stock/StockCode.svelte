<!-- @component The code of a piece, spaced so that it is easy to copy by hand. -->
<script lang="ts">
  const { code }: { code: string } = $props();
</script>

<strong translate="no">{code}</strong>

<style>
  strong {
    font-weight: 680;
    font-variant-numeric: tabular-nums slashed-zero;
    letter-spacing: 0.06em;
  }
</style>
