import { randomUUID } from 'node:crypto';
import { access, constants, opendir } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { about, UserError } from '../../../engine/model/message.ts';
import { identityIn, type Identity } from '../../../engine/toolpath/identity.ts';
import type { Connection } from '../../../engine/toolpath/machine.ts';
import { fileError } from '../files/file-error.ts';
import { writeAtomically } from '../files/write-atomically.ts';
import { Link, type LinkOptions } from './link.ts';
import { openQueue, printByLpd } from './lpd.ts';

const REPLY_MS = 1500;

export interface Parcel {
  /** A safe file name without its extension, for a watched folder. */
  name: string;
  bytes: Uint8Array;
}

/** Hands a plot over once. Answers false where the other end gave no sign of having it all. */
export async function deliver(to: Connection, { name, bytes }: Parcel, options: LinkOptions): Promise<boolean> {
  if (to.kind === 'folder') {
    await checkFolder(to.folder);
    // A new name each time: an earlier plot may still be waiting there.
    await writeAtomically(join(to.folder, `${name}-${randomUUID().slice(0, 6)}.plt`), bytes);
    return true;
  }
  return Link.use(to, options, async (link) => {
    if (to.kind === 'lpd') return printByLpd(link, to.queue, bytes).then(() => true);
    await link.write(bytes);
    return link.finish();
  });
}

/** Tests a connection without moving anything. */
export async function probe(to: Connection, options: LinkOptions): Promise<Identity> {
  if (to.kind === 'folder') return checkFolder(to.folder).then(() => ({}));
  const stallSeconds = Math.max(options.connectSeconds, (2 * REPLY_MS) / 1000);
  return Link.use(to, { ...options, stallSeconds }, async (link) => {
    if (to.kind === 'lpd') return openQueue(link, to.queue).then(() => ({}));
    const lines = (): string[] => link.replies.match(/[^\r\n]+(?=[\r\n])/g) ?? [];
    const deadline = performance.now() + REPLY_MS;
    await link.write(Buffer.from('OI;OF;'));
    await link.until(() => lines().length >= 2 || performance.now() > deadline);
    return identityIn(lines());
  });
}

/** A missing folder is never made: it is more likely a share that is not mounted, where nobody would look. */
async function checkFolder(folder: string): Promise<void> {
  if (!isAbsolute(folder)) {
    throw new UserError(
      about(folder, { en: 'give the full path of the folder', es: 'indique la ruta completa de la carpeta' }),
    );
  }
  try {
    await (await opendir(folder)).close();
    await access(folder, constants.W_OK);
  } catch (error) {
    throw fileError(folder, error);
  }
}
