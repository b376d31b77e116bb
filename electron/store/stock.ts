import type { Database } from 'better-sqlite3';
import { pieceSize, type Piece } from '../../engine/remnants/pieces.ts';
import { newCode } from './codes.ts';
import { fingerprintOf } from './text-keys.ts';

/** A line of the stock book: one or more equal pieces. */
export interface StockItem {
  /** The short code to write on it. */
  id: string;
  material: string;
  materialId: number;
  kind: Piece['kind'];
  quantity: number;
  remnant: boolean;
  /** Of one piece, in mm². */
  area: number;
  /** Of a shape, its bounding box; of a roll, what is left. */
  length: number;
  width: number;
  /** What planned jobs hold: pieces, or on a roll millimetres. */
  reserved: number;
  location: string;
  /** The code of the stock that it was cut from. */
  parent: string | null;
  addedAt: string;
  edition: string;
}

export interface NewStock {
  materialId: number;
  piece: Piece;
  quantity: number;
  remnant: boolean;
  location: string;
  parent?: string | null;
  cut?: number;
}

type Row = Omit<StockItem, 'remnant'> & { remnant: number };

function select(db: Database, condition: string, ...values: (string | number)[]): StockItem[] {
  const sql = `
    SELECT code AS id, materials.name AS material, materials.id AS materialId, kind, quantity, remnant, area, length,
      width, (SELECT total(amount) FROM reservations WHERE stock = code) AS reserved, location, parent,
      added_at AS addedAt, edition
    FROM stock JOIN materials ON materials.id = material
    WHERE ${condition} ORDER BY name_key, remnant, stock.rowid`;
  const rows = db.prepare<unknown[], Row>(sql).all(...values);
  return rows.map((row) => ({ ...row, remnant: row.remnant === 1 }));
}

export function stockAtHand(db: Database, materialId?: number): StockItem[] {
  return materialId === undefined
    ? select(db, 'quantity > 0')
    : select(db, 'material = ? AND quantity > 0', materialId);
}

/** Finds stock that is used up, too. */
export function findStock(db: Database, code: string): StockItem | undefined {
  return select(db, 'code = ?', code).at(0);
}

export function remnantsOfCut(db: Database, cut: number): StockItem[] {
  return select(db, 'cut = ?', cut);
}

export function readPiece(db: Database, code: string): Piece {
  const [{ json }] = db.prepare<[string], { json: string }>('SELECT json FROM pieces WHERE stock = ?').all(code);
  return JSON.parse(json);
}

/** A roll's length is left out, because getting shorter does not move anything on a roll without zones. */
export function editionOf(piece: Piece): string {
  return fingerprintOf(piece.kind === 'roll' ? { ...piece, length: undefined } : piece);
}

/** Answers the new code: R for a remnant or S for other stock, and four digits. */
export function insertStock(db: Database, stock: NewStock): string {
  const { materialId, piece, quantity, remnant, location, parent = null, cut = null } = stock;
  const isTaken = db.prepare('SELECT 1 FROM stock WHERE code = ?');
  const code = newCode(remnant ? 'R' : 'S', 4, (candidate) => isTaken.get(candidate) !== undefined);
  db.prepare(
    `INSERT INTO stock (code, material, kind, quantity, remnant, length, width, area, location, parent, cut, added_at, edition)
     VALUES (?, ?, ?, ?, ?, 0, 0, 0, ?, ?, ?, ?, '')`,
  ).run(code, materialId, piece.kind, quantity, Number(remnant), location, parent, cut, new Date().toISOString());
  writePiece(db, code, piece);
  return code;
}

export function writePiece(db: Database, code: string, piece: Piece): void {
  db.prepare(
    'UPDATE stock SET kind = :kind, length = :length, width = :width, area = :area, edition = :edition WHERE code = :code',
  ).run({ ...pieceSize(piece), kind: piece.kind, edition: editionOf(piece), code });
  db.prepare('INSERT OR REPLACE INTO pieces (stock, json) VALUES (?, ?)').run(code, JSON.stringify(piece));
}

export function setQuantity(db: Database, code: string, quantity: number): void {
  db.prepare('UPDATE stock SET quantity = ? WHERE code = ?').run(quantity, code);
}

export function setLocation(db: Database, code: string, location: string): void {
  db.prepare('UPDATE stock SET location = ? WHERE code = ?').run(location, code);
}

export function noteAdjustment(
  db: Database,
  code: string,
  reason: 'added' | 'corrected' | 'scrapped',
  area: number,
): void {
  if (area === 0) return;
  const sql = 'INSERT INTO adjustments (stock, reason, area, at) VALUES (?, ?, ?, ?)';
  db.prepare(sql).run(code, reason, area, new Date().toISOString());
}
