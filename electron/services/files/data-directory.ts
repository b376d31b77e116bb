import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The same rule for the command line and the desktop application, so that they share one stock book. */
export function dataDirectory(chosen?: string, env = process.env, platform = process.platform): string {
  return resolve(chosen || env.RETAZO_DATA || join(perUserFolder(env, platform), 'Retazo'));
}

/** What Electron calls `appData`. */
function perUserFolder(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  if (platform === 'win32') return env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return env.XDG_CONFIG_HOME || join(homedir(), '.config');
}
