<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import House from '@lucide/svelte/icons/house';
  import Layers from '@lucide/svelte/icons/layers';
  import Printer from '@lucide/svelte/icons/printer';
  import Settings from '@lucide/svelte/icons/settings';
  import Shapes from '@lucide/svelte/icons/shapes';
  import type { Message } from '../../engine/model/message.ts';
  import logo from '../../resources/icons/icon.svg';
  import { t } from '../language/index.ts';
  import { navigation, openJob, type Screen } from '../state/index.ts';
  import { runCommand } from './commands.ts';
</script>

{#snippet place(screen: Screen, Icon: LucideIcon, label: Message, go = () => navigation.go(screen))}
  <button aria-current={navigation.screen === screen ? 'page' : undefined} onclick={go}>
    <Icon size={24} strokeWidth={1.75} aria-hidden="true" />{t(label)}
  </button>
{/snippet}

<nav aria-label={t({ en: 'Main', es: 'Principal' })}>
  <img src={logo} alt="Retazo" width="44" height="44" />
  {@render place('start', House, { en: 'Start', es: 'Inicio' })}
  {@render place(navigation.lastStep, Shapes, { en: 'Job', es: 'Trabajo' }, () =>
    openJob.isOpen ? navigation.go(navigation.lastStep) : runCommand('new'),
  )}
  {@render place('stock', Layers, { en: 'Stock', es: 'Existencias' })}
  {@render place('history', ChartColumn, { en: 'History', es: 'Historial' })}
  {@render place('machines', Printer, { en: 'Machines', es: 'Máquinas' })}
  {@render place('settings', Settings, { en: 'Settings', es: 'Ajustes' })}
</nav>

<style>
  nav {
    --focus: var(--brand);
    display: flex;
    grid-area: rail;
    flex-direction: column;
    gap: var(--space-1);
    padding: 10px 6px var(--space-2);
    overflow-y: auto;
    background: var(--rail);
  }
  img {
    margin: 0 auto 14px;
  }
  button {
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: var(--space-1);
    padding: 11px 0 9px;
    border: none;
    border-radius: 10px;
    background: none;
    color: var(--rail-text);
    font-size: 12px;
    font-weight: 560;
  }
  button:last-child {
    margin-top: auto;
  }
  /* A finger would leave the last button lit. */
  @media (hover: hover) {
    button:hover {
      color: var(--on-rail);
    }
  }
  [aria-current] {
    background: var(--rail-active);
    color: var(--on-rail);
  }
  [aria-current] :global(svg) {
    color: var(--brand);
  }
</style>
