<!-- @component A file's parts where they were drawn, with its open outlines marked. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import { boundsOf } from '../../../../engine/geometry/ring.ts';
  import type { FileReport, OpenOutline } from '../../../../engine/import/report.ts';
  import type { Part } from '../../../../engine/model/job.ts';
  import { placeRegion } from '../../../../engine/model/pose.ts';
  import type { Bounds, Point } from '../../../../engine/model/shape.ts';
  import { formatCount, formatFineLength, formatSize, t } from '../../../language/index.ts';
  import { Button, IconButton, Notice, partColourToken } from '../../../ui/index.ts';
  import { linePath, regionPath, viewBoxOf } from '../../../ui/svg-path.ts';

  interface Props {
    report: FileReport;
    parts: readonly Part[];
    /** The place of each id in `parts`. */
    indexes: ReadonlyMap<string, number>;
  }

  /** Of the whole drawing, so that a close-up of a tiny gap still shows where it is. */
  const LEAST_CLOSE_UP = 0.06;

  const { report, parts, indexes }: Props = $props();
  const open = $derived(report.openOutlines);
  const copies = $derived(
    report.drawn.flatMap((pose) => {
      const index = indexes.get(pose.part);
      return index === undefined ? [] : { index, ...placeRegion(parts[index], pose) };
    }),
  );
  const frame = $derived(
    boundsOf([...copies.flatMap(({ outline }) => outline), ...open.flatMap(({ points }) => points)]),
  );
  const size = $derived(formatSize(frame.maxX - frame.minX, frame.maxY - frame.minY));

  let visited = $state(-1);
  const closeUp: OpenOutline | undefined = $derived(open[visited]);

  const looseEnds = ({ points }: OpenOutline): Point[] => [points[0], points[points.length - 1]];
  const dots = $derived(
    open
      .flatMap(looseEnds)
      .map((end) => `${linePath([end], frame)}h0`)
      .join(''),
  );

  function around(outline: OpenOutline): Bounds {
    const { minX, minY, maxX, maxY } = boundsOf(looseEnds(outline));
    const reach = Math.max(
      outline.gap / 2,
      LEAST_CLOSE_UP * Math.max(frame.maxX - frame.minX, frame.maxY - frame.minY),
    );
    return { minX: minX - reach, minY: minY - reach, maxX: maxX + reach, maxY: maxY + reach };
  }
</script>

{#if open.length > 0}
  <Notice
    tone="warning"
    title={formatCount(
      open.length,
      { en: 'outline is open, and will not be cut', es: 'contorno está abierto y no se cortará' },
      { en: 'outlines are open, and will not be cut', es: 'contornos están abiertos y no se cortarán' },
    )}
  >
    {#if closeUp}
      {@const gap = formatFineLength(closeUp.gap)}
      {t({
        en: `No. ${visited + 1}: its ends are ${gap} apart.`,
        es: `N.º ${visited + 1}: sus extremos distan ${gap}.`,
      })}
    {:else}
      {t({ en: 'Red dots mark the loose ends.', es: 'Los puntos rojos marcan los extremos sueltos.' })}
    {/if}
    {#snippet actions()}
      {#if closeUp}
        <IconButton
          icon={Maximize}
          label={t({ en: 'Whole drawing', es: 'Todo el dibujo' })}
          onclick={() => (visited = -1)}
        />
      {/if}
      <Button icon={ZoomIn} onclick={() => (visited = (visited + 1) % open.length)}>
        {closeUp ? t({ en: 'Next', es: 'Siguiente' }) : t({ en: 'Show me', es: 'Ver dónde' })}
      </Button>
    {/snippet}
  </Notice>
{/if}
<figure>
  <svg viewBox={viewBoxOf(closeUp ? around(closeUp) : frame, frame)} aria-hidden="true">
    {#each copies as copy (copy)}
      <path d={regionPath(copy, frame)} fill="var({partColourToken(copy.index)})" stroke="var(--part-edge)" />
    {/each}
    <g fill="none" stroke="var(--danger)" stroke-linecap="round">
      <path d={open.map(({ points }) => linePath(points, frame)).join('')} stroke-width="2" />
      <path d={dots} stroke-width="10" />
    </g>
  </svg>
  <figcaption class="small numeric">
    {t({ en: `The drawing measures ${size}`, es: `El dibujo mide ${size}` })}
  </figcaption>
</figure>

<style>
  figure {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 160px;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--canvas);
  }
  svg {
    flex: 1 1 0;
    min-height: 0;
  }
  path {
    fill-rule: evenodd;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  figcaption {
    padding: 6px;
    font-weight: 560;
    text-align: center;
  }
</style>
