<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { formatArea, t } from '../../language/index.ts';
  import { Button } from '../../ui/index.ts';
  import type { Material } from './book.ts';
  import { formatRemnants } from './wording.ts';

  interface Props {
    materials: readonly Material[];
    chosen?: Material;
    onchoose: (material: Material) => void;
    onnew: () => void;
  }

  const { materials, chosen, onchoose, onnew }: Props = $props();
</script>

<nav class="stack" aria-label={t({ en: 'Materials', es: 'Materiales' })}>
  <ul class="plain-list">
    {#each materials as material (material.id)}
      <li>
        <button type="button" class="tile" aria-current={material.id === chosen?.id} onclick={() => onchoose(material)}>
          <strong>{material.name}</strong>
          <span class="small muted numeric">
            {#if material.area > 0}
              {formatArea(material.area)}{material.remnants > 0 ? ` · ${formatRemnants(material.remnants)}` : ''}
            {:else}
              {t({ en: 'Out of stock', es: 'Sin existencias' })}
            {/if}
          </span>
        </button>
      </li>
    {/each}
  </ul>
  <Button icon={Plus} onclick={onnew}>{t({ en: 'New material', es: 'Nuevo material' })}</Button>
</nav>

<style>
  nav {
    flex: none;
    gap: var(--space-2);
    width: 250px;
  }
  ul {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    margin: -5px -5px 0;
    padding: 5px;
    overflow: auto;
  }
  .tile {
    display: flex;
    flex-direction: column;
    align-items: stretch;
    width: 100%;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
</style>
