import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
import { dispatch } from '../hosts/dispatch.ts';
import type { Application } from '../services/application.ts';
import { CHANNELS } from './channels.ts';
import { adoptDropped } from './chosen-files.ts';
import { PAGE_URL } from './page.ts';

/** The one gate between the page and the main process. */
export function serveIpc(contents: WebContents, services: object, { jobFiles, log }: Application): void {
  const handle = (channel: string, answer: (request: unknown) => Promise<unknown>): void =>
    ipcMain.handle(channel, async (event, request: unknown) => {
      if (isFromPage(event, contents)) return JSON.stringify(await answer(request));
      log(`refused a call from ${event.senderFrame?.url}`);
      throw new Error('Refused');
    });
  handle(CHANNELS.call, (request) => dispatch(services, request, log));
  handle(CHANNELS.adopt, async (request) => ({ file: await adoptDropped(request, jobFiles) }));
}

function isFromPage({ sender, senderFrame }: IpcMainInvokeEvent, contents: WebContents): boolean {
  return sender === contents && senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_URL);
}

export function announce(contents: WebContents, name: string, payload: unknown): void {
  if (!contents.isDestroyed()) contents.send(CHANNELS.announce, JSON.stringify({ name, payload }));
}
