import { randomInt } from 'node:crypto';
import { rejectedByQueue } from './failures.ts';
import type { Link } from './link.ts';

const SENDER = 'retazo';

/** Hands a plot to a print queue, to be passed on unchanged (RFC 1179). */
export async function printByLpd(link: Link, queue: string, plot: Uint8Array): Promise<void> {
  const job = `A${String(randomInt(1000)).padStart(3, '0')}${SENDER}`;
  const control = `H${SENDER}\nP${SENDER}\nldf${job}\nUdf${job}\n`;
  await openQueue(link, queue);
  await acknowledged(link, queue, `\x02${control.length} cf${job}\n`);
  await acknowledged(link, queue, `${control}\0`);
  await acknowledged(link, queue, `\x03${plot.length} df${job}\n`);
  await link.write(plot);
  await acknowledged(link, queue, '\0');
}

/** Followed by nothing, this only shows that the queue exists. */
export function openQueue(link: Link, queue: string): Promise<void> {
  return acknowledged(link, queue, `\x02${queue}\n`);
}

async function acknowledged(link: Link, queue: string, request: string): Promise<void> {
  const answered = link.replies.length;
  await link.write(Buffer.from(request, 'latin1'));
  await link.until(() => link.replies.length > answered);
  if (link.replies[answered] !== '\0') throw rejectedByQueue(link.address, queue);
}
