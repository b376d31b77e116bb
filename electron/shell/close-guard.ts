import type { BrowserWindow } from 'electron';
import type { ShellEvents } from '../services/api.ts';
import type { Dialogs } from './dialogs.ts';
import { WORDS } from './words.ts';

/** A page that has hung cannot discard its draft, and must not hold the window open. */
const DISCARD_PATIENCE_MS = 3_000;

type Settle = (choice: ShellEvents['shell.closing']) => void;

/** Asks before the window closes on unsaved work, or in the middle of a send. */
export class CloseGuard {
  isUnsaved = false;
  sendsUnderWay = 0;
  readonly #window: BrowserWindow;
  #isAsking = false;

  constructor(window: BrowserWindow, dialogs: Dialogs, settle: Settle) {
    this.#window = window;
    window.on('close', (event) => {
      if (!this.isUnsaved && this.sendsUnderWay === 0) return;
      event.preventDefault();
      if (this.#isAsking) return;
      this.#isAsking = true;
      void this.#ask(dialogs, settle).finally(() => (this.#isAsking = false));
    });
  }

  closeNow(): void {
    if (!this.#window.isDestroyed()) this.#window.destroy();
  }

  async #ask(dialogs: Dialogs, settle: Settle): Promise<void> {
    if (this.sendsUnderWay > 0) {
      const choice = await dialogs.ask(WORDS.sendingQuestion, WORDS.sendingDetail, [WORDS.closeAnyway, WORDS.cancel]);
      if (choice !== 0) return;
    }
    if (!this.isUnsaved) return this.closeNow();
    const choice = await dialogs.ask(
      WORDS.unsavedQuestion,
      WORDS.unsavedDetail,
      [WORDS.save, WORDS.discard, WORDS.cancel],
      0,
    );
    if (choice === 0) settle('save');
    if (choice === 1) {
      settle('discard');
      setTimeout(() => this.closeNow(), DISCARD_PATIENCE_MS).unref();
    }
  }
}
