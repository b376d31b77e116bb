import type { Command } from './host.ts';

/** With Ctrl or ⌘. Browsers keep Ctrl-N for themselves. */
const KEYS: Record<string, Command> = {
  o: 'open',
  i: 'import',
  s: 'save',
  'shift+s': 'save-as',
  z: 'undo',
  'shift+z': 'redo',
  y: 'redo',
};

const NOT_TEXT = ['button', 'checkbox', 'radio', 'range', 'file', 'submit'];

export function commandFor(event: KeyboardEvent): Command | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return undefined;
  const command = KEYS[(event.shiftKey ? 'shift+' : '') + event.key.toLowerCase()];
  return belongsToTextField(command) ? undefined : command;
}

export function belongsToTextField(command: Command | undefined): boolean {
  const field = document.activeElement;
  const isTyping =
    field instanceof HTMLTextAreaElement || (field instanceof HTMLInputElement && !NOT_TEXT.includes(field.type));
  return isTyping && (command === 'undo' || command === 'redo');
}
