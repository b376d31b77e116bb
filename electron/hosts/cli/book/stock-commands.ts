import { Option, type Command } from 'commander';
import { UNITS, type Unit } from '../../../../engine/import/units.ts';
import { about, UserError } from '../../../../engine/model/message.ts';
import { piecesInJob, type Piece, type StockLine } from '../../../../engine/remnants/pieces.ts';
import type { StockChange, StockDetails } from '../../../services/book/shelf.ts';
import type { StockItem } from '../../../store/stock.ts';
import { parseCount, parseSheetSize, parseSize, type SheetSize } from '../flag-values.ts';
import { jobFromArguments } from '../job-arguments.ts';
import { print, printRows, sizeText, squareMetres, type Columns } from '../print.ts';
import { UsageError, type AddCommands, type Session } from '../session.ts';

interface FormOptions {
  sheet?: SheetSize;
  roll?: number;
  length?: number;
  shape?: string;
  units?: Unit;
  only?: string;
  quantity?: number;
  location?: string;
}

const COLUMNS: Columns<StockItem> = {
  Code: ({ id }) => id,
  Material: ({ material }) => material,
  Kind: ({ kind, remnant }) => (remnant ? 'remnant' : kind),
  'Size (mm)': sizeText,
  'Area (m²)': ({ area }) => squareMetres(area),
  Quantity: ({ quantity }) => quantity,
  Reserved: ({ kind, reserved }) => (reserved === 0 ? '' : kind === 'roll' ? `${Math.ceil(reserved)} mm` : reserved),
  Location: ({ location }) => location,
  'Cut from': ({ parent }) => parent,
};

export const addStockCommands: AddCommands = (program, session) => {
  const stock = program.command('stock').description('the stock book: sheets, rolls, hides and remnants');
  const api = (): ReturnType<Session['application']>['api']['stock'] => session.application().api.stock;
  const printItems = (items: StockItem[], json?: boolean): void =>
    printRows(items, COLUMNS, json, 'No stock. Add some with "retazo stock add".');
  const report = ({ item, displaced }: StockChange): void => {
    printItems([item]);
    for (const { id, name } of displaced) session.warn(`The job "${name}" (${id}) counted on it; nest that job again.`);
  };

  addFormOptions(stock.command('add').description('add stock; a new material is made as well'))
    .requiredOption('--material <name>', 'what it is made of')
    .option('--quantity <n>', 'how many; default: 1', parseCount)
    .option('--remnant', 'an offcut, to be used before fresh stock')
    .option('--json', 'print the new stock as JSON')
    .action(async (options: FormOptions & { material: string; remnant?: boolean; json?: boolean }) => {
      const { material, remnant, location, quantity = 1 } = options;
      const lines = await piecesOf(session, options);
      const pieces = lines.map((line) => ({ ...line, quantity: line.quantity * quantity }));
      printItems(await api().add({ material, pieces, remnant, location }), options.json);
    });

  stock
    .command('list')
    .description('list what is at hand')
    .option('--material <name>', 'of this material only')
    .option('--remnants', 'remnants only')
    .option('--json', 'as JSON')
    .action(async ({ material, remnants, json }: { material?: string; remnants?: boolean; json?: boolean }) => {
      const items = await api().list({ material });
      printItems(remnants ? items.filter(({ remnant }) => remnant) : items, json);
    });

  stock
    .command('show')
    .description('find stock by its code')
    .argument('<code>')
    .option('--json', 'as JSON, with its outline and zones')
    .action(async (code: string, { json }: { json?: boolean }) => {
      const [details] = await api().details({ codes: [code] });
      if (json) return print(JSON.stringify(details));
      printItems([details]);
      for (const { id, name } of details.holders) print(`Reserved for "${name}" (${id})`);
    });

  addFormOptions(stock.command('correct').description('correct the count, size, outline or location of stock'))
    .argument('<code>')
    .option('--quantity <n>', 'how many there really are', (text) => (text.trim() === '0' ? 0 : parseCount(text)))
    .action(async (code: string, options: FormOptions) => {
      if (Object.keys(options).length === 0) throw new UsageError('say what to correct, such as --quantity 8');
      const [details] = await api().details({ codes: [code] });
      const piece = await correctedPiece(session, details, options);
      report(await api().correct({ code, piece, quantity: options.quantity, location: options.location }));
    });

  stock
    .command('scrap')
    .description('write stock off')
    .argument('<code>')
    .option('--quantity <n>', 'how many; default: all', parseCount)
    .action(async (code: string, { quantity }: { quantity?: number }) => report(await api().scrap({ code, quantity })));
};

function addFormOptions(command: Command): Command {
  const option = (flags: string, description: string, ...conflicts: string[]): Option =>
    new Option(flags, description).conflicts(conflicts);
  return command
    .addOption(
      option('--sheet <LxW>', 'sheets of this size in mm', 'roll', 'length', 'shape').argParser(parseSheetSize),
    )
    .addOption(option('--roll <width>', 'a roll of this width in mm', 'shape').argParser(parseSize))
    .addOption(option('--length <mm>', 'the length on the roll', 'shape').argParser(parseSize))
    .option('--shape <file>', 'the outlines in a drawing, the rows of a cut list, or the hides of a job')
    .addOption(option('--units <unit>', 'for a file that names none').choices(UNITS))
    .option('--only <material>', 'only the rows of a cut list that name this material')
    .option('--location <shelf>', 'where it is kept');
}

async function piecesOf(session: Session, options: FormOptions): Promise<StockLine[]> {
  const { sheet, roll: width, length, shape, units, only } = options;
  if (sheet) return [{ piece: { kind: 'sheet', ...sheet, zones: [] }, quantity: 1 }];
  if (width && length) return [{ piece: { kind: 'roll', width, length, zones: [] }, quantity: 1 }];
  if (shape === undefined) throw new UsageError('give --sheet LxW, --roll W with --length L, or --shape FILE');
  const pieces = piecesInJob(
    await jobFromArguments(session, [shape], { units, only: only ? [only] : undefined, rotations: [0] }),
  );
  if (pieces.length > 0) return pieces;
  throw new UserError(about(shape, { en: 'it has no outline', es: 'no tiene ningún contorno' }));
}

/** The zones stay, unless a file brings a new outline: that has coordinates of its own. */
async function correctedPiece(
  session: Session,
  { id, piece }: StockDetails,
  options: FormOptions,
): Promise<Piece | undefined> {
  const { sheet, roll, length, shape } = options;
  if (sheet) return { kind: 'sheet', ...sheet, zones: piece.zones };
  if (roll ?? length) {
    if (piece.kind !== 'roll') throw new UsageError(`${id} is not a roll; correct its size with --sheet or --shape`);
    return { ...piece, width: roll ?? piece.width, length: length ?? piece.length };
  }
  if (shape === undefined) return undefined;
  const pieces = await piecesOf(session, options);
  if (pieces.length > 1) throw new UsageError(`${shape} has ${pieces.length} outlines; give a file with one`);
  if (piece.zones.length > 0) session.warn(`The zones of ${id} went with its old outline.`);
  return pieces[0].piece;
}
