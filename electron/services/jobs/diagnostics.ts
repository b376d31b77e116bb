import { readFile } from 'node:fs/promises';
import { availableParallelism, cpus, freemem, release, totalmem } from 'node:os';
import { logFiles } from '../log.ts';
import { VERSION } from '../version.ts';
import type { NamedFile } from './shapes.ts';

/** What support needs, as text that the operator can read before sending it. It holds no drawing and no stock. */
export async function diagnostics(dataDirectory: string, settingsFile: string): Promise<NamedFile> {
  const now = new Date().toISOString();
  const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;
  const textOf = (file: string): Promise<string> => readFile(file, 'utf8').catch(() => '');
  const logs = await Promise.all(logFiles(dataDirectory).reverse().map(textOf));
  const lines = [
    `Retazo ${VERSION}, ${now}`,
    `Runtime: Node.js ${process.versions.node}, Electron ${process.versions.electron ?? 'not in use'}`,
    `System: ${process.platform} ${release()} ${process.arch}`,
    `Processor: ${cpus()[0]?.model ?? 'unknown'}, ${availableParallelism()} threads`,
    `Memory: ${megabytes(totalmem())}, ${megabytes(freemem())} free, ${megabytes(process.memoryUsage.rss())} in use`,
    `Data folder: ${dataDirectory}`,
    `Settings: ${(await textOf(settingsFile)).trim() || 'none'}`,
    '',
    'Log',
    logs.join(''),
  ];
  return {
    name: `retazo-diagnostics-${now.slice(0, 10)}.txt`,
    base64: Buffer.from(lines.join('\n')).toString('base64'),
  };
}
