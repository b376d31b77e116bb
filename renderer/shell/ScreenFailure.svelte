<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { messageOf } from '../../engine/model/message.ts';
  import { t } from '../language/index.ts';
  import { Button, EmptyState, Page } from '../ui/index.ts';
  import { runCommand } from './commands.ts';

  const { error, retry }: { error: unknown; retry: () => void } = $props();
  const title = $derived(t({ en: 'This screen could not be shown', es: 'No se pudo mostrar esta pantalla' }));
  const advice = $derived(t({ en: 'Your job is still open.', es: 'Su trabajo sigue abierto.' }));
</script>

<Page {title} hideTitle fill>
  <EmptyState icon={TriangleAlert} {title} text="{advice} {t(messageOf(error))}">
    <Button variant="primary" onclick={retry}>{t({ en: 'Try again', es: 'Reintentar' })}</Button>
    <Button onclick={() => runCommand('diagnostics')}>
      {t({ en: 'Save diagnostics', es: 'Guardar diagnóstico' })}
    </Button>
  </EmptyState>
</Page>
