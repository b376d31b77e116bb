import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { Language } from '../../engine/model/message.ts';
import type { Command } from '../services/api.ts';
import { WORDS } from './words.ts';

type Role = Extract<Item['role'], keyof typeof WORDS>;

export function showMenu(language: Language, run: (command: Command) => void): void {
  const command = (id: Command, accelerator?: string): Item => ({
    id,
    label: WORDS[id][language],
    accelerator,
    click: () => run(id),
  });
  const role = (name: Role): Item => ({ role: name, label: WORDS[name][language] });
  const line: Item = { type: 'separator' };
  const isMac = process.platform === 'darwin';
  const settings = command('settings', 'CmdOrCtrl+,');

  const application: Item = {
    label: 'Retazo',
    submenu: [role('about'), line, settings, line, role('hide'), role('minimize'), role('quit')],
  };
  const file = [
    command('new', 'CmdOrCtrl+N'),
    command('open', 'CmdOrCtrl+O'),
    command('import', 'CmdOrCtrl+I'),
    line,
    command('save', 'CmdOrCtrl+S'),
    command('save-as', 'CmdOrCtrl+Shift+S'),
    ...(isMac ? [] : [line, settings, line, role('quit')]),
  ];
  const edit = [
    command('undo', 'CmdOrCtrl+Z'),
    command('redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    line,
    role('cut'),
    role('copy'),
    role('paste'),
    role('selectAll'),
  ];
  const view = [role('zoomIn'), role('zoomOut'), role('resetZoom'), line, role('togglefullscreen')];
  const help = [command('diagnostics'), ...(isMac ? [] : [role('about')])];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [application] : []),
      { label: WORDS.file[language], submenu: file },
      { label: WORDS.edit[language], submenu: edit },
      { label: WORDS.view[language], submenu: view },
      { label: WORDS.help[language], submenu: help },
    ]),
  );
}
