import type { Message } from '../../engine/model/message.ts';

export interface Question<Answer extends string> {
  title: Message;
  text: Message;
  /** Shown after Cancel, in this order. */
  answers: readonly { value: Answer; label: Message; variant?: 'primary' | 'danger' }[];
}

interface OpenQuestion extends Question<string> {
  answer(value?: string): void;
}

let open = $state.raw<OpenQuestion>();

export function openQuestion(): OpenQuestion | undefined {
  return open;
}

/** Asks in a dialog. Answers undefined where the operator cancels. */
export function ask<Answer extends string>(question: Question<Answer>): Promise<Answer | undefined> {
  open?.answer();
  return new Promise((resolve) => {
    open = {
      ...question,
      answer(value) {
        open = undefined;
        resolve(question.answers.find((answer) => answer.value === value)?.value);
      },
    };
  });
}
