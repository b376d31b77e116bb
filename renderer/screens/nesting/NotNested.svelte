<!-- @component What the Nesting and Review screens show while there is no layout. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Shapes from '@lucide/svelte/icons/shapes';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Message } from '../../../engine/model/message.ts';
  import { sentence, t } from '../../language/index.ts';
  import { navigation } from '../../state/index.ts';
  import { Button, EmptyState } from '../../ui/index.ts';
  import { nestRun } from './nest-run.svelte.ts';

  const { failure }: { failure?: Message } = $props();
  const HOW = {
    en: 'Nesting lays the parts out on the material with as little waste as it can.',
    es: 'Al anidar, las piezas se colocan en el material con el menor desperdicio posible.',
  };
</script>

<EmptyState
  icon={failure ? TriangleAlert : Shapes}
  title={t(
    failure
      ? { en: 'This job could not be nested', es: 'No se pudo anidar este trabajo' }
      : { en: 'No layout yet', es: 'Aún no hay trazado' },
  )}
  text={sentence(failure ?? HOW)}
>
  <Button variant={failure ? 'primary' : 'secondary'} onclick={() => navigation.go('setup')}>
    {t({ en: 'Back to set-up', es: 'Volver a la preparación' })}
  </Button>
  <Button variant={failure ? 'secondary' : 'primary'} icon={Play} onclick={() => nestRun.start()}>
    {t(failure ? { en: 'Try again', es: 'Reintentar' } : { en: 'Nest', es: 'Anidar' })}
  </Button>
</EmptyState>
