import { UserError, withNumbers } from '../model/message.ts';

/** Far above real use; they keep a damaged or hostile file from exhausting the machine. */
const LIMITS = {
  megabytes: { most: 100, en: 'MB', es: 'MB' },
  // Flattened curves take more room than their drawing, and a job that was written must open again.
  jobMegabytes: { most: 450, en: 'MB', es: 'MB' },
  depth: { most: 100, en: 'levels of nested blocks or groups', es: 'niveles de bloques o grupos anidados' },
  entities: { most: 2_000_000, en: 'entities once its blocks are expanded', es: 'entidades al expandir sus bloques' },
  points: { most: 12_000_000, en: 'points once its curves are flattened', es: 'puntos al aplanar sus curvas' },
  overlaps: {
    most: 30_000_000,
    en: 'pairs of outlines that lie over each other',
    es: 'pares de contornos superpuestos',
  },
  gaps: { most: 3_000_000, en: 'pairs of loose ends close together', es: 'pares de extremos sueltos muy próximos' },
  rows: { most: 200_000, en: 'rows', es: 'filas' },
} as const;

export function checkFileSize(name: string, bytes: number): void {
  checkLimit(/\.(retazo|json)$/i.test(name) ? 'jobMegabytes' : 'megabytes', bytes / 1e6);
}

export function checkLimit(limit: keyof typeof LIMITS, amount: number): void {
  const { most, en, es } = LIMITS[limit];
  if (amount <= most) return;
  throw new UserError(
    withNumbers({
      en: (n) => `the file is over the limit of ${n(most)} ${en}; split it or simplify it`,
      es: (n) => `el archivo supera el límite de ${n(most)} ${es}; divídalo o simplifíquelo`,
    }),
  );
}
