import { UserError } from '../../engine/model/message.ts';
import type { Announcement, CallReply, CallRequest } from '../../electron/services/api.ts';
import { Signal } from './signal.ts';

/** The line to the main process: IPC in Electron, HTTP in a browser. */
export interface Connection {
  call(request: CallRequest): Promise<CallReply>;
  listen(listener: (announcement: Announcement) => void): void;
}

/** Turns `services.jobs.open(input)` into a request. The types hold because both ends are built from one source. */
export function remoteServices<Services extends object>(connection: Connection): Services {
  return withAnyField((service) =>
    withAnyField((call) => async (input: unknown) => valueOf(await connection.call({ service, call, input }))),
  );
}

function valueOf(reply: CallReply): unknown {
  if ('error' in reply) throw new UserError(reply.error);
  return reply.value;
}

export type Subscribe<Events> = <Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
) => () => void;

export function remoteEvents<Events>(connection: Connection): Subscribe<Events> {
  const announcements = new Signal<Announcement>();
  connection.listen((announcement) => announcements.emit(announcement));
  return (wanted, listener) =>
    announcements.on(({ name, payload }) => name === wanted && listener(payload as Events[typeof wanted]));
}

function withAnyField<Shape extends object>(make: (name: string) => unknown): Shape {
  // Without a `then`, so that it is not mistaken for a promise.
  return new Proxy({} as Shape, {
    get: (_, name) => (typeof name === 'string' && name !== 'then' ? make(name) : undefined),
  });
}
