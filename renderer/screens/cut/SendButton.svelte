<!-- @component The next thing to do: add a machine, send, or go on to the next layout. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Plus from '@lucide/svelte/icons/plus';
  import Send from '@lucide/svelte/icons/send';
  import { addressOf, type Machine } from '../../../engine/toolpath/machine.ts';
  import { formatParts, t } from '../../language/index.ts';
  import { ask, navigation } from '../../state/index.ts';
  import { Button } from '../../ui/index.ts';
  import { ADD_MACHINE } from '../machines/words.ts';
  import type { CutPlan } from './cut-plan.svelte.ts';
  import { cutChoice, sends } from './sends.svelte.ts';

  const {
    plan,
    isConfirmed,
    disabled,
    onadd,
  }: { plan: CutPlan; isConfirmed: boolean; disabled: boolean; onadd: () => void } = $props();

  const SEND_AGAIN = { en: 'Send again', es: 'Enviar de nuevo' };
  const MAIN = { variant: 'primary', size: 'large', wide: true } as const;

  const { layouts } = $derived(plan.job.result);
  const outcome = $derived(sends.outcomeOf(layouts[plan.index]));
  const isDone = $derived((outcome?.status === 'sent' || isConfirmed) && plan.scope === 'all');
  const label = $derived.by(() => {
    const parts = formatParts(plan.only.length);
    if (plan.scope === 'only') return { en: `Send ${parts}`, es: `Enviar ${parts}` };
    if (plan.scope === 'from')
      return { en: `Send from number ${plan.from}`, es: `Enviar desde el número ${plan.from}` };
    return outcome || isConfirmed ? SEND_AGAIN : { en: 'Send to the machine', es: 'Enviar a la máquina' };
  });

  async function mayRepeat(): Promise<boolean> {
    const answer = await ask({
      title: { en: 'Send the whole layout again?', es: '¿Enviar de nuevo todo el trazado?' },
      text: {
        en: 'It has gone to a machine before. Lay fresh material first, or the same lines are cut twice.',
        es: 'Ya se envió a una máquina. Coloque antes material nuevo, o se cortarán dos veces las mismas líneas.',
      },
      answers: [{ value: 'send', label: SEND_AGAIN, variant: 'primary' }],
    });
    return answer !== undefined;
  }

  async function send(machine: Machine): Promise<void> {
    const sent = plan;
    const { job, index, selection } = sent;
    const isWhole = selection.only === undefined && (selection.from ?? 1) === 1;
    if (isWhole && (isConfirmed || sends.hasReachedMachine(layouts[index])) && !(await mayRepeat())) return;
    if ((await sends.start(job, index, machine, selection)) === 'sent') sent.scope = 'all';
  }
</script>

{#if !plan.machine}
  <Button {...MAIN} icon={Plus} onclick={onadd}>{t(ADD_MACHINE)}</Button>
{:else if addressOf(plan.machine.connection) === ''}
  <Button {...MAIN} onclick={() => navigation.go('machines')}>
    {t({ en: "Fill in the machine's address", es: 'Indicar la dirección de la máquina' })}
  </Button>
{:else}
  {@const machine = plan.machine}
  <Button
    {...isDone ? { wide: true } : MAIN}
    icon={Send}
    disabled={disabled || !plan.isReady}
    onclick={() => send(machine)}
  >
    {t(label)}
  </Button>
  {#if isDone && plan.index + 1 < layouts.length}
    <Button
      {...isConfirmed ? MAIN : { wide: true }}
      icon={ArrowRight}
      onclick={() => (cutChoice.layout = plan.index + 1)}
    >
      {t({ en: 'Next layout', es: 'Siguiente trazado' })}
    </Button>
  {/if}
{/if}
