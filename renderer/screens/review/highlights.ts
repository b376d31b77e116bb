import type { Obstacle } from '../../../engine/editing/surroundings.ts';
import type { Message } from '../../../engine/model/message.ts';
import { isFlaw } from '../../../engine/editing/flaws.ts';
import { labelOf } from '../../../engine/toolpath/laid-parts.ts';
import type { OverlayItem } from '../../canvas/overlay.ts';
import { numberSpot } from '../../canvas/paint-stock.ts';
import type { Editor } from './editor.svelte.ts';
import type { Held } from './part-tool.svelte.ts';

/** Parts at fault in red, the selected one in blue, and the chosen cut. */
export function highlightsAtRest({ layout, faults, index, selection, chosenCut }: Editor): OverlayItem[] {
  if (!layout) return [];
  const atFault = new Set(faults.flatMap((fault) => (fault.layout === index ? fault.placements : [])));
  const items = [...atFault].map((at): OverlayItem => ({
    kind: 'part',
    placement: layout.placements[at],
    tone: 'danger',
  }));
  if (selection) {
    const dashed = atFault.has(selection.at.placement);
    items.push({ kind: 'part', placement: selection.placement, tone: 'accent', dashed });
  }
  const cut = chosenCut === undefined ? undefined : layout.cuts?.at(chosenCut);
  if (!cut) return items;
  const [line, text] = [[cut.from, cut.to], `${(chosenCut ?? 0) + 1}`];
  return [
    ...items,
    { kind: 'lines', lines: [line], tone: 'accent', width: 5 },
    { kind: 'badge', at: numberSpot(cut), text, tone: 'accent' },
  ];
}

/** The dragged part, red while it clashes, and what it clashes with. */
export function highlightsInHand({ layout }: Editor, { placement, wanted, hits }: Held): OverlayItem[] {
  const items = hits.flatMap((hit): OverlayItem[] => {
    if (hit.kind === 'zone') return [{ kind: 'region', region: hit.zone, tone: 'danger' }];
    if (hit.kind === 'edge' || !layout) return [];
    return [{ kind: 'part', placement: layout.placements[hit.index], tone: 'danger', dashed: true }];
  });
  if (wanted !== placement) items.push({ kind: 'part', placement: wanted, tone: 'muted', dashed: true });
  return [...items, { kind: 'part', placement, tone: hits.length > 0 ? 'danger' : 'accent' }];
}

export function describeHit({ parts }: Editor, hit: Obstacle): Message {
  if (hit.kind === 'edge') return { en: 'Off the usable material', es: 'Fuera del material útil' };
  if (hit.kind === 'zone') {
    return isFlaw(hit.zone)
      ? { en: 'On a flaw', es: 'Sobre un defecto' }
      : { en: 'On a zone of too low a quality', es: 'Sobre una zona de calidad insuficiente' };
  }
  const name = parts ? labelOf(parts.all[hit.index].part) : '';
  return { en: `Collides with ${name}`, es: `Choca con ${name}` };
}
