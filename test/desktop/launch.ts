import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

/** Runs the real electron/main.ts on the stand-in. `beforeReady` acts between its loading and its window. */
export async function launch({ args = [], beforeReady = () => undefined, folder = scratchFolder(), ...settings } = {}) {
  vi.resetModules();
  const electron = await import('./stand-in-electron.ts');
  Object.assign(electron.machine, settings);
  vi.doMock('electron', () => electron);
  const { argv } = process;
  const listening = vi.spyOn(process, 'on').mockReturnThis();
  process.argv = ['retazo-desktop', '--data', join(folder, 'data'), ...args];
  await import('../../electron/main.ts');
  process.argv = argv;
  listening.mockRestore();
  onTestFinished(() => (electron.app.quit(), electron.exited.promise));

  beforeReady(electron);
  electron.ready.resolve(undefined);
  await new Promise(setImmediate);
  const [window] = electron.machine.windows;
  const announced = [];
  window?.webContents.on('sent', (_channel, text) => announced.push(JSON.parse(text)));
  const menuItem = (id) => electron.machine.menu.flatMap(({ submenu }) => submenu).find((item) => item.id === id);
  return { ...electron, folder, window, announced, menuItem };
}
