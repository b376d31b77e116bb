import { BrowserWindow, nativeTheme, protocol, session } from 'electron';
import { join } from 'node:path';
import { readPageFile } from '../hosts/page-files.ts';

// A scheme of its own, because a page on file: could read every other file.
const SCHEME = 'retazo';
export const PAGE_URL = `${SCHEME}://app/`;
const LOCAL_SCHEMES = /^(retazo|data|blob|devtools):/;

/** Only before the application is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** Gives the page its own files and nothing else: no network, no device, no download. */
export function confineSession(dist: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) && (await readPageFile(join(dist, 'renderer'), new URL(url).pathname));
    return file ? new Response(file.bytes, { headers: file.headers }) : new Response(null, { status: 404 });
  });
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !LOCAL_SCHEMES.test(url) }));
  defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // The spelling checker downloads its dictionaries.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.on('will-download', (event) => event.preventDefault());
}

export function createWindow(dist: string): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Retazo',
    icon: join(dist, 'icon.png'),
    width: 1366,
    height: 768,
    minWidth: 900,
    minHeight: 560,
    show: false,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#131a1c' : '#f4f2ed',
    webPreferences: {
      preload: join(dist, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
      // Autosave and the task bar's progress go on while the window is minimised.
      backgroundThrottling: false,
    },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.on('will-frame-navigate', (event) => event.preventDefault());
  window.once('ready-to-show', () => {
    window.maximize();
    window.show();
  });
  return window;
}
