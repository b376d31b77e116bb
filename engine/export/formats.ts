export const EXPORT_FORMATS = ['plt', 'hpgl', 'dxf', 'svg', 'png', 'pdf', 'csv', 'txt'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** The other formats hold one layout a file. */
export function holdsWholeJob(format: ExportFormat): boolean {
  return format === 'pdf' || format === 'csv';
}

/** Text for a place that holds one line. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]+/gu, ' ').trim();
}
