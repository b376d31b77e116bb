import type { Job } from '../model/job.ts';
import type { Method } from './method.ts';
import type { MethodName } from './options.ts';
import { rasterMethod } from './raster/method.ts';

export function methodFor(_job: Job, _name: MethodName): Method {
  return rasterMethod;
}
