<!-- @component A piece of stock with its holes and zones. A roll is too long to draw, and gets a symbol. -->
<script lang="ts">
  import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
  import { pieceRegion, type Piece } from '../../../engine/remnants/pieces.ts';
  import { t } from '../../language/index.ts';
  import { ShapeThumbnail } from '../../ui/index.ts';

  const { piece, height, grain }: { piece: Piece; height: number; grain?: boolean } = $props();
</script>

<span class="picture" style:height="{height}px">
  {#if piece.kind === 'roll'}
    <svg viewBox="0 0 150 100" class="roll" aria-hidden="true">
      <path d="M4 14H122V94H4z" />
      <path class="body" d="M108 12v76a19 8 0 0 0 38 0V12" />
      <ellipse cx="127" cy="12" rx="19" ry="8" />
      <ellipse class="body" cx="127" cy="12" rx="7" ry="3" />
    </svg>
  {:else}
    <ShapeThumbnail shape={pieceRegion(piece)} zones={piece.zones} width="100%" height="100%" />
  {/if}
  {#if grain}
    <span class="grain" title={t({ en: 'Grain', es: 'Hilo o veta' })}>
      <MoveHorizontal size={16} aria-hidden="true" />
    </span>
  {/if}
</span>

<style>
  .picture {
    position: relative;
    display: block;
    flex: none;
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .roll {
    display: block;
    width: 100%;
    height: 100%;
    fill: var(--part-8);
    stroke: var(--part-edge);
  }
  .roll * {
    vector-effect: non-scaling-stroke;
  }
  .body {
    fill: color-mix(in srgb, var(--part-8) 80%, var(--part-edge));
  }
  .grain {
    position: absolute;
    right: var(--space-1);
    bottom: var(--space-1);
    display: flex;
    padding: 1px 5px;
    border-radius: 99px;
    background: var(--surface);
    color: var(--text-muted);
  }
</style>
