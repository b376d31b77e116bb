import type { ServerResponse } from 'node:http';
import type { Announcement } from '../../services/api.ts';
import { SAFETY_HEADERS } from '../page-files.ts';

/** A page that reads nothing is dropped at this backlog. It connects again by itself. */
const MAX_BACKLOG_BYTES = 256 * 2 ** 20;

/** Server-sent events for every open page. They are numbered, so that a page can put answers in order with them. */
export class EventStreams {
  readonly #pages = new Set<ServerResponse>();
  #sent = 0;

  get sent(): number {
    return this.#sent;
  }

  add(page: ServerResponse): void {
    page.writeHead(200, { ...SAFETY_HEADERS, 'Content-Type': 'text/event-stream' });
    this.#pages.add(page);
    page.on('close', () => this.#pages.delete(page));
    page.write(this.#frame({ name: 'connected' }));
  }

  announce(announcement: Announcement): void {
    this.#sent++;
    const frame = this.#frame(announcement);
    for (const page of this.#pages) {
      if (page.writableLength > MAX_BACKLOG_BYTES) page.destroy();
      else page.write(frame);
    }
  }

  #frame(announcement: Announcement): string {
    return `id: ${this.#sent}\ndata: ${JSON.stringify(announcement)}\n\n`;
  }
}
