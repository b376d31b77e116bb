import { readFile } from 'node:fs/promises';
import type { Socket } from 'node:net';

/**
 * How many written bytes the other end has yet to acknowledge. The system buffers megabytes, so a finished write
 * proves little. Only Linux tells; elsewhere this is undefined.
 */
export async function backlogOf({ localPort, remotePort, remoteFamily }: Socket): Promise<number | undefined> {
  if (process.platform !== 'linux') return undefined;
  const table = await readFile(remoteFamily === 'IPv6' ? '/proc/net/tcp6' : '/proc/net/tcp', 'latin1').catch(() => '');
  const [local, remote] = [localPort, remotePort].map((port = 0) => port.toString(16).padStart(4, '0'));
  const established = new RegExp(`:${local} \\w+:${remote} 01 (\\w+):`, 'i').exec(table);
  return established ? parseInt(established[1], 16) : undefined;
}
