import { UserError, withNumbers } from '../model/message.ts';
import { rounded } from '../model/numbers.ts';
import type { Point } from '../model/shape.ts';
import type { Machine, Tool } from '../toolpath/machine.ts';
import type { Frame } from '../toolpath/toolpath.ts';

/** Keeps each command within the line buffer of a small controller. */
const POINTS_A_COMMAND = 16;

/** Absolute whole numbers and straight moves only, which every dialect reads. No text of the job is written. */
export function hpglOf(frames: readonly Frame[], machine: Machine): string {
  const lines = [spellOut(machine.opening), 'PA;'];
  let selected = '';
  frames.forEach(({ start, strokes }, i) => {
    if (i > 0) lines.push('PU;', feedCommand(machine, frames[i - 1].start, start));
    const toUnits = unitsFor(machine, start);
    for (const { operation, points } of strokes) {
      const selection = toolCommands(machine.tools[operation] ?? machine.tools.cut, machine);
      if (selection !== selected) lines.push(`PU;${selection}`);
      selected = selection;
      lines.push(strokeCommands(points.map(toUnits), machine));
    }
  });
  lines.push('PU;', spellOut(machine.closing));
  return `${lines.filter((line) => line !== '').join('\n')}\n`;
}

function spellOut(commands: string): string {
  return commands.trim().replaceAll('{esc}', '\x1b').replaceAll('{etx}', '\x03');
}

function toolCommands({ number, speed, force }: Tool, { speedUnit }: Machine): string {
  const velocity =
    speed === undefined ? '' : `VS${Math.max(1, Math.round(speedUnit === 'cm/s' ? speed / 10 : speed))};`;
  return `SP${number};${velocity}${force === undefined ? '' : `FS${force};`}`;
}

function stepsAlong({ unitsPerMm, calibration }: Machine, distance: number): number {
  return Math.round(distance * unitsPerMm * calibration.length);
}

/** Both ends are rounded from the start of the material, so that no error adds up over the frames. */
function feedCommand(machine: Machine, from: number, to: number): string {
  const steps = stepsAlong(machine, to) - stepsAlong(machine, from);
  assertInRange(steps, machine);
  const millimetres = rounded(steps / machine.unitsPerMm, 3);
  return spellOut(machine.feed).replaceAll('{distance}', String(steps)).replaceAll('{mm}', String(millimetres));
}

function unitsFor(machine: Machine, start: number): (point: Point) => string {
  const { origin, table, unitsPerMm, calibration, swapAxes } = machine;
  const [zeroX, zeroY] = origin === 'centre' ? [(table.length ?? 0) / 2, (table.width ?? 0) / 2] : [0, 0];
  // A point within a hair of the edge may round to the far side of it.
  const least = origin === 'centre' || origin === 'layout' ? -Infinity : 0;
  const fed = stepsAlong(machine, start);
  return ([x, y]) => {
    const along = Math.max(least, stepsAlong(machine, x - zeroX) - fed);
    const across = Math.max(least, Math.round((y - zeroY) * unitsPerMm * calibration.width));
    assertInRange(Math.max(Math.abs(along), Math.abs(across)), machine);
    return swapAxes ? `${across},${along}` : `${along},${across}`;
  };
}

function assertInRange(steps: number, { maxCoordinate, unitsPerMm }: Machine): void {
  if (steps <= maxCoordinate) return;
  const reach = maxCoordinate / unitsPerMm;
  throw new UserError(
    withNumbers({
      en: (n) =>
        `the layout goes beyond the machine's coordinates, which end at ${n(maxCoordinate)} units (${n(reach)} mm). Nest on smaller material, or choose another machine.`,
      es: (n) =>
        `el trazado supera las coordenadas de la máquina, que acaban en ${n(maxCoordinate)} unidades (${n(reach)} mm). Anide en un material menor o elija otra máquina.`,
    }),
  );
}

function strokeCommands(points: readonly string[], { separateMoves }: Machine): string {
  const [first, ...rest] = points.filter((point, i) => point !== points[i - 1]);
  // A drill goes down where it stands.
  const moves = rest.length > 0 ? rest : [first];
  if (separateMoves) return [`PU;PA${first};PD;`, ...moves.map((point) => `PA${point};`)].join('\n');
  const commands = [`PU${first};`];
  for (let i = 0; i < moves.length; i += POINTS_A_COMMAND) {
    commands.push(`PD${moves.slice(i, i + POINTS_A_COMMAND).join(',')};`);
  }
  return commands.join('\n');
}
