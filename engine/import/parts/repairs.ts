import { distanceBetween } from '../../geometry/ring.ts';
import { withNumbers, type Message } from '../../model/message.ts';
import type { Point } from '../../model/shape.ts';
import { places } from '../places.ts';
import type { Note } from '../report.ts';

/** What had to be mended or decided on the way from curves to parts, and where. */
export class Repairs {
  doubled = 0;
  /** Open shapes that were closed because they are filled. */
  filled = 0;
  readonly curls: Point[] = [];
  readonly tangles: Point[] = [];
  readonly sharedLines: Point[] = [];
  readonly overlappingParts: Point[] = [];
  readonly overlappingHoles: Point[] = [];
  private readonly gaps: Point[] = [];
  private widestGap = 0;

  addGap([from, to]: Point[]): void {
    this.gaps.push(from);
    this.widestGap = Math.max(this.widestGap, distanceBetween(from, to));
  }

  notes(): Note[] {
    const counted = (count: number, en: string, es: string): Note[] =>
      count > 0 ? [{ kind: 'repaired', text: { en: `${en}: ${count}`, es: `${es}: ${count}` } }] : [];
    const placed = (kind: Note['kind'], points: Point[], { en, es }: Message): Note[] => {
      const where = places(points);
      return points.length > 0 ? [{ kind, text: { en: `${en}, ${where.en}`, es: `${es}, ${where.es}` } }] : [];
    };
    const gaps = withNumbers({
      en: (n) => `gaps of up to ${n(this.widestGap)} mm were closed`,
      es: (n) => `se cerraron aberturas de hasta ${n(this.widestGap)} mm`,
    });
    return [
      ...placed('repaired', this.gaps, gaps),
      ...counted(this.doubled, 'doubled lines dropped', 'líneas duplicadas eliminadas'),
      ...counted(this.filled, 'filled shapes closed with a straight line', 'formas rellenas cerradas con una recta'),
      ...placed('repaired', this.curls, {
        en: 'small curls where an outline crossed itself were removed',
        es: 'se quitaron pequeños bucles donde un contorno se cruzaba consigo mismo',
      }),
      ...placed('repaired', this.overlappingHoles, {
        en: 'holes that overlap were joined',
        es: 'se unieron huecos que se solapan',
      }),
      ...placed('warning', this.tangles, {
        en: 'an outline crosses itself, so the areas that it encloses were taken; check them',
        es: 'un contorno se cruza consigo mismo, así que se tomaron las áreas que encierra; compruébelas',
      }),
      ...placed('warning', this.sharedLines, {
        en: 'outlines share a line, so each enclosed area was taken by itself; check them',
        es: 'hay contornos que comparten una línea, así que cada área se tomó por separado; compruébelas',
      }),
      ...placed('warning', this.overlappingParts, {
        en: 'outlines overlap, and were taken as separate parts; check them and their holes',
        es: 'hay contornos que se solapan y se tomaron como piezas distintas; compruébelas, y sus huecos',
      }),
    ];
  }
}
