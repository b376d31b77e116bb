import type { Message } from '../../engine/model/message.ts';
import { settings } from '../state/settings.svelte.ts';

/** The text in the operator's language. A template that calls it follows a change of language. */
export function t(message: Message): string {
  return message[settings.language];
}
