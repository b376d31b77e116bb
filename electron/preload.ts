import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge } from './services/api.ts';
import { CHANNELS } from './shell/channels.ts';

const bridge: DesktopBridge = {
  call: (request) => ipcRenderer.invoke(CHANNELS.call, request),
  listen: (listener) =>
    void ipcRenderer.on(CHANNELS.announce, (_event, announcement: string) => listener(announcement)),
  adopt: (file, base64) => ipcRenderer.invoke(CHANNELS.adopt, { path: webUtils.getPathForFile(file), base64 }),
};

contextBridge.exposeInMainWorld('retazo', bridge);
