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

export function pinRefusal({ result, guillotine }: Job): Message | undefined {
  if (!result?.layouts.some(({ placements }) => placements.some(({ pinned }) => pinned))) return undefined;
  return guillotine
    ? {
        en: 'a guillotine job cannot be nested around pinned parts; unpin them',
        es: 'un trabajo de guillotina no puede anidarse alrededor de piezas fijadas; suéltelas',
      }
    : {
        en: 'this method cannot nest around pinned parts; unpin them, or use auto',
        es: 'este método no puede anidar alrededor de piezas fijadas; suéltelas o use auto',
      };
}
