import { randomBytes } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createConnection, Socket } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Dispatcher } from '../../electron/services/cutters/dispatcher.ts';
import { createCutterService } from '../../electron/services/cutters/service.ts';
import { testReport } from '../../engine/toolpath/identity.ts';
import { scratchFolder } from '../support/scratch.ts';
import { busyCutter, scriptedCutter, standInCutter } from '../support/stand-in-cutter.ts';
import { machine, tiles, workshopJob } from './jobs.ts';

const PATIENCE = { timeout: 20_000 };

function cutters({ connect, record, dataDirectory = scratchFolder() } = {}) {
  const history = [];
  const context = { dataDirectory, emit: () => undefined, log: () => undefined };
  const service = createCutterService(context, { record: record ?? (async (send) => history.push(send)) }, connect);
  onTestFinished(() => service.close());
  const send = (fields, more = {}) =>
    service.procedures.send({ job: workshopJob(), machine: machine(fields), ...more });
  return { ...service.procedures, close: service.close, send, history, dataDirectory };
}

/** Sends raw bytes, for plots larger than the system's buffers. */
function dispatch(fields, bytes, { signal = new AbortController().signal, onProgress = () => undefined } = {}) {
  return new Dispatcher({ dataDirectory: scratchFolder(), connect: createConnection, report: onProgress }).send(
    'id',
    machine(fields),
    { name: 'plot', bytes },
    signal,
  );
}

describe('raw TCP', () => {
  test.each(['normal', 'slow', 'talkative'])(
    'a %s machine gets the whole plot, and the history says "sent"',
    async (behaviour) => {
      const [{ connection, plots }, { send, history }] = [await standInCutter(behaviour), cutters()];
      const outcome = await send({ connection });
      expect(outcome).toMatchObject({ status: 'sent', bytesSent: plots[0].length, note: undefined });
      expect(plots).toEqual([expect.stringMatching(/^IN;.*PG;\n$/s)]);
      expect(history).toMatchObject([{ machine: 'Table', layout: 0, status: 'sent', bytesSent: outcome.bytes }]);
    },
  );

  test('a slow machine that keeps replying loses nothing of a large plot, and progress only rises', async () => {
    const [bytes, chunks, progress] = [randomBytes(1_500_000), [], []];
    const { connection } = await scriptedCutter((socket) => {
      socket.on('data', (chunk) => {
        chunks.push(chunk);
        socket.pause().write('24\r');
        setTimeout(() => socket.resume(), 20);
      });
      socket.on('end', () => socket.end());
    });
    const outcome = await dispatch({ connection }, bytes, { onProgress: ({ bytesSent }) => progress.push(bytesSent) });
    expect(outcome.status).toBe('sent');
    expect(Buffer.concat(chunks).equals(bytes)).toBe(true);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(bytes.length);
  });

  test('a silent machine that never closes gets the plot, with a note', async () => {
    const { connection, plots } = await standInCutter('silent');
    expect(await cutters().send({ connection })).toMatchObject({
      status: 'sent',
      note: { en: expect.stringMatching(/kept the connection open/) },
    });
    expect(plots).toHaveLength(1);
  });

  test('a machine that stops reading has stalled, and not everything is pushed at it', async () => {
    const { connection } = await standInCutter('stalled');
    const outcome = await dispatch({ connection, stallSeconds: 0.4 }, Buffer.alloc(40_000_000));
    expect(outcome).toMatchObject({ status: 'failed', reached: true, note: { en: expect.stringMatching(/stalled/) } });
    expect(outcome.bytesSent).toBeLessThan(20_000_000);
  });

  test.each([
    ['resets partway', (socket) => socket.once('data', () => socket.resetAndDestroy())],
    ['closes at once', (socket) => socket.end()],
  ])('a machine that %s has dropped the line, and is not called again', async (_, attend) => {
    const [{ connection, sockets }, { send, history }] = [await scriptedCutter(attend), cutters()];
    expect(await send({ connection })).toMatchObject({
      status: 'failed',
      note: { en: expect.stringMatching(/dropped/) },
    });
    expect(sockets).toHaveLength(1);
    expect(history).toMatchObject([{ status: 'failed', detail: expect.stringMatching(/dropped/) }]);
  });

  test('a closed port has refused', async () => {
    const { connection, close } = await scriptedCutter(() => undefined);
    close();
    expect(await cutters().send({ connection })).toMatchObject({
      reached: false,
      note: { en: expect.stringMatching(/refused/) },
    });
  });

  test.each(['EHOSTUNREACH', 'ENOTFOUND', undefined])(
    'a connector that fails with %s means unreachable',
    async (code) => {
      const connect = () => {
        const socket = new Socket();
        if (code) setImmediate(() => socket.destroy(Object.assign(new Error(code), { code })));
        return socket;
      };
      const outcome = await cutters({ connect }).send({
        connection: { kind: 'tcp', host: '127.0.0.1' },
        connectSeconds: 0.05,
      });
      expect(outcome).toMatchObject({
        status: 'failed',
        reached: false,
        note: { en: expect.stringMatching(/unreachable/) },
      });
    },
  );

  test('nothing is opened for an invalid layout, one beyond the table, or a machine without an address', async () => {
    const connect = vi.fn();
    const { send } = cutters({ connect });
    const connection = { kind: 'tcp', host: '127.0.0.1' };
    await expect(
      send(
        { connection },
        {
          job: tiles(
            [100, 100],
            [
              [0, 0],
              [50, 0],
            ],
          ),
        },
      ),
    ).rejects.toThrow(/not valid/);
    await expect(send({ connection, table: { width: 300 } })).rejects.toThrow(/300 mm wide/);
    await expect(send({ connection }, { layout: 1 })).rejects.toThrow(/no layout 2/);
    expect((await send({})).note.en).toMatch(/no address/);
    expect(connect).not.toHaveBeenCalled();
  });

  test('a send that the history cannot take is still reported as sent', async () => {
    const { connection } = await standInCutter();
    const outcome = await cutters({ record: () => Promise.reject(new Error('disk')) }).send({ connection });
    expect(outcome).toMatchObject({ status: 'sent', cautions: [{ en: expect.stringMatching(/history/) }] });
  });
});

