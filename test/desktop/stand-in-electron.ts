import { EventEmitter } from 'node:events';
import { accessSync } from 'node:fs';
import { tmpdir } from 'node:os';
import type * as Real from 'electron';

// Stands in for the `electron` module. `tsc -p test/desktop` holds each member to Electron's own declarations.

/** Some members of a real interface, beside those of an event emitter. */
type Some<Whole> = Partial<Omit<Whole, keyof EventEmitter>>;
type Handler = Parameters<Real.IpcMain['handle']>[1];
type RequestFilter = (
  details: Pick<Real.OnBeforeRequestListenerDetails, 'url'>,
  decide: (answer: Real.CallbackResponse) => void,
) => void;

interface Machine {
  locale: string;
  isFirstInstance: boolean;
  /** What the operator will answer: paths in a file dialog (none cancels), or the label of a button. */
  answers: (string[] | string)[];
  asked: (Real.OpenDialogOptions | Real.SaveDialogOptions | Real.MessageBoxOptions)[];
  windows: BrowserWindow[];
  menu: Real.MenuItemConstructorOptions[];
  channels: Map<string, Handler>;
  protocols: Map<string, Parameters<Real.Protocol['handle']>[1]>;
  blockers: Set<number>;
  handedOver?: Record<string, unknown>;
  schemes?: Real.CustomScheme[];
  filterRequest?: RequestFilter;
  askPermission?: Parameters<Real.Session['setPermissionRequestHandler']>[0];
}

/** What the test sets, and what the application did. */
export const machine: Machine = {
  locale: 'en-GB',
  isFirstInstance: true,
  answers: [],
  asked: [],
  windows: [],
  menu: [],
  channels: new Map(),
  protocols: new Map(),
  blockers: new Set(),
};

/** Answers whether the event's default action goes ahead. */
export function emitCancellable(target: EventEmitter, name: string, ...args: unknown[]): boolean {
  const event: Real.Event = {
    defaultPrevented: false,
    preventDefault: () => Object.assign(event, { defaultPrevented: true }),
  };
  target.emit(name, event, ...args);
  return !event.defaultPrevented;
}

export const ready = Promise.withResolvers<undefined>();
export const exited = Promise.withResolvers<undefined>();

class App extends EventEmitter implements Some<Real.App> {
  whenReady = () => ready.promise;
  getLocale = () => machine.locale;
  getPath = () => tmpdir();
  // Electron throws where the folder does not exist.
  setPath = (_name: string, path: string) => accessSync(path);
  exit = () => exited.resolve(undefined);
  quit = (): void => void (emitCancellable(this, 'will-quit') && this.exit());
  requestSingleInstanceLock(handedOver?: Record<string, unknown>) {
    machine.handedOver = handedOver;
    return machine.isFirstInstance;
  }
}

export const app = new App();

class WebContents extends EventEmitter implements Some<Real.WebContents> {
  url = '';
  destroyed = false;
  openWindow?: Parameters<Real.WebContents['setWindowOpenHandler']>[0];
  isDestroyed = () => this.destroyed;
  send = (channel: string, ...args: unknown[]) => void this.emit('sent', channel, ...args);
  setWindowOpenHandler: Real.WebContents['setWindowOpenHandler'] = (handler) => void (this.openWindow = handler);
}

export class BrowserWindow extends EventEmitter implements Some<Omit<Real.BrowserWindow, 'webContents'>> {
  readonly webContents = new WebContents();
  readonly options: Real.BrowserWindowConstructorOptions;
  progress = -1;
  loads = 0;
  minimized = false;
  documentEdited = false;

  constructor(options: Real.BrowserWindowConstructorOptions) {
    super();
    this.options = options;
    machine.windows.push(this);
  }

  async loadURL(url: string) {
    this.webContents.url = url;
    this.reload();
    this.emit('ready-to-show');
  }

