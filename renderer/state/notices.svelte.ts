import { messageOf, type Message } from '../../engine/model/message.ts';

export type Tone = 'info' | 'success' | 'warning' | 'danger';

export interface PassingNotice {
  tone: Tone;
  text: Message;
  action?: { label: Message; run: () => void };
}

const MOST_SHOWN = 3;
const GOOD_NEWS_MILLISECONDS = 6000;

const isGoodNews = ({ tone }: PassingNotice): boolean => tone === 'info' || tone === 'success';

class Notices {
  #shown = $state.raw<readonly PassingNotice[]>([]);

  get shown(): readonly PassingNotice[] {
    return this.#shown;
  }

  /** Good news leaves by itself, or makes way for the next notice; a warning or an error stays until it is dismissed. */
  show(tone: Tone, text: Message, action?: PassingNotice['action']): void {
    const notice = { tone, text, action };
    const staying = this.#shown.filter((other) => !isGoodNews(other) && other.text.en !== text.en);
    this.#shown = [...staying, notice].slice(-MOST_SHOWN);
    if (isGoodNews(notice)) setTimeout(() => this.dismiss(notice), GOOD_NEWS_MILLISECONDS);
  }

  fail(error: unknown): void {
    this.show('danger', messageOf(error));
  }

  dismiss(notice: PassingNotice): void {
    this.#shown = this.#shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

/** Runs an action of the operator's. A failure is shown as a notice, and answers undefined. */
export async function attempt<Value>(action: () => Value | Promise<Value>): Promise<Value | undefined> {
  try {
    return await action();
  } catch (error) {
    notices.fail(error);
    return undefined;
  }
}
