<!-- @component The remnants of one cut, with the codes to write on them. -->
<script lang="ts">
  import Tag from '@lucide/svelte/icons/tag';
  import { host } from '../../host/host.ts';
  import { t } from '../../language/index.ts';
  import { attempt, Reading } from '../../state/index.ts';
  import { Button } from '../../ui/index.ts';
  import { saveLabels } from './labels.ts';
  import PiecePicture from './PiecePicture.svelte';
  import StockCode from './StockCode.svelte';
  import { sizeText } from './wording.ts';

  const { codes }: { codes: string[] } = $props();
  const remnants = new Reading(() => host.api.stock.details({ codes }));
</script>

<p class="small muted">{t({ en: 'Write each code on its remnant:', es: 'Escriba cada código en su retazo:' })}</p>
<ul class="plain-list stack" aria-label={t({ en: 'New remnants', es: 'Retazos nuevos' })}>
  {#each remnants.value ?? [] as remnant (remnant.id)}
    <li>
      <PiecePicture piece={remnant.piece} height={64} />
      <div>
        <p class="code"><StockCode code={remnant.id} /></p>
        <p class="small muted numeric">{sizeText(remnant)}</p>
      </div>
    </li>
  {/each}
</ul>
<Button icon={Tag} disabled={!remnants.value} onclick={() => attempt(() => saveLabels(remnants.value ?? []))}>
  {t({ en: 'Labels to print', es: 'Etiquetas para imprimir' })}
</Button>

<style>
  ul {
    gap: var(--space-2);
  }
  li {
    display: grid;
    grid-template-columns: 104px minmax(0, 1fr);
    align-items: center;
    gap: var(--space-3);
  }
  .code {
    font-size: var(--text-title);
  }
</style>
