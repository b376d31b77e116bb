import { spawn } from 'node:child_process';
import { findBrowser } from './find-browser.mjs';

const SYSTEM_OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** Opens a window without tabs or an address bar where the browser can, and else the default browser. */
export function openWindow(url: string, onFailure: () => void): void {
  const browser = findBrowser();
  const inDefaultBrowser = (): void => run([...(SYSTEM_OPENERS[process.platform] ?? ['xdg-open']), url], onFailure);
  if (browser) run([browser, `--app=${url}`], inDefaultBrowser);
  else inDefaultBrowser();
}

function run([command, ...args]: string[], onFailure: () => void): void {
  // Detached, because stopping Retazo must not close the operator's other browser windows.
  spawn(command, args, { stdio: 'ignore', detached: true })
    .on('error', onFailure)
    .on('exit', (status) => status && onFailure())
    .unref();
}
