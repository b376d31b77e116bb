import type { Message } from '../model/message.ts';
import { addressOf, type Machine } from './machine.ts';

/** What a machine says of itself. Many say nothing. */
export interface Identity {
  model?: string;
  unitsPerMm?: number;
}

export function identityIn(replies: readonly string[]): Identity {
  const isFactors = (line: string): boolean => /^\s*[\d.]+\s*,\s*[\d.]+\s*$/.test(line);
  const model = (replies.find((line) => !isFactors(line)) ?? '').replace(/[^ -~]/g, '').trim();
  return { model: model.slice(0, 60) || undefined, unitsPerMm: parseFloat(replies.find(isFactors) ?? '') || undefined };
}

/** The words for a test that went well; a second message warns of the wrong units. */
export function testReport(machine: Machine, { model, unitsPerMm = machine.unitsPerMm }: Identity): Message[] {
  const report = [greeting(machine, model)];
  if (Math.abs(unitsPerMm / machine.unitsPerMm - 1) < 0.01) return report;
  return report.concat({
    en: `It has ${unitsPerMm} units a millimetre, but the profile says ${machine.unitsPerMm}. Correct the profile, or parts will come out the wrong size.`,
    es: `Tiene ${unitsPerMm} unidades por milímetro, pero el perfil indica ${machine.unitsPerMm}. Corrija el perfil o las piezas saldrán con otra medida.`,
  });
}

function greeting({ connection }: Machine, model?: string): Message {
  const address = addressOf(connection);
  if (connection.kind === 'folder')
    return { en: `Plots can be written to ${address}.`, es: `Se puede escribir en ${address}.` };
  if (connection.kind === 'lpd')
    return {
      en: `Connected to ${address}. The queue takes jobs.`,
      es: `Conectado a ${address}. La cola acepta trabajos.`,
    };
  if (model)
    return {
      en: `Connected to ${address}. It answers as "${model}".`,
      es: `Conectado a ${address}. Responde como "${model}".`,
    };
  return {
    en: `Connected to ${address}. It does not give its name, which is normal for many machines.`,
    es: `Conectado a ${address}. No dice su nombre, algo normal en muchas máquinas.`,
  };
}
