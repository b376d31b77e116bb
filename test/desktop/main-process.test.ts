import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseJob, serializeJob } from '../../engine/model/job-file.ts';
import { twoSquares } from '../jobs/two-squares.ts';
import { scratchFolder } from '../support/scratch.ts';
import { launch } from './launch.ts';

function jobOnDisk(name = 'order.retazo') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, serializeJob(twoSquares(20)));
  return path;
}

describe('safety', () => {
  test('the page is sandboxed, stays where it is, and gets no network and no device', async () => {
    const { machine, window, emitCancellable, session } = await launch();
    expect(window.options.webPreferences).toMatchObject({
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
    });
    expect(window.webContents.url).toBe(`${machine.schemes[0].scheme}://app/`);
    expect(window.webContents.openWindow({ url: 'http://127.0.0.1/' })).toEqual({ action: 'deny' });
    expect(emitCancellable(window.webContents, 'will-navigate')).toBe(false);
    expect(emitCancellable(session.defaultSession, 'will-download')).toBe(false);

    const cancelled = [];
    for (const url of ['retazo://app/', 'blob:retazo://app/1', 'http://127.0.0.1/', 'ws://127.0.0.1/', 'file:///a']) {
      machine.filterRequest({ url }, ({ cancel }) => cancelled.push(cancel));
    }
    expect(cancelled).toEqual([false, false, true, true, true]);
    expect(await new Promise((decide) => machine.askPermission(window.webContents, 'media', decide))).toBe(false);
  });

  test('only the top frame of the window is answered, and its inputs are checked', async () => {
    const { machine, invoke, call } = await launch();
    const strangers = [
      { sender: {} },
      { senderFrame: null },
      { senderFrame: { parent: {}, url: 'retazo://app/' } },
      { senderFrame: { parent: null, url: 'retazo://application/' } },
    ];
    expect(machine.channels.size).toBe(2);
    for (const channel of machine.channels.keys()) {
      for (const from of strangers) await expect(invoke(channel, '{}', from)).rejects.toThrow('Refused');
    }
    await expect(call('shell.setLanguage', { language: 'fr' })).rejects.toThrow('language: must be "en" | "es"');
    await expect(call('shell.constructor')).rejects.toThrow('no call named');
  });

  test('a dropped job can be saved back only by a page that holds its bytes', async () => {
    const { invoke, call } = await launch();
    const [path, other] = [jobOnDisk(), jobOnDisk('notes.txt')];
    const adopt = async (path, base64) => JSON.parse(await invoke('retazo:adopt', { path, base64 })).file;
    expect(await adopt(path, 'e30=')).toBeUndefined();
    expect(await adopt(other, readFileSync(other, 'base64'))).toBeUndefined();
    await call('jobs.save', { job: twoSquares(30), file: await adopt(path, readFileSync(path, 'base64')) });
    expect(parseJob(readFileSync(path, 'utf8'))).toEqual(twoSquares(30));
  });
});

describe('files from the system', () => {
  test('wait for the page, however they come', async () => {
    const [first, second, third] = ['1.retazo', '2.retazo', '3.retazo'].map(jobOnDisk);
    const { app, call, window, announced } = await launch({
      args: ['--no-such-switch', scratchFolder(), first],
      beforeReady: ({ app, emitCancellable }) => emitCancellable(app, 'open-file', second),
    });
    expect((await call('shell.takeOpenedFiles')).map(({ name }) => name)).toEqual(['1.retazo', '2.retazo']);

    window.minimized = true;
    app.emit('second-instance', {}, [], '/', { paths: [third] });
    expect(window.minimized).toBe(false);
    expect(announced).toEqual([{ name: 'shell.filesOpened', payload: null }]);
    const [{ file }, ...more] = await call('shell.takeOpenedFiles');
    expect(more).toEqual([]);
    expect(await call('jobs.open', { file })).toEqual(twoSquares(20));
  });

  test('a second instance hands them over and quits', async () => {
    const path = jobOnDisk();
    const { machine, exited } = await launch({ args: [path], isFirstInstance: false });
    await exited.promise;
    expect(machine).toMatchObject({ handedOver: { paths: [path] }, windows: [] });
  });
});

