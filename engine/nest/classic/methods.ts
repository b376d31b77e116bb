import type { Method } from '../method.ts';
import type { MethodName } from '../options.ts';
import { geneticMethod } from './genetic.ts';
import { hillClimbMethod } from './hill-climb.ts';
import { maxRectsMethod } from './maxrects.ts';
import { reinsertMethod } from './reinsert.ts';

export const CLASSIC_METHODS = {
  maxrects: maxRectsMethod,
  'hill-climb': hillClimbMethod,
  reinsert: reinsertMethod,
  genetic: geneticMethod,
} satisfies Partial<Record<MethodName, Method>>;
