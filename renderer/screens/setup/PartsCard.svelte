<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import RectangleHorizontal from '@lucide/svelte/icons/rectangle-horizontal';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Shapes from '@lucide/svelte/icons/shapes';
  import { regionArea } from '../../../engine/geometry/ring.ts';
  import { copiesOf } from '../../../engine/import/new-job.ts';
  import { sumOf } from '../../../engine/model/numbers.ts';
  import { labelOf } from '../../../engine/toolpath/laid-parts.ts';
  import { formatArea, formatParts, t } from '../../language/index.ts';
  import { runCommand } from '../../shell/commands.ts';
  import { openJob } from '../../state/index.ts';
  import { Button, Card, EmptyState, IconButton, Menu, TextField } from '../../ui/index.ts';
  import ColumnsHelp from './ColumnsHelp.svelte';
  import PasteDialog from './import/PasteDialog.svelte';
  import PartsTable from './PartsTable.svelte';
  import ShapeDialog from './ShapeDialog.svelte';

  const FEW_PARTS = 8;

  let search = $state('');
  let adding = $state<'rectangle' | 'circle' | 'list'>();
  let isExplaining = $state(false);
  const helpTitle = $derived(t({ en: 'What the columns mean', es: 'Qué significa cada columna' }));
  const stopAdding = (): undefined => (adding = undefined);

  const { parts } = $derived(openJob.job);
  const area = $derived(sumOf(parts, (part) => part.quantity * regionArea(part)));
  const matching = $derived.by(() => {
    const wanted = search.trim().toLowerCase();
    return parts.filter((part) => `${labelOf(part)} ${part.material ?? ''}`.toLowerCase().includes(wanted));
  });

  const waysToAdd = $derived([
    { icon: FolderOpen, label: t({ en: 'From files', es: 'De archivos' }), onselect: () => runCommand('import') },
    {
      icon: ClipboardPaste,
      label: t({ en: 'Paste a cut list', es: 'Pegar una lista' }),
      onselect: () => (adding = 'list'),
    },
    {
      icon: RectangleHorizontal,
      label: t({ en: 'Rectangle', es: 'Rectángulo' }),
      onselect: () => (adding = 'rectangle'),
    },
    { icon: Circle, label: t({ en: 'Circle', es: 'Círculo' }), onselect: () => (adding = 'circle') },
  ]);
</script>

{#if parts.length === 0}
  <Card fill>
    <EmptyState
      icon={Shapes}
      title={t({ en: 'Add the parts to cut', es: 'Añada las piezas que va a cortar' })}
      text={t({
        en: 'Drop a drawing on this window, paste rows from a spreadsheet, or type in simple shapes.',
        es: 'Suelte un dibujo en esta ventana, pegue filas de una hoja de cálculo o escriba formas sencillas.',
      })}
    >
      {#each waysToAdd as { icon, label, onselect }, index (index)}
        <Button variant={index === 0 ? 'primary' : 'secondary'} {icon} onclick={onselect}>{label}</Button>
      {/each}
    </EmptyState>
  </Card>
{:else}
  <Card title="{formatParts(copiesOf(parts))} · {formatArea(area)}" flush fill>
    {#snippet actions()}
      <IconButton icon={CircleQuestionMark} label={helpTitle} onclick={() => (isExplaining = true)} />
      {#if parts.length > FEW_PARTS || search}
        {@const label = t({ en: 'Find a part', es: 'Buscar una pieza' })}
        <TextField type="search" {label} hideLabel placeholder={label} bind:value={search} />
      {/if}
      <Menu icon={Plus} label={t({ en: 'Add parts', es: 'Añadir piezas' })} items={waysToAdd} />
    {/snippet}
    {#if matching.length > 0}
      <PartsTable parts={matching} />
    {:else}
      <EmptyState
        icon={SearchX}
        title={t({ en: 'No part has that name', es: 'Ninguna pieza se llama así' })}
        text={t({ en: 'Type fewer letters, or clear the search.', es: 'Escriba menos letras o borre la búsqueda.' })}
      />
    {/if}
  </Card>
{/if}

{#if isExplaining}<ColumnsHelp title={helpTitle} onclose={() => (isExplaining = false)} />{/if}
{#if adding === 'list'}
  <PasteDialog onclose={stopAdding} />
{:else if adding}
  <ShapeDialog kind={adding} onclose={stopAdding} />
{/if}
