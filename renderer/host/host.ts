import type { Job } from '../../engine/model/job.ts';
import type { Language } from '../../engine/model/message.ts';
import type {
  Api,
  ChosenFile,
  Command,
  Draft,
  Events,
  JobFile,
  NamedFile,
  RecentJob,
  Settings,
} from '../../electron/services/api.ts';
import { browserPlatform } from './browser.ts';
import { createHost } from './create-host.ts';
import { desktopPlatform } from './desktop.ts';

export type { ChosenFile, Command, Draft, JobFile, NamedFile, RecentJob, Settings };

/** A job, and the file that Save writes to if it has one. */
export interface OpenedJob {
  job: Job;
  file?: JobFile;
}

export interface Work extends OpenedJob {
  unsaved: boolean;
}

type Undo = () => void;

/** All that the screens know of the world. Whatever fails here throws a UserError. */
export interface Host {
  readonly kind: 'desktop' | 'browser';
  readonly api: Api;
  /** The events that a call emits arrive before its answer. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): Undo;

  /** Extensions are written without the dot. Empty where the operator cancels. */
  chooseFiles(extensions: readonly string[], options?: { multiple: boolean }): Promise<ChosenFile[]>;
  /** For the files of a drop, or of a file input. */
  readFiles(files: Iterable<File>): Promise<ChosenFile[]>;
  /** Files that the system asks to open, as on a double-click. They wait for the first listener. */
  onFilesOpened(listener: (files: ChosenFile[]) => void): Undo;
  /** False where the operator cancels. */
  saveFiles(files: NamedFile[]): Promise<boolean>;

  /** Opens a chosen job file or a recent one, and puts it first among the recent jobs. */
  openJob(source: ChosenFile | JobFile): Promise<OpenedJob>;
  /** Without `file` this is Save as. Refuses an invalid layout. Undefined where the operator cancels. */
  saveJob(job: Job, file?: JobFile): Promise<JobFile | undefined>;
  recentJobs(): Promise<RecentJob[]>;
  forgetRecentJob(file: JobFile): Promise<void>;

  /** Call on every change. While the work is unsaved, it is autosaved and closing the window asks first. */
  setWork(work: Work | undefined): void;
  /** Autosaved work that an earlier window left behind, newest first. */
  drafts(): Promise<Draft[]>;
  /** The draft is kept until the work that `setWork` is given next is safe on disk. */
  recoverDraft(draft: Draft): Promise<OpenedJob>;
  discardDraft(draft: Draft): Promise<void>;
  /** Failures that no call is waiting for: of an autosave, or of the save before closing. */
  onError(listener: (error: unknown) => void): Undo;

  loadSettings(): Promise<Settings>;
  /** Keys that are not named keep their values. */
  saveSettings(changes: Settings): Promise<void>;
  saveDiagnostics(): Promise<boolean>;

  /** From the native menu, and from its usual keys in a browser. A text field keeps its own undo. */
  onCommand(listener: (command: Command) => void): Undo;
  /** Of native menus and dialogs. */
  setLanguage(language: Language): void;
  /** In the task bar: from 0 to 1, or undefined for none. */
  setProgress(fraction: number | undefined): void;
}

export const host: Host = createHost(window.retazo ? desktopPlatform(window.retazo) : browserPlatform());
