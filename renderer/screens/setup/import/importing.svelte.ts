import { t } from '../../../language/index.ts';
import { Preview, type Source } from './preview.svelte.ts';

class Importing {
  /** The import dialog is open for as long as there is one. */
  preview = $state.raw<Preview>();

  /** Files that come while a preview is open join it. */
  begin(sources: readonly Source[]): void {
    if (sources.length === 0) return;
    this.preview ??= new Preview();
    this.preview.add(sources);
  }

  beginPasted(text: string): void {
    this.begin([{ name: `${t({ en: 'Cut list', es: 'Lista de corte' })}.tsv`, text }]);
  }

  end(): void {
    this.preview?.stop();
    this.preview = undefined;
  }
}

export const importing = new Importing();
