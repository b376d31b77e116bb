<!-- @component Saves the result in any of the output formats. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { ExportFormat } from '../../../engine/export/formats.ts';
  import { remnantsLeftBy } from '../../../engine/export/remnants.ts';
  import type { Job } from '../../../engine/model/job.ts';
  import type { Message } from '../../../engine/model/message.ts';
  import { host } from '../../host/host.ts';
  import { t } from '../../language/index.ts';
  import { attempt, notices, openJob, settings } from '../../state/index.ts';
  import { Menu } from '../../ui/index.ts';
  import { machines } from '../machines/machines.svelte.ts';

  const { job = openJob.job, disabled }: { job?: Job; disabled?: boolean } = $props();

  interface Choice {
    format: ExportFormat;
    partLabels?: boolean;
    label: Message;
    hint: Message;
  }

  const machineName = $derived(machines.chosen?.name);
  const choices = $derived<Choice[]>([
    {
      format: 'pdf',
      label: { en: 'PDF for the table', es: 'PDF para la mesa' },
      hint: { en: 'Summary, layouts and order of cuts', es: 'Resumen, trazados y orden de corte' },
    },
    {
      format: 'pdf',
      partLabels: true,
      label: { en: 'PDF with part labels', es: 'PDF con etiquetas' },
      hint: { en: 'The same, and a barcode for each part', es: 'Lo mismo, y un código de barras por pieza' },
    },
    {
      format: 'plt',
      label: { en: 'HPGL', es: 'HPGL' },
      hint: machineName
        ? { en: `For ${machineName}`, es: `Para ${machineName}` }
        : { en: 'For a cutter or a plotter', es: 'Para una cortadora o un plóter' },
    },
    {
      format: 'dxf',
      label: { en: 'DXF', es: 'DXF' },
      hint: { en: 'For CAD, at true scale', es: 'Para CAD, a escala real' },
    },
    {
      format: 'svg',
      label: { en: 'SVG', es: 'SVG' },
      hint: { en: 'For lasers and drawing programs', es: 'Para láseres y programas de dibujo' },
    },
    {
      format: 'png',
      label: { en: 'PNG', es: 'PNG' },
      hint: { en: 'A picture of each layout', es: 'Una imagen de cada trazado' },
    },
    {
      format: 'csv',
      label: { en: 'CSV', es: 'CSV' },
      hint: { en: 'Placements, for a spreadsheet', es: 'Posiciones, para una hoja de cálculo' },
    },
    {
      format: 'txt',
      label: { en: 'Text', es: 'Texto' },
      hint: { en: 'A piece list for each sheet', es: 'Una lista de piezas por plancha' },
    },
  ]);
  let busy = $state(false);

  if (!machines.all) void machines.load();

  async function save({ format, partLabels = false }: Choice): Promise<void> {
    const { language, units } = settings;
    const remnants = format === 'pdf' ? await remnantsLeftBy(job, host.api.stock) : [];
    const request = { job, format, machine: machines.chosen, language, units, partLabels, remnants };
    const { files, cautions } = await host.api.exports.render(request);
    if (!(await host.saveFiles(files))) return;
    const count = files.length;
    notices.show(
      'success',
      count > 1
        ? { en: `Exported ${count} files.`, es: `Se exportaron ${count} archivos.` }
        : { en: 'Exported.', es: 'Exportado.' },
    );
    for (const caution of cautions) notices.show('warning', caution);
  }

  async function choose(choice: Choice): Promise<void> {
    busy = true;
    await attempt(() => save(choice));
    busy = false;
  }
</script>

<Menu
  label={t({ en: 'Export', es: 'Exportar' })}
  icon={Download}
  {busy}
  {disabled}
  items={choices.map((choice) => ({ label: t(choice.label), hint: t(choice.hint), onselect: () => choose(choice) }))}
/>
