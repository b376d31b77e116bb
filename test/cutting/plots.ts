import { PLAIN_HPGL } from '../../engine/toolpath/machine.ts';
import { plotOf } from '../../engine/toolpath/plot.ts';
import { layoutOf } from './jobs.ts';

export const plot = (job, profile = PLAIN_HPGL, selection = {}) => plotOf(job, layoutOf(job), profile, selection);
export const strokesOf = ({ frames }) => frames.flatMap((frame) => frame.strokes);
export const cutsOf = (planned) => strokesOf(planned).filter(({ operation }) => operation === 'cut');
export const linesOf = (strokes) => strokes.map(({ points }) => points);
export const knifeOnly = { tools: { cut: { number: 1 } } };
