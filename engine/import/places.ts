import { withNumbers, type Message } from '../model/message.ts';
import type { Point } from '../model/shape.ts';

const MOST_SHOWN = 3;

/** Where something is in a drawing, for a message: the first few places, and how many more there are. */
export function places(points: readonly Point[]): Message {
  const more = points.length - MOST_SHOWN;
  const list = (n: (value: number) => string): string =>
    points
      .slice(0, MOST_SHOWN)
      .map((point) => point.map((value) => n(Math.round(value * 100) / 100 + 0)))
      .map(([x, y]) => `(x ${x}; y ${y})`)
      .join(', ');
  return withNumbers({
    en: (n) => `at ${list(n)} mm${more > 0 ? ` and ${n(more)} more` : ''}`,
    es: (n) => `en ${list(n)} mm${more > 0 ? ` y ${n(more)} más` : ''}`,
  });
}
