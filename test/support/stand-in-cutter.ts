import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { startSimulator } from '../../electron/services/cutters/simulator.ts';

const HOST = '127.0.0.1';
const addressAt = (port) => ({ port, address: `${HOST}:${port}`, connection: { kind: 'tcp', host: HOST, port } });

/** The product's simulator, until the test ends. `plots` gathers the text of each plot that arrived whole. */
export async function standInCutter(behaviour = 'normal') {
  const plots = [];
  const onReceived = (hpgl, isComplete) => isComplete && hpgl.includes('PD') && plots.push(hpgl);
  const simulator = await startSimulator({ port: 0, behaviour, onReceived });
  onTestFinished(() => simulator.close());
  return { plots, ...addressAt(simulator.port) };
}

/** A machine that treats each connection as `attend` says, until the test ends. */
export async function scriptedCutter(attend) {
  const sockets = [];
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    sockets.push(socket.on('error', () => undefined));
    attend(socket);
  });
  await once(server.listen(0, HOST), 'listening');
  const close = () => (sockets.forEach((socket) => socket.destroy()), server.close());
  onTestFinished(() => void close());
  return { sockets, close, ...addressAt(server.address().port) };
}

/** Takes a plot, then keeps the sender waiting with status reports until the test ends its socket. */
export function busyCutter() {
  return scriptedCutter((socket) => {
    const reports = setInterval(() => socket.writable && socket.write('24\r'), 100);
    socket.resume().on('close', () => clearInterval(reports));
  });
}

/** Each stretch of a plot with the tool down, in millimetres. It shares no code with the product. */
export function tracesOf(hpgl, unitsPerMm = 40) {
  const traces = [];
  let [tool, position, isDown] = [0, [0, 0], false];
  for (const command of hpgl.split(';').map((text) => text.trim())) {
    const [name, numbers] = [command.slice(0, 2), command.slice(2).split(',').map(Number)];
    if (name === 'SP') tool = numbers[0];
    if (name === 'PD' && !isDown) traces.push({ tool, points: [position] });
    if (name === 'PU' || name === 'PD') isDown = name === 'PD';
    for (let i = 1; /P[UDA]/.test(name) && i < numbers.length; i += 2) {
      position = [numbers[i - 1] / unitsPerMm, numbers[i] / unitsPerMm];
      if (isDown) traces.at(-1).points.push(position);
    }
  }
  return traces;
}
