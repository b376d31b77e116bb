import type { Message } from '../../model/message.ts';
import type { Reading } from '../reading.ts';
import type { Note } from '../report.ts';
import { firstFew } from '../text.ts';
import { labelOf, type Piece } from './pieces.ts';

/** Says something about the piece at hand. */
export type Tell = (kind: Note['kind'], text: Message) => void;

/** Gathers what is said of single pieces, so that each thing is said once with the pieces that it concerns. */
export class PieceNotes {
  private readonly notes = new Map<string, Note & { labels: Set<string> }>();

  about(piece: Pick<Piece, 'name' | 'size'>): Tell {
    return (kind, text) => {
      const note = this.notes.get(text.en) ?? { kind, text, labels: new Set() };
      this.notes.set(text.en, note);
      note.labels.add(labelOf(piece));
    };
  }

  addTo(reading: Reading): void {
    for (const { kind, text, labels } of this.notes.values()) {
      const list = `${firstFew([...labels], 4)}${labels.size > 4 ? ` (${labels.size})` : ''}`;
      reading.note(kind, { en: `${text.en}: ${list}`, es: `${text.es}: ${list}` });
    }
  }
}
