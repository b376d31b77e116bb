import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createJobService } from '../../electron/services/jobs/service.ts';
import { Autosave } from '../../renderer/host/autosave.ts';
import { scratchFolder } from '../support/scratch.ts';
import { twoSquares } from './two-squares.ts';

function setUp() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const jobs = createJobService({ dataDirectory: scratchFolder(), emit() {}, log() {} }).procedures;
  const errors = [];
  const openWindow = () => new Autosave(jobs, (error) => errors.push(error.message));
  const draftNames = async () => (await jobs.drafts()).map(({ jobName }) => jobName);
  return { jobs, errors, openWindow, draftNames };
}

const unsaved = (name) => ({ job: twoSquares(5, name), unsaved: true });

describe("a window's autosave", () => {
  test('writes during an edit that never pauses, and clears up once the work is saved', async () => {
    const { jobs, openWindow, draftNames } = setUp();
    const [window, writes] = [openWindow(), vi.spyOn(jobs, 'autosave')];
    for (let step = 1; step <= 10; step++) {
      window.follow(unsaved(`step ${step}`));
      await vi.advanceTimersByTimeAsync(100);
    }
    expect(writes).toHaveBeenCalledOnce();
    await window.flush();
    expect(await draftNames()).toEqual(['step 10']);
    expect(await window.others()).toEqual([]);

    window.follow({ job: twoSquares(), unsaved: false });
    await window.flush();
    expect(await draftNames()).toEqual([]);
  });

  test('keeps a recovered draft until its own holds the work, and reports a full disk once', async () => {
    const { jobs, errors, openWindow, draftNames } = setUp();
    const [crashed, next] = [openWindow(), openWindow()];
    crashed.follow(unsaved('before'));
    await crashed.flush();

    next.follow(undefined);
    await next.recover((await next.others())[0]);
    const failing = vi.spyOn(jobs, 'autosave').mockRejectedValue(new Error('the disk is full'));
    next.follow(unsaved('after'));
    await next.flush();
    await next.flush();
    expect(errors).toEqual(['the disk is full']);
    expect(await draftNames()).toEqual(['before']);

    failing.mockRestore();
    await next.flush();
    expect(await draftNames()).toEqual(['after']);
  });

  test('drops a recovered draft that is saved or given up before it was ever autosaved', async () => {
    const { openWindow, draftNames } = setUp();
    const [crashed, next] = [openWindow(), openWindow()];
    crashed.follow(unsaved('before'));
    await crashed.flush();

    const { job } = await next.recover((await next.others())[0]);
    next.follow({ job, unsaved: true });
    next.follow({ job, unsaved: false });
    await next.flush();
    expect(await draftNames()).toEqual([]);
  });
});
