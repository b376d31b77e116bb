import { createSubscriber } from 'svelte/reactivity';
import { partColourToken } from '../ui/part-colour.ts';

export type Tone = 'accent' | 'muted' | 'danger' | 'success';

/** The design tokens that a canvas needs, as plain colours. */
export interface Palette extends Record<Tone, string> {
  material: string;
  materialEdge: string;
  /** Material of a lower quality. */
  zone: string;
  /** Lines on the material. */
  ink: string;
  /** Lines and names on a part. */
  partInk: string;
  /** What is written on a tone, or on ink. */
  onTone: string;
  font: string;
  /** The fill of the job's nth part. */
  part(index: number): string;
}

const followTheme = createSubscriber((update) => {
  const observer = new MutationObserver(update);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
});

/** Reactive: whatever reads it is painted again when the theme changes. */
export function currentPalette(): Palette {
  followTheme();
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(name).trim();
  const partColours: string[] = [];
  return {
    material: token('--material'),
    materialEdge: token('--material-edge'),
    zone: token('--warning'),
    ink: token('--text'),
    partInk: token('--part-edge'),
    onTone: token('--surface'),
    // The interface's own accent is too near the colour of a part.
    accent: token('--focus'),
    muted: token('--text-muted'),
    danger: token('--danger'),
    success: token('--success'),
    font: token('--font'),
    part: (index) => (partColours[index] ??= token(partColourToken(index))),
  };
}
