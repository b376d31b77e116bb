<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FileDown from '@lucide/svelte/icons/file-down';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '../../language/index.ts';
  import { runCommand } from '../../shell/commands.ts';
  import { navigation, openJob } from '../../state/index.ts';
  import { Button, EmptyState, Page } from '../../ui/index.ts';
  import LanguageChoice from '../settings/LanguageChoice.svelte';
  import PasteDialog from '../setup/import/PasteDialog.svelte';
  import Drafts from './Drafts.svelte';
  import RecentJobs from './RecentJobs.svelte';
  import SampleJobs from './SampleJobs.svelte';

  let isPasting = $state(false);
</script>

<Page
  title={t({ en: 'What are we cutting today?', es: '¿Qué cortamos hoy?' })}
  subtitle={t({
    en: 'Open a drawing, nest its parts on your material, and send them to the cutter.',
    es: 'Abra un dibujo, anide sus piezas en el material y envíelas a la máquina de corte.',
  })}
>
  {#snippet actions()}
    {#if openJob.isOpen}
      <Button icon={ArrowRight} onclick={() => navigation.go(navigation.lastStep)}>
        {t({ en: 'Back to the open job', es: 'Volver al trabajo abierto' })}
      </Button>
    {/if}
    <LanguageChoice hideLabel />
  {/snippet}

  <Drafts />
  <div class="ways-in">
    <div class="drop">
      <EmptyState
        icon={FileDown}
        title={t({ en: 'Drop a drawing anywhere', es: 'Suelte un dibujo en cualquier lugar' })}
        text={t({
          en: 'DXF, garment DXF, SVG, HPGL, a cut list or a saved job.',
          es: 'DXF, DXF de patronaje, SVG, HPGL, lista de corte o trabajo.',
        })}
      >
        <Button variant="primary" size="large" icon={FolderOpen} onclick={() => runCommand('open')}>
          {t({ en: 'Open files', es: 'Abrir archivos' })}
        </Button>
        <Button size="large" icon={ClipboardPaste} onclick={() => (isPasting = true)}>
          {t({ en: 'Paste a list', es: 'Pegar lista' })}
        </Button>
        <Button size="large" icon={Plus} onclick={() => runCommand('new')}>
          {t({ en: 'Empty job', es: 'Trabajo vacío' })}
        </Button>
      </EmptyState>
    </div>
    <RecentJobs />
  </div>
  <SampleJobs />
</Page>
{#if isPasting}<PasteDialog onclose={() => (isPasting = false)} />{/if}

<style>
  .ways-in {
    display: grid;
    flex-grow: 1;
    grid-template-columns: 7fr 5fr;
    gap: var(--space-4);
    max-height: 520px;
    margin-bottom: var(--space-1);
  }
  /* A long list scrolls, in place of pushing the samples away. */
  .ways-in > :global(:last-child) {
    contain: size;
  }
  .drop {
    display: flex;
    border: 2px dashed color-mix(in srgb, var(--accent) 55%, var(--surface));
    border-radius: var(--radius-large);
    background: var(--surface);
  }
</style>
