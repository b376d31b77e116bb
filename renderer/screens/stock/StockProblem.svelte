<!-- @component Why a job's stock no longer serves it, and the way out. -->
<script lang="ts">
  import type { NestedJob } from '../../../engine/model/job.ts';
  import type { Message } from '../../../engine/model/message.ts';
  import { host } from '../../host/host.ts';
  import { sentence, t } from '../../language/index.ts';
  import { openJob, Task } from '../../state/index.ts';
  import { Button, Failure, Notice } from '../../ui/index.ts';
  import { nestRun } from '../nesting/nest-run.svelte.ts';

  const { job, title, problem }: { job: NestedJob; title: string; problem: Message } = $props();
  const task = new Task();

  async function nestAgain(): Promise<void> {
    openJob.change(await host.api.stock.rest({ job }));
    nestRun.start();
  }
</script>

<Notice tone="warning" {title}>{sentence(problem)}</Notice>
<Button busy={task.busy} onclick={() => task.run(nestAgain)}>
  {t({ en: 'Nest again on the stock at hand', es: 'Anidar de nuevo con lo que hay' })}
</Button>
<Failure of={task.failure} />
