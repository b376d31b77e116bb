import { z } from 'zod';
import { jobSchema } from '../../engine/model/job-schema.ts';
import { assertSavable } from '../../engine/nest/verify/savable.ts';
import type { ShellProcedures } from '../services/api.ts';
import type { Application } from '../services/application.ts';
import { jobFileName, safeFileName } from '../services/files/file-name.ts';
import { writeAtomically } from '../services/files/write-atomically.ts';
import { namedFile } from '../services/jobs/shapes.ts';
import { procedure } from '../services/procedure.ts';
import { readChosen } from './chosen-files.ts';
import type { Dialogs } from './dialogs.ts';
import type { OpenedFiles } from './opened-files.ts';

const filter = z.object({ extensions: z.array(z.string().regex(/^\w+$/)).readonly(), multiple: z.boolean() });

/** Every path here comes from a native dialog or from the system, never from the page. */
export function fileProcedures(
  { api, jobFiles }: Application,
  dialogs: Dialogs,
  openedFiles: OpenedFiles,
): Pick<ShellProcedures, 'chooseFiles' | 'takeOpenedFiles' | 'saveFiles' | 'saveJobAs'> {
  return {
    chooseFiles: procedure(filter, async ({ extensions, multiple }) =>
      readChosen(await dialogs.chooseFiles(extensions, multiple), jobFiles),
    ),
    takeOpenedFiles: procedure(z.void(), () => readChosen(openedFiles.take(), jobFiles)),
    saveFiles: procedure(z.object({ files: z.array(namedFile).min(1) }), async ({ files }) => {
      const paths = await dialogs.choosePaths(files.map(({ name }) => safeFileName(name)));
      for (const [index, path] of paths?.entries() ?? [])
        await writeAtomically(path, Buffer.from(files[index].base64, 'base64'));
      return paths !== undefined;
    }),
    saveJobAs: procedure(z.object({ job: jobSchema }), async ({ job }) => {
      // Before the dialog, so that nobody picks a name in vain.
      assertSavable(job);
      const paths = await dialogs.choosePaths([jobFileName(job)]);
      if (!paths) return undefined;
      const file = jobFiles.grant(paths[0]);
      await api.jobs.save({ job, file });
      return file;
    }),
  };
}
