<!-- @component What can be done to the selected part. -->
<script lang="ts">
  import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
  import ArrowLeftToLine from '@lucide/svelte/icons/arrow-left-to-line';
  import ArrowRightToLine from '@lucide/svelte/icons/arrow-right-to-line';
  import ArrowUpToLine from '@lucide/svelte/icons/arrow-up-to-line';
  import FlipHorizontal2 from '@lucide/svelte/icons/flip-horizontal-2';
  import Pin from '@lucide/svelte/icons/pin';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { canFlip } from '../../../engine/editing/edits.ts';
  import { canTurn, turnsFinely } from '../../../engine/editing/poses.ts';
  import type { Message } from '../../../engine/model/message.ts';
  import type { Point } from '../../../engine/model/shape.ts';
  import { t } from '../../language/index.ts';
  import { Button, IconButton, Menu, NumberField } from '../../ui/index.ts';
  import type { Editor, Selection } from './editor.svelte.ts';
  import { destinationsIn } from './names.ts';

  const { editor, selection }: { editor: Editor; selection: Selection } = $props();

  const SLIDES: { icon: typeof Pin; direction: Point; label: Message }[] = [
    { icon: ArrowLeftToLine, direction: [-1, 0], label: { en: 'Slide left', es: 'Arrimar a la izquierda' } },
    { icon: ArrowDownToLine, direction: [0, -1], label: { en: 'Slide down', es: 'Arrimar abajo' } },
    { icon: ArrowUpToLine, direction: [0, 1], label: { en: 'Slide up', es: 'Arrimar arriba' } },
    { icon: ArrowRightToLine, direction: [1, 0], label: { en: 'Slide right', es: 'Arrimar a la derecha' } },
  ];

  const { at, part, placement } = $derived(selection);
  // These still take a press, which says why: a finger has no tooltip.
  const turning = $derived({ 'aria-disabled': !canTurn(part, placement) });
  const flipping = $derived({ 'aria-disabled': !canFlip(editor.job, at) });
  const moves = $derived([
    {
      label: t({ en: 'Take off', es: 'Retirar' }),
      hint: t({ en: 'To the parts not placed', es: 'A las piezas sin colocar' }),
      onselect: () => editor.takeOff(),
    },
    ...destinationsIn(editor.job)
      .filter((_, index) => index !== at.layout)
      .map(({ destination, ...item }) => ({ ...item, onselect: () => editor.moveTo(destination) })),
  ]);
</script>

<div class="group">
  <span class="small muted">{t({ en: 'Turn', es: 'Girar' })}</span>
  <IconButton
    icon={RotateCcw}
    label={t({ en: 'Turn left', es: 'Girar a la izquierda' })}
    {...turning}
    onclick={() => editor.turn(1)}
  />
  <IconButton
    icon={RotateCw}
    label={t({ en: 'Turn right', es: 'Girar a la derecha' })}
    {...turning}
    onclick={() => editor.turn(-1)}
  />
</div>
{#if turnsFinely(part)}
  <div class="angle">
    <NumberField
      label={t({ en: 'Angle', es: 'Ángulo' })}
      hideLabel
      unit="°"
      bind:value={() => placement.rotation, (degrees) => editor.turnTo(degrees ?? placement.rotation)}
    />
  </div>
{/if}
<div class="group">
  <span class="small muted">{t({ en: 'Slide', es: 'Arrimar' })}</span>
  {#each SLIDES as { icon, direction, label } (icon)}
    <IconButton {icon} label={t(label)} onclick={() => editor.slide(direction)} />
  {/each}
</div>
<Button icon={FlipHorizontal2} {...flipping} onclick={() => editor.flip()}>{t({ en: 'Flip', es: 'Voltear' })}</Button>
<Button icon={Pin} aria-pressed={placement.pinned === true} onclick={() => editor.togglePin()}>
  {t({ en: 'Pin', es: 'Fijar' })}
</Button>
<Menu label={t({ en: 'Move', es: 'Mover' })} items={moves} />

<style>
  .group {
    display: flex;
    align-items: center;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: inset 0 0 0 1px var(--border-strong);
  }
  span {
    padding: 0 var(--space-1) 0 var(--space-3);
  }
  .angle {
    width: 76px;
  }
  @container (width < 820px) {
    span {
      display: none;
    }
  }
</style>
