import type { Point } from '../model/shape.ts';
import type { Figure, Layer } from './layers.ts';

const TOOL_COLOURS = ['#000000', '#00a000', '#ff00ff', '#ff0000', '#0000ff'];

/** What a machine's tools would trace for the moves that Retazo sends: a layer for each tool, in millimetres. */
export function drawingOfPlot(hpgl: string, unitsPerMm: number): Layer[] {
  const traces = new Map<number, Point[][]>();
  let [tool, fed] = [1, 0];
  let position: Point = [0, 0];
  let trace: Point[] | undefined;
  for (const [, command, parameters] of hpgl.matchAll(/([A-Z]{2})([-\d.,\s]*);/g)) {
    const numbers = (parameters.match(/-?[\d.]+/g) ?? []).map(Number);
    if (command === 'SP') tool = numbers[0] ?? 0;
    if (command === 'FR') fed = position[0];
    if (command === 'PU' || command === 'SP') trace = undefined;
    if (command === 'PD' && !trace) {
      trace = [position];
      if (traces.get(tool)?.push(trace) === undefined) traces.set(tool, [trace]);
    }
    for (let i = 1; command.match(/P[UDA]/) && i < numbers.length; i += 2) {
      position = [fed + numbers[i - 1] / unitsPerMm, numbers[i] / unitsPerMm];
      trace?.push(position);
    }
  }
  return [...traces].map(([number, lines]) => ({
    name: `SP${number}`,
    colour: TOOL_COLOURS.at((number - 1) % TOOL_COLOURS.length) ?? TOOL_COLOURS[0],
    colourIndex: number,
    figures: lines.map(figureOf),
  }));
}

function figureOf(points: Point[]): Figure {
  const [at] = points;
  const stoodStill = points.every(([x, y]) => x === at[0] && y === at[1]);
  return stoodStill ? { kind: 'drill', at } : { kind: 'line', points, closed: false };
}
