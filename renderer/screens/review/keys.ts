import type { Message } from '../../../engine/model/message.ts';
import { ARROWS } from '../../canvas/arrows.ts';
import { settings } from '../../state/index.ts';
import type { Editor } from './editor.svelte.ts';

/** Millimetres that an arrow key moves a part: one, or a sixteenth of an inch. */
const NUDGES = { mm: 1, in: 25.4 / 16 };

export const KEY_HELP: readonly { keys: Message; action: Message }[] = [
  {
    keys: { en: 'N, Shift + N', es: 'N, Mayús + N' },
    action: { en: 'Select the next or the previous part', es: 'Seleccionar la pieza siguiente o la anterior' },
  },
  {
    keys: { en: 'Arrows', es: 'Flechas' },
    action: {
      en: 'Move the part a little, or further with Shift. With no part selected, move the view',
      es: 'Mover un poco la pieza, o más con Mayús. Sin pieza seleccionada, mover la vista',
    },
  },
  {
    keys: { en: 'Ctrl + arrow', es: 'Ctrl + flecha' },
    action: { en: 'Slide the part until it touches', es: 'Arrimar la pieza hasta que toque' },
  },
  {
    keys: { en: 'R, Shift + R', es: 'R, Mayús + R' },
    action: { en: 'Turn left or right', es: 'Girar a izquierda o derecha' },
  },
  { keys: { en: 'F', es: 'F' }, action: { en: 'Flip', es: 'Voltear' } },
  { keys: { en: 'P', es: 'P' }, action: { en: 'Pin or unpin', es: 'Fijar o soltar' } },
  { keys: { en: 'Delete', es: 'Supr' }, action: { en: 'Take the part off', es: 'Retirar la pieza' } },
  { keys: { en: 'Esc', es: 'Esc' }, action: { en: 'Let go of the part', es: 'Dejar la pieza' } },
  {
    keys: { en: '+, −, 0', es: '+, −, 0' },
    action: { en: 'Zoom in, zoom out, show all', es: 'Acercar, alejar, ver todo' },
  },
  {
    keys: { en: 'Ctrl + Z, Ctrl + Y', es: 'Ctrl + Z, Ctrl + Y' },
    action: { en: 'Undo, redo', es: 'Deshacer, rehacer' },
  },
];

/** Keys that do not edit are left to the canvas, and to the application. */
export function editByKey(editor: Editor, event: KeyboardEvent): void {
  const action = actionOf(editor, event);
  if (!action) return;
  event.preventDefault();
  action();
}

function actionOf(editor: Editor, event: KeyboardEvent): (() => void) | undefined {
  const [arrow, hasCommand] = [ARROWS.get(event.key), event.ctrlKey || event.metaKey];
  if (arrow && editor.selection) {
    const step = NUDGES[settings.units] * (event.shiftKey ? 10 : 1);
    return hasCommand
      ? () => editor.slide(arrow)
      : () => editor.nudge([arrow[0] * step, arrow[1] * step], event.repeat);
  }
  if (hasCommand || event.altKey) return undefined;
  const sense = event.shiftKey ? -1 : 1;
  const actions: Record<string, () => void> = {
    n: () => editor.selectNext(sense),
    r: () => editor.turn(sense),
    f: () => editor.flip(),
    p: () => editor.togglePin(),
    delete: () => editor.takeOff(),
    backspace: () => editor.takeOff(),
    escape: () => editor.putDown(),
  };
  return actions[event.key.toLowerCase()];
}
