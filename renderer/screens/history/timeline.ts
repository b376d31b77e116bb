import { formatArea, formatCost, formatDuration, formatLength, formatPercent, t } from '../../language/index.ts';
import type { CutReport, HistoryEntry } from '../stock/book.ts';

interface Happening {
  at: string;
  title: string;
  details: string;
}

/** A job's runs, sends and cuts, oldest first. */
export function timelineOf({ runs, sends, cuts }: HistoryEntry): Happening[] {
  return [...runs.map(nested), ...sends.map(sent), ...cuts.map(confirmed)].sort((a, b) => a.at.localeCompare(b.at));
}

function listed(...details: (string | false | undefined | null)[]): string {
  return details.filter(Boolean).join(' · ');
}

function nested({ at, seconds, options, gap, margin, yield: percent }: HistoryEntry['runs'][number]): Happening {
  return {
    at,
    title: t({
      en: `Nested, with a yield of ${formatPercent(percent)}`,
      es: `Anidado, con un aprovechamiento del ${formatPercent(percent)}`,
    }),
    details: listed(
      `${t({ en: 'Gap', es: 'Separación' })} ${formatLength(gap)}`,
      `${t({ en: 'margin', es: 'margen' })} ${formatLength(margin)}`,
      seconds !== undefined && formatDuration(seconds),
      options &&
        t({
          en: `method ${options.method}, seed ${options.seed}`,
          es: `método ${options.method}, semilla ${options.seed}`,
        }),
    ),
  };
}

function sent({ at, layout, machine, status, detail }: HistoryEntry['sends'][number]): Happening {
  const titles = {
    sent: { en: `Layout ${layout} sent to ${machine}`, es: `Trazado ${layout} enviado a ${machine}` },
    failed: {
      en: `Layout ${layout} could not be sent to ${machine}`,
      es: `No se pudo enviar el trazado ${layout} a ${machine}`,
    },
    cancelled: {
      en: `Sending layout ${layout} to ${machine} was stopped`,
      es: `Se detuvo el envío del trazado ${layout} a ${machine}`,
    },
  };
  return { at, title: t(titles[status]), details: listed(detail) };
}

function confirmed({ at, layout, stock, partArea, keptArea, scrapArea, saved, remnants }: CutReport): Happening {
  const [parts, kept, scrap] = [partArea, keptArea, scrapArea].map(formatArea);
  const source = stock ? t({ en: ` from ${stock}`, es: ` de ${stock}` }) : '';
  return {
    at,
    title: t({ en: `Layout ${layout} cut${source}`, es: `Trazado ${layout} cortado${source}` }),
    details: listed(
      t({ en: `${parts} in parts`, es: `${parts} en piezas` }),
      remnants.length > 0 && `${t({ en: `${kept} kept`, es: `${kept} en retazos` })} (${remnants.join(', ')})`,
      t({ en: `${scrap} scrap`, es: `${scrap} de desperdicio` }),
      saved > 0 && t({ en: `${formatCost(saved)} saved`, es: `${formatCost(saved)} de ahorro` }),
    ),
  };
}
