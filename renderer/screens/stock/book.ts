import type { Answer, Api } from '../../../electron/services/api.ts';

export type Material = Answer<Api['stock']['materials']>[number];
export type StockItem = Answer<Api['stock']['list']>[number];
export type StockDetails = Answer<Api['stock']['details']>[number];
export type HistoryEntry = Answer<Api['history']['list']>[number];
export type CutReport = HistoryEntry['cuts'][number];