describe('dialogs', () => {
  test('Save as checks the layout first, adds the extension, and asks before replacing', async () => {
    const { machine, call, folder } = await launch();
    await expect(call('shell.saveJobAs', { job: twoSquares(5) })).rejects.toThrow('its layout is not valid');
    expect(machine.asked).toEqual([]);

    const bare = join(folder, 'order');
    machine.answers.push([], [bare], [bare], 'Cancel');
    expect(await call('shell.saveJobAs', { job: twoSquares(20) })).toBeUndefined();
    expect(machine.asked[0].defaultPath).toMatch(/Order 7_b\.retazo$/);
    expect(await call('shell.saveJobAs', { job: twoSquares(20) })).toMatchObject({ name: 'order.retazo' });
    expect(await call('shell.saveJobAs', { job: twoSquares(30) })).toBeUndefined();
    expect(parseJob(readFileSync(`${bare}.retazo`, 'utf8'))).toEqual(twoSquares(20));
    expect(await call('jobs.recent')).toMatchObject([{ name: 'order.retazo', folder }]);
  });

  test('several files go to one folder, and never out of it', async () => {
    const { machine, call } = await launch();
    const folder = scratchFolder();
    const files = (text) => ['a-1.plt', '../a-2.plt'].map((name) => ({ name, base64: btoa(text) }));
    machine.answers.push([folder], [folder], 'Replace');
    expect(await call('shell.saveFiles', { files: files('old') })).toBe(true);
    expect(await call('shell.saveFiles', { files: files('new') })).toBe(true);
    expect(readdirSync(folder).sort()).toEqual(['_a-2.plt', 'a-1.plt']);
    expect(readFileSync(join(folder, 'a-1.plt'), 'utf8')).toBe('new');
  });
});

describe('the window', () => {
  test("has menus in the system's language, then in the operator's", async () => {
    const { call, menuItem, announced } = await launch({ locale: 'es-419' });
    expect(menuItem('save').label).toBe('Guardar');
    await call('shell.setLanguage', { language: 'en' });
    expect(menuItem('save')).toMatchObject({ label: 'Save', accelerator: 'CmdOrCtrl+S' });
    menuItem('save').click();
    expect(announced).toEqual([{ name: 'shell.command', payload: 'save' }]);
  });

  test('shows progress in the task bar, and comes back after a crash of its page', async () => {
    const { call, window, folder, exited } = await launch();
    await call('shell.setProgress', { fraction: 0.25 });
    await call('shell.setUnsaved', { unsaved: true });
    expect(window).toMatchObject({ progress: 0.25, documentEdited: true });
    window.webContents.emit('render-process-gone', {}, { reason: 'oom', exitCode: 9 });
    await vi.waitFor(() => expect(window).toMatchObject({ progress: -1, loads: 2 }));
    expect(readFileSync(join(folder, 'data/logs/retazo.log'), 'utf8')).toContain('the page is gone: oom');
    window.close();
    await exited.promise;
  });

  test('stays open on unsaved work until the page has settled it', async () => {
    const { machine, call, window, announced, exited } = await launch();
    await call('shell.setUnsaved', { unsaved: true });
    for (const answer of ['Cancel', 'Save']) {
      machine.answers.push(answer);
      window.close();
      await new Promise(setImmediate);
      expect(window.isDestroyed()).toBe(false);
    }
    expect(announced).toEqual([{ name: 'shell.closing', payload: 'save' }]);
    await call('shell.close');
    await exited.promise;
  });

  test('keeps the machine awake during a send, and asks before breaking one off', async () => {
    const { machine, call, window } = await launch();
    const cutter = createServer().listen(0, '127.0.0.1');
    await once(cutter, 'listening');
    onTestFinished(() => void cutter.close());
    const connection = { kind: 'tcp', host: '127.0.0.1', port: cutter.address().port };
    const sent = call('cutters.send', { job: twoSquares(), machine: { name: 'Table', connection } });

    const [socket] = await once(cutter, 'connection');
    expect(machine.blockers.size).toBe(1);
    machine.answers.push('Cancel');
    window.close();
    expect(machine.asked).toMatchObject([{ message: 'A layout is still being sent.' }]);
    socket.resume();
    expect(await sent).toMatchObject({ status: 'sent' });
    expect(machine.blockers.size).toBe(0);
    expect(window.isDestroyed()).toBe(false);
  });
});
