import type { Job } from '../model/job.ts';
import { CLASSIC_METHODS } from './classic/methods.ts';
import type { Method } from './method.ts';
import type { MethodName } from './options.ts';
import { rasterMethod } from './raster/method.ts';
import { rectangleMethod } from './rectangles/method.ts';
import { searchMethod } from './search/method.ts';

const NAMED_METHODS = { raster: rasterMethod, ...CLASSIC_METHODS };

/** `auto` takes the strongest method for the job. Only the one for rectangles keeps cuts edge to edge. */
export function methodFor(job: Job, name: MethodName): Method {
  if (name !== 'auto') return NAMED_METHODS[name];
  return job.guillotine || !rectangleMethod.refusal(job) ? rectangleMethod : searchMethod;
}