describe('the queue', () => {
  test('a machine gets one plot at a time, and a waiting one can be cancelled', async () => {
    const [{ connection, sockets }, other] = [await busyCutter(), await standInCutter()];
    const { send, cancel, history } = cutters();
    const [first, second, third] = ['a', 'b', 'c'].map((id) => send({ connection, name: id }, { id }));
    expect((await send({ connection: other.connection })).status).toBe('sent');
    await cancel({ id: 'b' });
    expect(await second).toMatchObject({ status: 'cancelled', reached: false });
    for (const [index, sending] of [first, third].entries()) {
      await vi.waitFor(() => expect(sockets[index]?.readableEnded).toBe(true), PATIENCE);
      expect(sockets).toHaveLength(index + 1);
      sockets[index].end();
      await sending;
    }
    expect(history.map(({ machine, status }) => `${machine} ${status}`)).toEqual([
      'Table sent',
      'b cancelled',
      'a sent',
      'c sent',
    ]);
  });

  test('the window and the command line take turns too', async () => {
    const log = [];
    const { connection } = await scriptedCutter((socket) => {
      log.push('open');
      socket.resume().on('end', () => (log.push('end'), socket.end()));
    });
    const window = cutters();
    await Promise.all(
      [window, cutters({ dataDirectory: window.dataDirectory })].map(({ send }) => send({ connection })),
    );
    expect(log).toEqual(['open', 'end', 'open', 'end']);
  });

  test('cancelling throws away what has not arrived', async () => {
    const controller = new AbortController();
    const { connection, sockets } = await scriptedCutter((socket) => socket.pause());
    const onProgress = ({ bytesSent }) => bytesSent > 0 && controller.abort();
    const outcome = await dispatch({ connection }, Buffer.alloc(40_000_000), { signal: controller.signal, onProgress });
    expect(outcome).toMatchObject({ status: 'cancelled', reached: true });
    await vi.waitFor(() => expect(sockets[0].resume().destroyed || sockets[0].readableEnded).toBe(true), PATIENCE);
    expect(sockets[0].bytesRead).toBeLessThan(20_000_000);
  });

  test('closing the application cancels a send, and the history says so', async () => {
    const [{ connection, sockets }, { send, close, history }] = [await busyCutter(), cutters()];
    void send({ connection });
    await vi.waitFor(() => expect(sockets).toHaveLength(1), PATIENCE);
    await close();
    expect(history).toMatchObject([{ status: 'cancelled' }]);
  });
});

