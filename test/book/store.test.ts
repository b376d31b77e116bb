import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listBackups } from '../../electron/store/backups.ts';
import { MIGRATIONS } from '../../electron/store/migrations.ts';
import { Store } from '../../electron/store/store.ts';
import { scratchFolder } from '../support/scratch.ts';
import { openShop, sheetPiece } from './shop.ts';

const fileOf = (folder) => join(folder, 'retazo.db');
const versionOf = (db) => db.pragma('user_version', { simple: true });

function change(path, sql) {
  const db = new Database(path);
  db.exec(sql);
  db.close();
}

/** A data folder as that version of the database left it. */
function sampleFolder(version = MIGRATIONS.length) {
  const folder = scratchFolder();
  change(fileOf(folder), readFileSync(join(import.meta.dirname, `samples/version-${version}.sql`), 'utf8'));
  return folder;
}

function openStore(folder, migrations) {
  const store = new Store(folder, () => undefined, migrations);
  onTestFinished(() => store.close());
  return store;
}

describe('migrations', () => {
  test.each(MIGRATIONS.map((_, i) => i + 1))('a book of version %i opens with all that it held', async (version) => {
    const { stock, history } = openShop(sampleFolder(version));
    expect(await stock.list({})).toMatchObject([
      { material: 'Rubber 3 mm', kind: 'sheet', quantity: 2, reserved: 1, location: 'Rack 1' },
      { kind: 'roll', length: 4600 },
      { kind: 'shape', remnant: true, area: 480_000 },
    ]);
    const [planned, cut] = await history.list({});
    expect(cut).toMatchObject({ status: 'cut', runs: [{ seconds: 2 }], sends: [{ machine: 'Table' }] });
    expect((await stock.confirm({ job: await history.reopen(cut) })).confirmed).toEqual([]);
    expect(await stock.undo({ id: cut.id })).toEqual([0, 1]);
    expect((await stock.confirm({ job: await history.reopen(planned) })).confirmed).toEqual([0]);
  });

  test('the latest sample has the tables that the migrations make', async () => {
    const schemaOf = (db) => db.prepare('SELECT sql FROM sqlite_schema ORDER BY name').pluck().all();
    expect(await openStore(sampleFolder()).read(schemaOf)).toEqual(await openStore(scratchFolder()).read(schemaOf));
  });

  test('are preceded by a copy', async () => {
    const store = openStore(sampleFolder(), [...MIGRATIONS, 'ALTER TABLE stock ADD COLUMN colour TEXT']);
    expect(await store.read(versionOf)).toBe(MIGRATIONS.length + 1);
    const [{ name, reason }] = listBackups(store.backupFolder);
    const copy = new Database(join(store.backupFolder, name));
    expect([reason, versionOf(copy)]).toEqual(['before-upgrade', MIGRATIONS.length]);
    copy.close();
  });

  test('that fail change nothing', async () => {
    const folder = sampleFolder();
    const before = readFileSync(fileOf(folder));
    await expect(openStore(folder, [...MIGRATIONS, 'DROP TABLE sends', 'nonsense']).read(versionOf)).rejects.toThrow();
    expect(readFileSync(fileOf(folder)).equals(before)).toBe(true);
  });
});

describe('a book that cannot be used', () => {
  const overwrite = (path, spoil) => writeFileSync(path, spoil(readFileSync(path)));
  test.each([
    ['newer', 'newer Retazo', (path) => change(path, 'PRAGMA user_version = 99')],
    ['of another program', 'damaged', (path) => change(path, 'PRAGMA application_id = 0')],
    ['no database', 'damaged', (path) => writeFileSync(path, 'Dear diary, '.repeat(50))],
    ['cut short', 'damaged', (path) => overwrite(path, (bytes) => bytes.subarray(0, bytes.length / 2))],
    ['emptied', 'damaged', (path) => writeFileSync(path, '')],
    ['spoilt inside', 'damaged', (path) => overwrite(path, (bytes) => bytes.fill(7, 12_288, 16_384))],
  ])('is refused and left untouched, until a backup is restored: %s', async (_, cause, spoil) => {
    const folder = sampleFolder();
    const earlier = openShop(folder);
    const backup = await earlier.stock.backUp();
    await earlier.close();
    spoil(fileOf(folder));
    const spoilt = readFileSync(fileOf(folder));

    const { stock, add } = openShop(folder);
    await expect(add(sheetPiece(10, 10))).rejects.toThrow(new RegExp(`retazo.db: .*${cause}`));
    expect(readFileSync(fileOf(folder)).equals(spoilt)).toBe(true);

    await stock.restore(backup);
    expect(await stock.list({})).toHaveLength(3);
    const setAside = readdirSync(folder).find((name) => name.includes('set-aside'));
    expect(readFileSync(join(folder, setAside)).equals(spoilt)).toBe(true);
  });

  test('is refused when a newer Retazo upgrades it while it is open', async () => {
    const { add, folder } = openShop();
    await add(sheetPiece(10, 10));
    change(fileOf(folder), 'PRAGMA user_version = 99');
    await expect(add(sheetPiece(10, 10))).rejects.toThrow('newer Retazo');
  });

  test('says so when the disk is full, loses nothing, and goes on once there is room', async () => {
    const store = openStore(sampleFolder());
    const fill = (db) => db.exec("DELETE FROM sends; UPDATE materials SET name = printf('%.100000c', 'x')");
    await store.read((db) => db.pragma('max_page_count = 1'));
    await expect(store.write(fill)).rejects.toThrow('the disk is full, so nothing was changed');
    expect(await store.read((db) => db.prepare('SELECT count(*) FROM sends').pluck().get())).toBe(1);
    await store.read((db) => db.pragma('max_page_count = 10000'));
    await store.write(fill);
  });
});

describe('backups', () => {
  test('are made on each day of work, and the oldest go', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const { stock, add } = openShop();
    for (let day = 1; day <= 16; day++) {
      for (const hour of [9, 15]) {
        vi.setSystemTime(new Date(2030, 0, day, hour));
        await add(sheetPiece(10, 10));
      }
      if (day === 1) await stock.backUp();
    }
    const backups = await stock.backups();
    expect(backups.map(({ reason }) => reason)).toEqual([...Array(14).fill('daily'), 'manual']);
    expect(new Date(backups[0].at)).toEqual(new Date(2030, 0, 16, 9));
  });

  test('are restored under another open window, and the restore can be taken back', async () => {
    const { stock, add, folder } = openShop();
    await add(sheetPiece(10, 10));
    const file = await stock.backupFile(await stock.backUp());
    const window = openShop(folder);
    await window.add(sheetPiece(20, 20));
    await stock.restore({ ...file, name: 'from-a-stick.db' });
    expect(await window.stock.list({})).toHaveLength(1);
    await stock.restore((await stock.backups()).find(({ reason }) => reason === 'before-restore'));
    expect(await window.stock.list({})).toHaveLength(2);
  });

  test('that are none change nothing', async () => {
    const { stock, add, folder } = openShop();
    await add(sheetPiece(10, 10));
    for (const base64 of ['', btoa('not a database, '.repeat(20))]) {
      await expect(stock.restore({ name: 'letter.db', base64 })).rejects.toThrow('letter.db: this is not a backup');
    }
    await expect(stock.backupFile({ name: '../retazo.db' })).rejects.toThrow('no such backup');
    expect(await stock.list({})).toHaveLength(1);
    expect(readdirSync(folder).sort()).toEqual(['backups', 'retazo.db']);
  });
});
