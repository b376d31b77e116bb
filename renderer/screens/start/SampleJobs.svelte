<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import LayoutThumbnail from '../../canvas/LayoutThumbnail.svelte';
  import { t } from '../../language/index.ts';
  import { openAnotherJob } from '../../state/index.ts';
  import { nestRun } from '../nesting/nest-run.svelte.ts';
  import { jobToNest, sampleName, SAMPLES, type Sample } from './samples.ts';

  async function nest(sample: Sample): Promise<void> {
    if (await openAnotherJob(jobToNest(sample))) nestRun.start();
  }
</script>

<section class="stack">
  <h2>{t({ en: 'Try a sample: one click nests it', es: 'Pruebe un ejemplo: se anida con un clic' })}</h2>
  <div class="samples">
    {#each SAMPLES as sample (sample)}
      {@const layout = sample.job.result?.layouts[0]}
      <button class="tile" onclick={() => nest(sample)}>
        <span class="picture">
          {#if layout}<LayoutThumbnail job={sample.job} {layout} />{/if}
        </span>
        <strong>{sampleName(sample.job)}</strong>
        <span class="play"><Play size={16} fill="currentColor" aria-hidden="true" /></span>
        <span class="small muted">{t(sample.description)}</span>
      </button>
    {/each}
  </div>
</section>

<style>
  .samples {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: var(--space-4);
  }
  button {
    display: grid;
    grid-template-columns: 1fr auto;
    align-content: start;
  }
  .picture {
    grid-column: span 2;
    height: clamp(120px, 20vh, 230px);
    margin-bottom: var(--space-3);
    padding: 6px;
    border-radius: var(--radius);
    background: var(--canvas);
  }
  strong {
    font-weight: 620;
  }
  .play {
    display: grid;
    grid-row: span 2;
    place-items: center;
    width: 36px;
    height: 36px;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  button:hover .play {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
