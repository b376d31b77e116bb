import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/**
 * The path that a request asks for, after its token; undefined where it is refused.
 * The token is in the path and not in a cookie, because a cookie is sent to every port of this machine.
 */
export function admittedPath({ headers, url = '', socket }: IncomingMessage, token: string): string | undefined {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  // A page elsewhere can point a name of its own at this machine, but cannot change the Host that it then sends.
  if (headers.host !== `127.0.0.1${port}` && headers.host !== `localhost${port}`) return undefined;
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) return undefined;
  const [, offered = '', path = ''] = /^\/([^/?]*)([^?]*)/.exec(url) ?? [];
  const [given, expected] = [Buffer.from(offered), Buffer.from(token)];
  return given.length === expected.length && timingSafeEqual(given, expected) ? path : undefined;
}
