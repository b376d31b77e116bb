<script lang="ts">
  import type { Message } from '../../../engine/model/message.ts';
  import { CANDIDATE_SETS, METHOD_NAMES, PART_ORDERS, SCORES } from '../../../engine/nest/options.ts';
  import { MAX_THREADS } from '../../../engine/nest/method.ts';
  import { nestOptionsSchema, type NestOptionsInput } from '../../../engine/nest/options.ts';
  import { t } from '../../language/index.ts';
  import { openJob } from '../../state/index.ts';
  import { Button, Disclosure, LengthField, NumberField, Select, type Option } from '../../ui/index.ts';
  import { AUTOMATIC, CANDIDATE_LABELS, METHOD_LABELS, ORDER_LABELS, SCORE_LABELS } from './option-names.ts';

  const options = $derived(nestOptionsSchema.parse(openJob.options));
  const defaults = $derived(nestOptionsSchema.parse({ time: options.time }));
  const isChanged = $derived(JSON.stringify(options) !== JSON.stringify(defaults));

  function set(changes: NestOptionsInput): void {
    openJob.options = { ...openJob.options, ...changes };
  }

  function choices<Name extends string>(names: readonly Name[], labels: Record<Name, Message>): Option<Name>[] {
    return names.map((value) => ({ value, label: t(labels[value]) }));
  }
</script>

<Disclosure
  title={isChanged
    ? t({ en: 'Expert settings (changed)', es: 'Ajustes avanzados (modificados)' })
    : t({ en: 'Expert settings', es: 'Ajustes avanzados' })}
>
  <Select
    label={t({ en: 'Method', es: 'Método' })}
    options={choices(METHOD_NAMES, METHOD_LABELS)}
    value={options.method}
    onchange={(method) => set({ method })}
  />
  <div class="fields">
    <LengthField
      label={t({ en: 'Grid step', es: 'Paso de rejilla' })}
      placeholder={t(AUTOMATIC)}
      optional
      positive
      bind:value={() => options.precision, (precision) => set({ precision })}
    />
    <NumberField
      label={t({ en: 'Threads', es: 'Hilos' })}
      placeholder={t({ en: 'Every core', es: 'Todos' })}
      optional
      integer
      min={1}
      max={MAX_THREADS}
      bind:value={() => options.threads, (threads) => set({ threads })}
    />
  </div>
  <div class="fields">
    <Select
      label={t({ en: 'Place first by', es: 'Colocar antes por' })}
      options={choices(PART_ORDERS, ORDER_LABELS)}
      value={options.order}
      onchange={(order) => set({ order })}
    />
    <Select
      label={t({ en: 'Positions tried', es: 'Posiciones probadas' })}
      options={choices(CANDIDATE_SETS, CANDIDATE_LABELS)}
      value={options.candidates}
      onchange={(candidates) => set({ candidates })}
    />
  </div>
  <Select
    label={t({ en: 'Best position', es: 'Mejor posición' })}
    options={choices(SCORES, SCORE_LABELS)}
    value={options.score}
    onchange={(score) => set({ score })}
  />
  <NumberField
    label={t({ en: 'Random seed', es: 'Semilla aleatoria' })}
    integer
    min={0}
    max={2 ** 31}
    value={options.seed}
    onchange={(seed) => set({ seed })}
  />
  <Button disabled={!isChanged} onclick={() => (openJob.options = defaults)}>
    {t({ en: 'Restore the defaults', es: 'Restaurar los valores iniciales' })}
  </Button>
</Disclosure>
