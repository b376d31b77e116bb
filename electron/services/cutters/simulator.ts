import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';

export const BEHAVIOURS = ['normal', 'slow', 'talkative', 'silent', 'stalled', 'hang-up'] as const;
export type Behaviour = (typeof BEHAVIOURS)[number];

export const SIMULATOR_HOST = '127.0.0.1';
const ANSWERS: Record<string, string> = { OI: 'RETAZO-SIMULATOR', OF: '40,40', OS: '24', OE: '0' };
const SLOW_BYTES_A_SECOND = 20_000;
const HANG_UP_AFTER = 200;

export interface SimulatorOptions {
  /** 0 takes any free port. */
  port: number;
  /**
   * `slow` reads at a machine's pace, `talkative` reports its status unasked, `silent` never answers and never
   * closes, `stalled` never reads, and `hang-up` drops the line early in a plot.
   */
  behaviour: Behaviour;
  /** What one connection brought. It is not complete where the connection broke. */
  onReceived(hpgl: string, isComplete: boolean): void;
}

export interface Simulator {
  port: number;
  close(): Promise<void>;
}

/** A stand-in machine on the loopback address. */
export async function startSimulator(options: SimulatorOptions): Promise<Simulator> {
  const sockets = new Set<Socket>();
  const server = createServer({ allowHalfOpen: true, pauseOnConnect: true }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    attend(socket, options);
  });
  await once(server.listen(options.port, SIMULATOR_HOST), 'listening');
  const address = server.address();
  return {
    port: typeof address === 'object' && address ? address.port : options.port,
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}

function attend(socket: Socket, { behaviour, onReceived }: SimulatorOptions): void {
  let [received, pending] = ['', ''];
  socket.on('error', () => undefined);
  if (behaviour === 'stalled') return;
  socket.setEncoding('latin1').resume();
  socket.on('data', (chunk: string) => {
    received += chunk;
    if (behaviour === 'hang-up' && received.length > HANG_UP_AFTER) {
      received = received.slice(0, HANG_UP_AFTER);
      return void socket.resetAndDestroy();
    }
    const commands = (pending + chunk).split(';');
    pending = commands.pop() ?? '';
    const answers = commands.flatMap((command) => (/^\s*O[A-Z]\s*$/.test(command) && ANSWERS[command.trim()]) || []);
    if (behaviour === 'talkative' && answers.length === 0) answers.push(ANSWERS.OS);
    if (behaviour !== 'silent') for (const answer of answers) socket.write(`${answer}\r`);
    if (behaviour === 'slow') {
      socket.pause();
      setTimeout(() => socket.resume(), (1000 * chunk.length) / SLOW_BYTES_A_SECOND).unref();
    }
  });
  socket.on('end', () => {
    onReceived(received, true);
    if (behaviour !== 'silent') socket.end();
  });
  socket.on('close', () => socket.readableEnded || onReceived(received, false));
}
