import { execFileSync } from 'node:child_process';
import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../../electron/services/files/write-atomically.ts';
import { scratchFolder } from '../support/scratch.ts';

describe.skipIf(process.platform === 'win32')('an atomic write', () => {
  test('keeps a link a link, and the permissions of the file behind it', async () => {
    const folder = scratchFolder();
    const [file, link] = [join(folder, 'file'), join(folder, 'link')];
    writeFileSync(file, 'old', { mode: 0o600 });
    symlinkSync(file, link);
    await writeAtomically(link, 'new');
    expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual(['new', 0o600]);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
  });

  test('writes into a pipe, and leaves it in place', async () => {
    const pipe = join(scratchFolder(), 'plot.plt');
    execFileSync('mkfifo', [pipe]);
    const [received] = await Promise.all([readFile(pipe, 'utf8'), writeAtomically(pipe, 'IN;')]);
    expect([received, statSync(pipe).isFIFO()]).toEqual(['IN;', true]);
  });

  test('that fails names the file, and leaves nothing behind', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'taken'));
    writeFileSync(join(folder, 'file'), 'old');
    await expect(writeAtomically(join(folder, 'taken'), 'new')).rejects.toThrow('taken: this is a folder');
    await expect(writeAtomically(join(folder, 'file'), null)).rejects.toThrow('file: ');
    expect(readdirSync(folder).sort()).toEqual(['file', 'taken']);
    expect(readFileSync(join(folder, 'file'), 'utf8')).toBe('old');
  });
});