describe('other ways to a machine', () => {
  async function printServer(queue) {
    const files = {};
    const { connection } = await scriptedCutter((socket) => {
      let [pending, file, isOpen] = ['', undefined, false];
      socket.setEncoding('latin1').on('data', (chunk) => {
        pending += chunk;
        if (file ? pending.length <= file.size : !pending.endsWith('\n')) return;
        const [size, name] = pending.slice(1).trim().split(' ');
        if (file) files[file.name] = pending;
        file = isOpen && !file ? { size: Number(size), name } : undefined;
        isOpen ||= pending === `\x02${queue}\n`;
        pending = '';
        socket.write(isOpen ? '\0' : '\x01');
      });
    });
    return { files, connection: { ...connection, kind: 'lpd', queue: 'cutter' } };
  }

  test('LPD hands the plot over unchanged, with a control file that names it', async () => {
    const { files, connection } = await printServer('cutter');
    expect((await cutters().send({ connection })).status).toBe('sent');
    const [control, data] = Object.keys(files);
    expect(files[control]).toContain(`\nl${data}\n`);
    expect(data).toMatch(/^dfA\d{3}/);
    expect(files[data]).toMatch(/^IN;.*PG;\n\0$/s);
  });

  test('an LPD queue that does not exist is named', async () => {
    const { connection } = await printServer('other');
    await expect(cutters().test({ machine: machine({ connection }) })).rejects.toThrow(/queue "cutter"/);
  });

  test('a watched folder gets a new file each time, and is never made', async () => {
    const [folder, { send }] = [scratchFolder(), cutters()];
    for (let i = 0; i < 2; i++)
      await send({ connection: { kind: 'folder', folder } }, { job: workshopJob({ name: '../x' }) });
    expect(readdirSync(folder)).toEqual(Array(2).fill(expect.stringMatching(/^_x-1-\w+\.plt$/)));
    expect((await send({ connection: { kind: 'folder', folder: join(folder, 'gone') } })).note.en).toMatch(
      /no such file or folder/,
    );
  });

  test('a test hears the model, warns of other units, and moves nothing', async () => {
    const { connection, plots } = await standInCutter();
    const profile = machine({ connection, unitsPerMm: 100 });
    const report = testReport(profile, await cutters().test({ machine: profile }));
    expect(report.map(({ en }) => en).join(' ')).toMatch(/RETAZO-SIMULATOR.*has 40 units/);
    expect(plots).toEqual([]);
  });

  test('a silent machine passes the test', async () => {
    expect(await cutters().test({ machine: machine(await standInCutter('silent')) })).toEqual({});
  });
});

describe('profiles', () => {
  test('the starting profiles have no address, and say that they are untested', async () => {
    const presets = await cutters().presets();
    expect(presets.map(({ id }) => id)).toEqual(['generic', 'flatbed', 'drag-knife', 'garment-plotter']);
    for (const preset of presets)
      expect([preset.machine.connection.host, preset.description.en]).toEqual([
        '',
        expect.stringMatching(/Untested on hardware/),
      ]);
  });

  test('are saved, renamed and removed, and no name is used twice', async () => {
    const { save, list, remove, find } = cutters();
    await Promise.all(['A', 'B'].map((name) => save({ machine: { name } })));
    await expect(save({ machine: { name: 'b' }, replacing: 'A' })).rejects.toThrow(/already/);
    await save({ machine: { name: 'C', kerf: 1 }, replacing: 'a' });
    await remove({ name: 'B' });
    expect(await list()).toMatchObject([{ name: 'C', kerf: 1 }]);
    await expect(find({ name: 'A' })).rejects.toThrow(/saved ones are "C"/);
  });

  test('a file of version 1 is read as it was written', async () => {
    const { list, dataDirectory } = cutters();
    const sample = join(import.meta.dirname, 'machines-v1.json');
    copyFileSync(sample, join(dataDirectory, 'machines.json'));
    expect(await list()).toMatchObject(JSON.parse(readFileSync(sample, 'utf8')).content.machines);
  });

  test('a wrong field in the file is named, and the file is left alone', async () => {
    const { save, dataDirectory } = cutters();
    const [path, text] = [
      join(dataDirectory, 'machines.json'),
      '{"version":1,"content":{"machines":[{"name":"A","kerf":-1}]}}',
    ];
    writeFileSync(path, text);
    await expect(save({ machine: { name: 'B' } })).rejects.toThrow(/machines\.json: machines\[0\]\.kerf/);
    expect(readFileSync(path, 'utf8')).toBe(text);
  });
});
