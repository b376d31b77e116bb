import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { UserError } from '../../../engine/model/message.ts';
import type { Application } from '../../services/application.ts';
import { describeError } from '../../services/log.ts';
import { dispatch } from '../dispatch.ts';
import { readPageFile, SAFETY_HEADERS } from '../page-files.ts';
import { EventStreams } from './event-streams.ts';
import { admittedPath } from './gate.ts';

const MAX_REQUEST_BYTES = 400 * 2 ** 20;
const REFUSED =
  'Open the whole address that "retazo serve" printed.\nAbra la dirección completa que mostró "retazo serve".';

export interface LoopbackHost {
  /** Holds the token, which is new at each start. */
  url: string;
  close(): Promise<void>;
}

/** Serves the screens in `pageFolder` and the API to a browser on this machine. Port 0 takes any free one. */
export async function startLoopbackHost(
  application: Application,
  pageFolder: string,
  port: number,
): Promise<LoopbackHost> {
  const token = randomBytes(16).toString('hex');
  const streams = new EventStreams();

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = admittedPath(request, token);
    if (path === undefined) return refuse(response, 403, REFUSED);
    if (path === '') return void response.writeHead(308, { Location: `/${token}/` }).end();
    if (request.method === 'POST' && path === '/call') return answerCall(request, response);
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'Method not allowed');
    if (path === '/events') return streams.add(response);
    const file = await readPageFile(pageFolder, path);
    if (!file) return refuse(response, 404, 'Not found');
    response.writeHead(200, file.headers).end(file.bytes);
  }

  async function answerCall(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!(Number(request.headers['content-length']) <= MAX_REQUEST_BYTES)) return refuse(response, 413, 'Too large');
    const body = await text(request);
    // Browsers give up on a request whose headers take minutes, as those of a nest would.
    response.writeHead(200, { ...SAFETY_HEADERS, 'Content-Type': 'application/json' }).flushHeaders();
    const reply = await dispatch(application.api, body, application.log);
    response.end(JSON.stringify({ reply, eventsBefore: streams.sent }));
  }

  const server = createServer((request, response) => {
    route(request, response).catch((error: unknown) => {
      application.log(`a request failed: ${describeError(error)}`);
      response.destroy();
    });
  });
  const boundPort = await listen(server, port);
  const stopListening = application.onAny((announcement) => streams.announce(announcement));
  return {
    url: `http://127.0.0.1:${boundPort}/${token}/`,
    async close() {
      stopListening();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

function refuse(response: ServerResponse, status: number, why: string): void {
  response.writeHead(status, { ...SAFETY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(`${why}\n`);
}

async function listen(server: Server, port: number): Promise<number> {
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const [en, es] =
      error.code === 'EADDRINUSE'
        ? ['is in use', 'está en uso']
        : [`cannot be used (${error.code})`, `no se puede usar (${error.code})`];
    throw new UserError({
      en: `port ${port} ${en}. Choose another with --port.`,
      es: `el puerto ${port} ${es}. Elija otro con --port.`,
    });
  });
  const address = server.address();
  return typeof address === 'object' && address ? address.port : port;
}
