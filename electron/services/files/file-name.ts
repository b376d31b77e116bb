import type { Job } from '../../../engine/model/job.ts';

const LONGEST_STEM = 60;

/** A name that stays in its folder, and that every system accepts. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '_').replace(/^[. ]+|[. ]+$/g, '');
  return /^(con|prn|aux|nul|com\d|lpt\d)?(\.|$)/i.test(plain) ? `_${plain}` : plain;
}

export function jobFileName(job: Job): string {
  const stem = [...job.name.trim()].slice(0, LONGEST_STEM).join('');
  return `${safeFileName(stem || 'job')}.retazo`;
}
