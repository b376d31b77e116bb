import { parseJob } from '../model/job-file.ts';
import type { Job } from '../model/job.ts';
import { isJaguaInstance, readJaguaInstance } from './jagua.ts';
import type { Reading } from './reading.ts';

/** Reads a job file, or an instance of jagua-rs. */
export function readJson(text: string, reading: Reading): Job {
  if (!/"items"/i.test(text) || !isJaguaInstance(contentOf(text))) return parseJob(text);
  reading.report.format = 'jagua';
  return readJaguaInstance(text, reading);
}

/** Undefined for text that is not JSON, whose fault `parseJob` then names. */
function contentOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
