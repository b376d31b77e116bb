import { extname, join } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { describeError } from '../../services/log.ts';
import { VERSION } from '../../services/version.ts';
import { onInterrupt } from './interrupt.ts';
import type { AddCommands, Session } from './session.ts';

export const addServeCommands: AddCommands = (program, session) => {
  program
    .command('serve')
    .description('run the full application in a browser, on 127.0.0.1')
    .option('--port <n>', 'the port to listen on (default: any free one)', parsePort)
    .option('--open', 'also open it in a browser window')
    .action((options: ServeOptions) => serve(session, options));
};

interface ServeOptions {
  port?: number;
  open?: boolean;
}

async function serve(session: Session, { port = 0, open }: ServeOptions): Promise<void> {
  const { startLoopbackHost } = await import('../loopback/server.ts');
  const application = session.application();
  const host = await startLoopbackHost(application, await pageFolder(), port);
  const stopped = untilStopped();
  process.on('unhandledRejection', (error) => application.log(describeError(error)));
  application.log(`Retazo ${VERSION} is serving a browser`);
  process.stdout.write(`${host.url}\n`);
  session.warn('Retazo is running at the address above. Press Ctrl-C to stop it.');
  if (open) {
    const { openWindow } = await import('../loopback/open-window.ts');
    openWindow(host.url, () => session.warn('No browser could be opened. Open that address in one.'));
  }
  await stopped;
  await host.close();
}

/** The built screens lie beside the bundle. From source, they are built first if they have changed. */
async function pageFolder(): Promise<string> {
  if (extname(import.meta.filename) !== '.ts') return join(import.meta.dirname, 'renderer');
  const { buildIfStale } = await import('../../scripts/build.mjs');
  await buildIfStale('renderer');
  return join(import.meta.dirname, '../../../dist/renderer');
}

export function untilStopped(): Promise<void> {
  return new Promise((resolve) => onInterrupt(resolve));
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}
