import { MAX_COORDINATE } from '../../../../engine/model/numbers.ts';
import type { MaterialOverview } from '../../../services/book/materials.ts';
import type { MaterialSettings } from '../../../store/materials.ts';
import { numberBetween, parseSize } from '../flag-values.ts';
import { print, printRows, squareMetres, type Columns } from '../print.ts';
import type { AddCommands } from '../session.ts';

const COLUMNS: Columns<MaterialOverview> = {
  Material: ({ name }) => name,
  Thickness: ({ thickness }) => thickness,
  'Price/m²': ({ price }) => price,
  Grain: ({ grain }) => (grain ? 'yes' : 'no'),
  Gap: ({ gap }) => gap,
  Margin: ({ margin }) => margin,
  'Least remnant': (material) => `${material.minRemnantArea} mm², ${material.minRemnantWidth} mm wide`,
  Pieces: ({ pieces }) => pieces,
  Remnants: ({ remnants }) => remnants,
  'Area (m²)': ({ area }) => squareMetres(area),
};
const parseDistance = numberBetween(0, MAX_COORDINATE);
const NONE = 'No materials. Add one with "retazo material set NAME".';

export const addMaterialCommands: AddCommands = (program, session) => {
  const material = program.command('material').description('materials: their price, grain and defaults');

  material
    .command('set')
    .description('add a material, or change one')
    .argument('<name>')
    .option('--thickness <mm>', 'its thickness', parseSize)
    .option('--price <amount>', 'of one square metre', parseDistance)
    .option('--grain', 'a grain runs along the length, so parts are not turned across it')
    .option('--no-grain', 'it has no grain')
    .option('--gap <mm>', 'the gap that its jobs start with', parseDistance)
    .option('--margin <mm>', 'the margin that its jobs start with', parseDistance)
    .option('--min-remnant-area <mm2>', 'smaller leftovers are scrap; default: 10000', parseDistance)
    .option('--min-remnant-width <mm>', 'narrower slivers and necks are scrap; default: 30', parseDistance)
    .action(async (name: string, settings: Partial<MaterialSettings>) => {
      const { stock } = session.application().api;
      const { id } = await stock.saveMaterial({ ...settings, name });
      const saved = (await stock.materials()).filter((overview) => overview.id === id);
      printRows(saved, COLUMNS, false, NONE);
    });

  material
    .command('list')
    .description('list the materials')
    .option('--json', 'as JSON')
    .action(async ({ json }: { json?: boolean }) =>
      printRows(await session.application().api.stock.materials(), COLUMNS, json, NONE),
    );

  material
    .command('rename')
    .description('give a material another name')
    .argument('<name>')
    .argument('<new-name>')
    .action(async (name: string, newName: string) => {
      await session.application().api.stock.saveMaterial({ formerName: name, name: newName });
      print(`Renamed "${name}" to "${newName}".`);
    });

  material
    .command('remove')
    .description('remove a material that has no stock; the history keeps it')
    .argument('<name>')
    .action(async (name: string) => {
      await session.application().api.stock.removeMaterial({ name });
      print(`Removed "${name}".`);
    });
};
