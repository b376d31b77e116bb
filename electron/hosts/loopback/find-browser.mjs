import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/**
 * The path of Chromium, Chrome or Edge; `RETAZO_BROWSER` names another.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const { RETAZO_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_32 } = process.env;
  /** @type {(folders: (string | undefined)[], names: string[]) => string[]} */
  const within = (folders, names) =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
  const candidates = [
    ...within(PATH.split(delimiter), COMMANDS),
    ...within([PROGRAMFILES, PROGRAMFILES_32, LOCALAPPDATA], WINDOWS_PROGRAMS),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ];
  return RETAZO_BROWSER || candidates.find((path) => existsSync(path));
}
