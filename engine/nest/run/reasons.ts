import { convexHull } from '../../geometry/ring.ts';
import type { Job, Layout, Part } from '../../model/job.ts';
import { withNumbers, type Message } from '../../model/message.ts';
import { listAngles } from '../../model/rotations.ts';
import { piecesAtHand } from '../../model/stock.ts';
import { anglesFor, edgeAngles, slackOf, turnedSize, type Size } from '../problem/orientations.ts';
import { roomsOf, usableSize } from '../problem/site.ts';

export const STOPPED: Message = {
  en: 'nesting was stopped before its turn came; nest again',
  es: 'el anidado se detuvo antes de llegar a ella; anide de nuevo',
};

/** Says why a part is not placed, in words that an operator can act on. Each part is measured once. */
export function explainer(job: Job): (part: Part, layouts: readonly Layout[]) => Message {
  const rooms = roomsOf(job);
  const measured = new Map<Part, { sizes: Size[]; misfit?: Message }>();
  return (part, layouts) => {
    const { sizes, misfit } = measured.get(part) ?? measure(part, rooms, job.margin);
    measured.set(part, { sizes, misfit });
    if (misfit) return misfit;
    const hasUnusedPiece = job.stock.some(
      (stock) =>
        (stock.kind === 'shape' || stock.zones.length > 0) &&
        layouts.filter((layout) => layout.stock === stock.id).length < piecesAtHand(stock) &&
        sizes.some((size) => slackOf(size, usableSize(stock, job.margin)) >= 0),
    );
    return hasUnusedPiece ? noClearArea(part) : NO_ROOM;
  };
}

const NO_ROOM: Message = {
  en: 'no room for it on the stock; add stock, or raise its priority',
  es: 'no queda sitio en el material; añada material o suba su prioridad',
};

function noClearArea({ minQuality }: Part): Message {
  const [en, es] =
    minQuality === undefined ? ['', ''] : [` of quality ${minQuality} or better`, ` de calidad ${minQuality} o mejor`];
  return {
    en: `no stock that is left has a clear area${en} that is large enough; add a larger or cleaner piece`,
    es: `el material que queda no tiene una zona limpia${es} lo bastante grande; añada una pieza mayor o más limpia`,
  };
}

function measure(part: Part, rooms: Size[], margin: number): { sizes: Size[]; misfit?: Message } {
  if (rooms.length === 0) {
    const en = `no stock is at hand${margin > 0 ? ' that is larger than its margins' : ''}; add stock`;
    return {
      sizes: [],
      misfit: { en, es: `no hay material${margin > 0 ? ' mayor que sus márgenes' : ''}; añada material` },
    };
  }
  const hull = convexHull(part.outline);
  const sizesAt = (angles: number[], mirrored = false): Size[] =>
    angles.map((rotation) => turnedSize(hull, { rotation, mirrored }));
  const fitting = (rotations: Part['rotations'], mirrored = false): Size[] =>
    sizesAt(anglesFor(rotations, hull, mirrored, rooms.slice(0, 8)).main, mirrored).filter((size) =>
      rooms.some((room) => slackOf(size, room) >= 0),
    );
  const sizes = [...fitting(part.rotations), ...(part.mirror === 'allowed' ? fitting(part.rotations, true) : [])];
  if (sizes.length > 0) return { sizes };
  const angles = part.rotations === 'any' ? edgeAngles(hull, false) : listAngles(part.rotations);
  const narrowest = sizesAt(angles).reduce((best, size) => (size[1] < best[1] ? size : best));
  const { en, es } = tooLarge(narrowest, rooms, margin);
  const misfit =
    fitting('any').length > 0
      ? { en: `${en}; it would fit if it could turn freely`, es: `${es}; cabría si pudiera girar libremente` }
      : { en, es };
  return { sizes, misfit };
}

function tooLarge([length, width]: Size, rooms: Size[], margin: number): Message {
  const [en, es] = margin > 0 ? [' inside its margins', ' sin los márgenes'] : ['', ''];
  const wideEnough = rooms.filter((room) => room[1] >= width);
  if (wideEnough.length === 0) {
    const widest = Math.max(...rooms.map((room) => room[1]));
    return withNumbers({
      en: (n) => `${n(width)} mm across at its narrowest; the widest stock is ${n(widest)} mm${en}`,
      es: (n) => `mide ${n(width)} mm de ancho como mínimo; el material más ancho mide ${n(widest)} mm${es}`,
    });
  }
  const longest = Math.max(...wideEnough.map((room) => room[0]));
  return withNumbers({
    en: (n) => `${n(length)} × ${n(width)} mm; the longest stock that is wide enough is ${n(longest)} mm${en}`,
    es: (n) => `mide ${n(length)} × ${n(width)} mm; el material más largo de ese ancho mide ${n(longest)} mm${es}`,
  });
}
