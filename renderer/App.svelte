<script lang="ts">
  import { tick, type Component } from 'svelte';
  import CutScreen from './screens/cut/CutScreen.svelte';
  import HistoryScreen from './screens/history/HistoryScreen.svelte';
  import MachinesScreen from './screens/machines/MachinesScreen.svelte';
  import NestingScreen from './screens/nesting/NestingScreen.svelte';
  import ReviewScreen from './screens/review/ReviewScreen.svelte';
  import SettingsScreen from './screens/settings/SettingsScreen.svelte';
  import { importing } from './screens/setup/import/importing.svelte.ts';
  import ImportDialog from './screens/setup/import/ImportDialog.svelte';
  import SetupScreen from './screens/setup/SetupScreen.svelte';
  import StartScreen from './screens/start/StartScreen.svelte';
  import StockScreen from './screens/stock/StockScreen.svelte';
  import DropTarget from './shell/DropTarget.svelte';
  import { followHost } from './shell/follow-host.svelte.ts';
  import JobBar from './shell/JobBar.svelte';
  import NoticeStack from './shell/NoticeStack.svelte';
  import QuestionDialog from './shell/QuestionDialog.svelte';
  import Rail from './shell/Rail.svelte';
  import ScreenFailure from './shell/ScreenFailure.svelte';
  import { navigation, openJob, type Screen } from './state/index.ts';

  const SCREENS: Record<Screen, Component> = {
    start: StartScreen,
    setup: SetupScreen,
    nesting: NestingScreen,
    review: ReviewScreen,
    cut: CutScreen,
    stock: StockScreen,
    history: HistoryScreen,
    machines: MachinesScreen,
    settings: SettingsScreen,
  };

  const Shown = $derived(SCREENS[navigation.screen]);

  followHost();

  /** The button that led here has gone with its screen, so the keyboard goes on from the new heading. */
  function catchFocus(main: HTMLElement): void {
    void tick().then(() => document.activeElement === document.body && main.querySelector('h1')?.focus());
  }
</script>

<div class="application">
  <Rail />
  {#if navigation.isInJob}<JobBar />{/if}
  {#key `${navigation.screen} ${navigation.isInJob && openJob.serial}`}
    <main {@attach catchFocus}>
      <svelte:boundary onerror={(error) => reportError(error)}>
        <Shown />
        {#snippet failed(error, retry)}<ScreenFailure {error} {retry} />{/snippet}
      </svelte:boundary>
    </main>
  {/key}
</div>

{#if importing.preview}<ImportDialog preview={importing.preview} />{/if}
<QuestionDialog />
<NoticeStack />
<DropTarget />

<style>
  .application {
    display: grid;
    grid-template: 'rail bar' auto 'rail main' minmax(0, 1fr) / 88px minmax(0, 1fr);
    height: 100%;
  }
  main {
    grid-area: main;
  }
</style>