  reload = () => void this.loads++;
  show = () => undefined;
  maximize = () => undefined;
  focus = () => undefined;
  restore = () => void (this.minimized = false);
  isMinimized = () => this.minimized;
  isDestroyed = () => this.webContents.destroyed;
  setProgressBar = (progress: number) => void (this.progress = progress);
  setDocumentEdited = (edited: boolean) => void (this.documentEdited = edited);
  close = (): void => void (emitCancellable(this, 'close') && this.destroy());

  destroy() {
    this.webContents.destroyed = true;
    app.emit('window-all-closed');
  }
}

function answer(options?: Machine['asked'][number]): string[] {
  if (options) machine.asked.push(options);
  const given = machine.answers.shift();
  if (given === undefined) throw new Error('A dialog opened that the test did not expect');
  return [given].flat();
}

export const dialog = {
  showErrorBox(_title, content) {
    throw new Error(content);
  },
  async showOpenDialog(_window: unknown, options?: Real.OpenDialogOptions) {
    const filePaths = answer(options);
    return { canceled: filePaths.length === 0, filePaths };
  },
  async showSaveDialog(_window: unknown, options?: Real.SaveDialogOptions) {
    const [filePath = ''] = answer(options);
    return { canceled: filePath === '', filePath };
  },
  async showMessageBox(_window: unknown, options?: Real.MessageBoxOptions) {
    const [label] = answer(options);
    if (!options?.buttons?.includes(label)) throw new Error(`There is no button "${label}"`);
    return { response: options.buttons.indexOf(label), checkboxChecked: false };
  },
} satisfies Some<Real.Dialog>;

export const Menu = {
  buildFromTemplate: (template: Real.MenuItemConstructorOptions[]) => template,
  setApplicationMenu: (template: Real.MenuItemConstructorOptions[]) => void (machine.menu = template),
} satisfies Partial<Record<keyof typeof Real.Menu, unknown>>;

export const ipcMain = {
  handle: (channel, handler) => void machine.channels.set(channel, handler),
} satisfies Some<Real.IpcMain>;

export const nativeTheme = { shouldUseDarkColors: false } satisfies Some<Real.NativeTheme>;

export const protocol = {
  registerSchemesAsPrivileged: (schemes) => void (machine.schemes = schemes),
  handle: (scheme, handler) => void machine.protocols.set(scheme, handler),
} satisfies Some<Real.Protocol>;

let blockersStarted = 0;
export const powerSaveBlocker = {
  start() {
    machine.blockers.add(++blockersStarted);
    return blockersStarted;
  },
  stop: (id) => machine.blockers.delete(id),
} satisfies Some<Real.PowerSaveBlocker>;

class Session extends EventEmitter implements Some<Omit<Real.Session, 'webRequest'>> {
  webRequest = {
    onBeforeRequest: (filter: RequestFilter) => void (machine.filterRequest = filter),
  } satisfies Partial<Record<keyof Real.WebRequest, unknown>>;
  setPermissionRequestHandler: Real.Session['setPermissionRequestHandler'] = (handler) =>
    void (machine.askPermission = handler);
  setPermissionCheckHandler = () => undefined;
  setSpellCheckerLanguages = () => undefined;
  setSpellCheckerEnabled = () => undefined;
}

export const session = { defaultSession: new Session() };

/** Sends an IPC message as the window's page does, or as the sender that `from` describes. */
export async function invoke(channel: string, message: unknown, from: object = {}): Promise<string> {
  const sender = machine.windows[0].webContents;
  const event = { sender, senderFrame: { parent: null, url: sender.url } satisfies Some<Real.WebFrameMain>, ...from };
  return machine.channels.get(channel)?.(event as unknown as Real.IpcMainInvokeEvent, message);
}

/** `call('jobs.recent')` answers as the API does, and throws its English text. */
export async function call(name: string, input?: unknown) {
  const [service, call] = name.split('.');
  const reply = JSON.parse(await invoke('retazo:call', JSON.stringify({ service, call, input })));
  if (reply.error) throw new Error(reply.error.en);
  return reply.value;
}
