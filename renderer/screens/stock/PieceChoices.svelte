<!-- @component Pieces that are about to enter the stock book, each of which the operator can leave out. -->
<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { pieceSize, type StockLine } from '../../../engine/remnants/pieces.ts';
  import { formatArea, formatNumber } from '../../language/index.ts';
  import { Checkbox } from '../../ui/index.ts';
  import PiecePicture from './PiecePicture.svelte';
  import { sizeText } from './wording.ts';

  interface Props {
    lines: readonly StockLine[];
    /** Indexes into `lines`. */
    leftOut: SvelteSet<number>;
    disabled?: boolean;
  }

  const { lines, leftOut, disabled }: Props = $props();
</script>

<ul class="plain-list">
  {#each lines as { piece, quantity }, index (index)}
    {@const size = pieceSize(piece)}
    <li class={{ out: leftOut.has(index) }}>
      <div class="picture"><PiecePicture {piece} height={92} /></div>
      <Checkbox
        label={sizeText({ ...piece, ...size })}
        hint={(quantity > 1 ? `${formatNumber(quantity)} × ` : '') + formatArea(size.area)}
        {disabled}
        checked={!leftOut.has(index)}
        onchange={(isKept) => (isKept ? leftOut.delete(index) : leftOut.add(index))}
      />
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    gap: var(--space-3);
  }
  .out .picture {
    opacity: 0.35;
  }
</style>
