<!-- @component A part's picture, name and real size. -->
<script lang="ts">
  import { boundsOf } from '../../../engine/geometry/ring.ts';
  import type { Part } from '../../../engine/model/job.ts';
  import { labelOf } from '../../../engine/toolpath/laid-parts.ts';
  import { formatSize } from '../../language/index.ts';
  import { ShapeThumbnail } from '../../ui/index.ts';

  const { part, index, large }: { part: Part; index: number; large?: boolean } = $props();
  const { minX, minY, maxX, maxY } = $derived(boundsOf(part.outline));
  /** A garment file often only numbers its materials, so the word is added where there is room. */
  const material = $derived(large ? part.material?.replace(/^\d+$/, 'material $&') : part.material);
</script>

<span class="label">
  <ShapeThumbnail shape={part} {index} width={large ? '112px' : '48px'} height={large ? '88px' : '44px'} />
  <span class="text">
    <strong>{labelOf(part)}</strong>
    <span class="small muted numeric truncate">
      {formatSize(maxX - minX, maxY - minY)}{material && ` · ${material}`}
    </span>
  </span>
</span>

<style>
  .label {
    display: flex;
    align-items: center;
    gap: 10px;
    min-width: 0;
  }
  .text {
    display: grid;
  }
  strong {
    font-weight: 600;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
</style>
