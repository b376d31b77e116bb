import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseJob } from '../../engine/model/job-file.ts';
import { summarize } from '../../engine/nest/summary.ts';
import { assertCuttable } from '../../engine/nest/verify/verify.ts';
import manifest from '../../package.json' with { type: 'json' };

const RETAZO = join(import.meta.dirname, '../..', manifest.bin.retazo);
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('peak kB',process.resourceUsage().maxRSS))`;

/** One run of `retazo nest`, timed from outside. Throws where it fails, or its result is not valid. */
export async function measure({ path, judge }, flags) {
  const folder = mkdtempSync(join(tmpdir(), 'retazo-bench-'));
  try {
    const out = join(folder, 'nested.retazo');
    const run = await timeNest([path, '--out', out, '--data', folder, '--fresh', ...flags]);
    const job = parseJob(readFileSync(out, 'utf8'));
    assertCuttable(job);
    const verdict = judge && spawnSync(judge, [out], { encoding: 'utf8' });
    if (verdict && verdict.status !== 0) throw new Error(verdict.stdout || verdict.stderr);
    const { density, layouts, lastLength, unplaced } = summarize(job, job.result);
    return {
      ...run,
      result: job.result,
      density,
      lastLength,
      unplaced,
      sheets: layouts.length,
      check: judge ? 'judge' : 'own',
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function timeNest(args) {
  const start = performance.now();
  const seconds = () => (performance.now() - start) / 1000;
  const child = spawn(process.execPath, ['--import', REPORT_MEMORY, RETAZO, 'nest', ...args]);
  let [log, firstSeconds] = ['', undefined];
  child.stderr.on('data', (chunk) => {
    log += chunk;
    if (log.includes('first layout')) firstSeconds ??= seconds();
  });
  const [status] = await once(child, 'close');
  const complaint = log.match(/^(retazo|error): .*/m)?.[0];
  if (complaint || (status !== 0 && status !== 3)) throw new Error(complaint ?? `exit status ${status}`);
  const kilobytes = Math.max(...[...log.matchAll(/peak kB (\d+)/g)].map((match) => Number(match[1])));
  return { firstSeconds: firstSeconds ?? seconds(), seconds: seconds(), megabytes: kilobytes / 1024 };
}
