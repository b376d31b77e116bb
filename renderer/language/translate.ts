import type { Message } from '../../engine/model/message.ts';
import { settings } from '../state/settings.svelte.ts';

/** The text in the operator's language. A template that calls it follows a change of language. */
export function t(message: Message): string {
  return message[settings.language];
}

/** For a message of the engine's, which may start in lower case. A file's or a field's name is left as it is. */
export function sentence(message: Message): string {
  return t(message).replace(/^\p{Ll}(?=\p{L}*\s)/u, (letter) => letter.toUpperCase());
}
