import { app, dialog, type BrowserWindow } from 'electron';
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { Language, Message } from '../../engine/model/message.ts';
import { WORDS } from './words.ts';

/** The system's own dialogs. Each starts in the folder where the last one ended. */
export class Dialogs {
  language: Language;
  readonly #window: BrowserWindow;
  #folder: string | undefined;

  constructor(window: BrowserWindow, language: Language) {
    this.#window = window;
    this.language = language;
  }

  async chooseFiles(extensions: readonly string[], multiple: boolean): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(this.#window, {
      defaultPath: this.#folder,
      properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
      filters: [
        // Linux matches case, and CAD programs often write .DXF.
        {
          name: WORDS.readableFiles[this.language],
          extensions: extensions.flatMap((each) => [each, each.toUpperCase()]),
        },
        { name: WORDS.allFiles[this.language], extensions: ['*'] },
      ],
    });
    if (filePaths.length > 0) this.#folder = dirname(filePaths[0]);
    return filePaths;
  }

  /** A path for each name: by a file dialog for one, and by a folder for several. Undefined where cancelled. */
  choosePaths(names: string[]): Promise<string[] | undefined> {
    return names.length === 1 ? this.#chooseFile(names[0]) : this.#chooseFolder(names);
  }

  /** The index of the chosen button. The last one cancels. */
  async ask(message: Message, detail: Message, buttons: Message[], defaultId = buttons.length - 1): Promise<number> {
    const { response } = await dialog.showMessageBox(this.#window, {
      type: 'warning',
      title: 'Retazo',
      message: message[this.language],
      detail: detail[this.language],
      buttons: buttons.map((button) => button[this.language]),
      defaultId,
      cancelId: buttons.length - 1,
      noLink: true,
    });
    return response;
  }

  async #chooseFile(name: string): Promise<string[] | undefined> {
    const extension = extname(name).toLowerCase();
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      defaultPath: join(this.#folder ?? app.getPath('documents'), name),
      filters: extension ? [{ name: extension, extensions: [extension.slice(1)] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return undefined;
    this.#folder = dirname(filePath);
    // Linux adds no extension, so its dialog has not asked about the file that will really be replaced.
    return filePath.toLowerCase().endsWith(extension) ? [filePath] : this.#confirmReplacing([filePath + extension]);
  }

  async #chooseFolder(names: string[]): Promise<string[] | undefined> {
    const { filePaths } = await dialog.showOpenDialog(this.#window, {
      defaultPath: this.#folder,
      buttonLabel: WORDS.saveHere[this.language],
      properties: ['openDirectory', 'createDirectory'],
    });
    if (filePaths.length === 0) return undefined;
    this.#folder = filePaths[0];
    return this.#confirmReplacing(names.map((name) => join(filePaths[0], name)));
  }

  async #confirmReplacing(paths: string[]): Promise<string[] | undefined> {
    const taken = paths.filter((path) => existsSync(path)).map((path) => basename(path));
    if (taken.length === 0) return paths;
    const list = taken.slice(0, 10).join('\n') + (taken.length > 10 ? '\n…' : '');
    const choice = await this.ask(WORDS.replaceQuestion, { en: list, es: list }, [WORDS.replace, WORDS.cancel]);
    return choice === 0 ? paths : undefined;
  }
}
