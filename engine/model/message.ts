export type Language = 'en' | 'es';

/** Words for the operator. Both languages stand side by side, so that neither can be forgotten. */
export type Message = Readonly<Record<Language, string>>;

/** A failure that the operator can act on. Hosts show its text, and never a stack trace. */
export class UserError extends Error {
  readonly text: Message;

  constructor(text: Message, options?: ErrorOptions) {
    super(text.en, options);
    this.name = 'UserError';
    this.text = text;
  }
}

/** The text of any thrown value. Also finds it on a UserError that was copied from a worker. */
export function messageOf(error: unknown): Message {
  if (hasText(error)) return error.text;
  const detail = error instanceof Error ? error.message : String(error);
  return { en: `Unexpected error: ${detail}`, es: `Error inesperado: ${detail}` };
}

function hasText(error: unknown): error is { text: Message } {
  if (typeof error !== 'object' || error === null || !('text' in error)) return false;
  return typeof error.text === 'object' && error.text !== null && 'en' in error.text && 'es' in error.text;
}

/** Puts the name of a file or a part before a message. */
export function about(subject: string, message: Message): Message {
  return { en: `${subject}: ${message.en}`, es: `${subject}: ${message.es}` };
}

/** Builds a message from one template for each language, with numbers written the way that language does. */
export function withNumbers(templates: Record<Language, (number: (value: number) => string) => string>): Message {
  const writer = (language: Language) => (value: number) =>
    value.toLocaleString(language, { maximumFractionDigits: Math.abs(value) < 1 ? 4 : 2 });
  return { en: templates.en(writer('en')), es: templates.es(writer('es')) };
}
