import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPageFile } from '../../electron/hosts/page-files.ts';
import { buildIfStale, TARGETS } from '../../electron/scripts/build.mjs';
import { ROOT } from '../../electron/scripts/project.mjs';
import { openPage } from '../support/browser.ts';

/** Shows the built screens and the built preload script in Chromium, joined to a launched main process. */
export async function showInChromium({ window, invoke }) {
  for (const target of TARGETS) await buildIfStale(target);
  const page = await openPage();
  // Every request is answered here, so nothing listens at this address.
  await page.route('**', async (route) => {
    const file = await readPageFile(join(ROOT, 'dist/renderer'), new URL(route.request().url()).pathname);
    await (file ? route.fulfill({ headers: file.headers, body: Buffer.from(file.bytes) }) : route.abort());
  });
  await page.exposeFunction('invoke', (channel, message) => invoke(channel, message));
  await page.addInitScript(`{
    const require = () => ({
      contextBridge: { exposeInMainWorld: (name, bridge) => (window[name] = bridge) },
      ipcRenderer: { invoke: (...args) => invoke(...args), on: (name, listener) => addEventListener(name, (event) => listener({}, event.detail)) },
      webUtils: { getPathForFile: () => '' },
    });
    (() => { ${readFileSync(join(ROOT, 'dist/preload.cjs'), 'utf8')} })();
  }`);
  window.webContents.on('sent', (...message) =>
    page.evaluate(([name, detail]) => dispatchEvent(new CustomEvent(name, { detail })), message).catch(() => undefined),
  );
  await page.goto('http://127.0.0.1/');
  return page;
}
