<!-- @component A part or a piece of stock, as large as fits. -->
<script lang="ts">
  import { boundsOf } from '../../engine/geometry/ring.ts';
  import type { Mark } from '../../engine/model/drawn-details.ts';
  import type { Zone } from '../../engine/model/job.ts';
  import type { Region } from '../../engine/model/shape.ts';
  import { partColourToken } from './part-colour.ts';
  import { markPath, regionPath, viewBoxOf } from './svg-path.ts';

  interface Props {
    shape: Region;
    /** The part's place in the job, which gives its colour. Without it, the shape is drawn as material. */
    index?: number;
    zones?: readonly Zone[];
    marks?: readonly Mark[];
    /** CSS lengths. */
    width?: string;
    height?: string;
  }

  const { shape, index, zones = [], marks = [], width = '48px', height = width }: Props = $props();
  const frame = $derived(boundsOf(shape.outline));
</script>

<svg viewBox={viewBoxOf(frame)} style:width style:height aria-hidden="true">
  <path
    d={regionPath(shape, frame)}
    fill="var({index === undefined ? '--part-8' : partColourToken(index)})"
    stroke="var({index === undefined ? '--text-muted' : '--part-edge'})"
  />
  {#each zones as zone (zone)}
    <path
      d={regionPath(zone, frame)}
      fill="var({zone.quality > 0 ? '--zone' : '--flaw'})"
      stroke="var(--part-edge)"
      stroke-width="0.5"
    />
  {/each}
  {#each marks as mark (mark)}
    <path
      d={markPath(mark, frame)}
      fill="none"
      stroke="var(--part-edge)"
      stroke-linecap="round"
      stroke-width={mark.kind === 'drill' ? 5 : 1}
    />
  {/each}
</svg>

<style>
  svg {
    display: block;
    flex: none;
  }
  path {
    fill-rule: evenodd;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
</style>
