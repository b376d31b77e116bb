import type { Job } from '../model/job.ts';
import type { Message } from '../model/message.ts';
import type { MethodName } from './options.ts';

export function sawRefusal({ guillotine }: Job, method: MethodName): Message | undefined {
  if (!guillotine) return undefined;
  return {
    en: `the ${method} method does not keep cuts edge to edge; use auto or genetic for a guillotine job`,
    es: `el método ${method} no mantiene los cortes de lado a lado; use auto o genetic en un trabajo de guillotina`,
  };
}

/** For methods that place bounding boxes, which can only work around pins that edge-to-edge cuts would free. */
export function pinRefusal({ result, guillotine }: Job): Message | undefined {
  if (guillotine || !result?.layouts.some(({ placements }) => placements.some(({ pinned }) => pinned)))
    return undefined;
  return {
    en: 'this method cannot nest around pinned parts; unpin them, or use auto',
    es: 'este método no puede anidar alrededor de piezas fijadas; suéltelas o use auto',
  };
}
