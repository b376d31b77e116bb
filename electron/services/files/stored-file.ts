import { readFile, rename } from 'node:fs/promises';
import { z } from 'zod';
import { about, UserError } from '../../../engine/model/message.ts';
import { fileError } from './file-error.ts';
import { writeAtomically } from './write-atomically.ts';

const VERSION = 1;
const envelope = z.object({ version: z.number(), content: z.unknown().optional() });

const FROM_NEWER_RELEASE = {
  en: 'a newer Retazo wrote this file. Update Retazo.',
  es: 'este archivo viene de un Retazo más reciente. Actualice Retazo.',
};

/** Reads a versioned JSON file of the data folder. A damaged one is set aside, never overwritten. */
export async function readStored<Content>(path: string, schema: z.ZodType<Content>): Promise<Content | undefined> {
  const text = await readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw fileError(path, error);
  });
  if (text === undefined) return undefined;
  const stored = envelope.safeParse(jsonOf(text)).data;
  if (stored && stored.version > VERSION) throw new UserError(about(path, FROM_NEWER_RELEASE));
  const content = schema.safeParse(stored?.content);
  if (!content.success) await rename(path, `${path}.${Date.now()}.damaged`).catch(() => undefined);
  return content.data;
}

export function writeStored(path: string, content: unknown): Promise<void> {
  return writeAtomically(path, `${JSON.stringify({ version: VERSION, content })}\n`);
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
