import type { Announcement, CallReply, CallRequest } from '../../electron/services/api.ts';
import type { Connection } from './connection.ts';
import { Signal } from './signal.ts';

const UNREACHABLE = {
  en: 'This window has lost touch with Retazo. Save the job, which still works, and start Retazo again.',
  es: 'Esta ventana perdió la conexión con Retazo. Guarde el trabajo (aún es posible) e inicie Retazo de nuevo.',
};

const TOO_LARGE = {
  en: 'These files are too large to open together. Open fewer at a time.',
  es: 'Estos archivos son demasiado grandes para abrirlos juntos. Abra menos a la vez.',
};

/** Addresses are relative to the page's own, which holds the token. */
export function httpConnection(): Connection {
  const announcements = new Signal<Announcement>();
  const progress = new Signal<undefined>();
  // Before the stream opens nothing has been seen, and while it is broken nothing is waited for.
  let eventsSeen = -1;
  const see = (count: number): void => {
    eventsSeen = count;
    progress.emit(undefined);
  };

  const stream = new EventSource('events');
  stream.onmessage = ({ data, lastEventId }: MessageEvent<string>) => {
    announcements.emit(JSON.parse(data));
    see(Number(lastEventId));
  };
  stream.onerror = () => see(Infinity);

  function untilSeen(count: number): Promise<void> {
    return new Promise((resolve) => {
      if (eventsSeen >= count) return resolve();
      const stop = progress.on(() => {
        if (eventsSeen < count) return;
        stop();
        resolve();
      });
    });
  }

  async function call(request: CallRequest): Promise<CallReply> {
    const body = JSON.stringify(request);
    await untilSeen(0);
    try {
      const response = await fetch('call', { method: 'POST', body });
      if (!response.ok) return { error: response.status === 413 ? TOO_LARGE : UNREACHABLE };
      const { reply, eventsBefore }: { reply: CallReply; eventsBefore: number } = await response.json();
      await untilSeen(eventsBefore);
      return reply;
    } catch {
      return { error: UNREACHABLE };
    }
  }

  return { call, listen: (listener) => announcements.on(listener) };
}
