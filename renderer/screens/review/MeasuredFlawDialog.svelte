<!-- @component A flaw as a tape measure finds it. -->
<script lang="ts">
  import { sizeOf } from '../../../engine/geometry/bounds.ts';
  import { boundsOf, rectangleRing } from '../../../engine/geometry/ring.ts';
  import { MAX_COORDINATE } from '../../../engine/model/numbers.ts';
  import type { Stock } from '../../../engine/model/job.ts';
  import type { Ring } from '../../../engine/model/shape.ts';
  import { stockRegion } from '../../../engine/model/stock.ts';
  import { t } from '../../language/index.ts';
  import { Button, Dialog, LengthField } from '../../ui/index.ts';

  const { stock, onmark, onclose }: { stock: Stock; onmark: (outline: Ring) => void; onclose: () => void } = $props();

  const material = $derived(boundsOf(stockRegion(stock, MAX_COORDINATE / 2).outline));
  const [stockLength, stockWidth] = $derived(sizeOf(material));
  let along = $state<number>();
  let across = $state<number>();
  let length = $state(30);
  let width = $state(30);

  function mark(): void {
    const [minX, minY] = [material.minX + (along ?? 0), material.minY + (across ?? 0)];
    onmark(rectangleRing({ minX, minY, maxX: minX + length, maxY: minY + width }));
    onclose();
  }
</script>

<Dialog title={t({ en: 'Mark a flaw by measure', es: 'Marcar un defecto por medidas' })} {onclose} onsubmit={mark}>
  <p class="muted">
    {t({
      en: 'Measure from the bottom left corner of the material, as the screen shows it, to where the flaw begins.',
      es: 'Mida desde la esquina inferior izquierda del material, tal como se ve en pantalla, hasta donde empieza el defecto.',
    })}
  </p>
  <div class="fields">
    <LengthField label={t({ en: 'From the left', es: 'Desde la izquierda' })} max={stockLength} bind:value={along} />
    <LengthField label={t({ en: 'From the bottom', es: 'Desde abajo' })} max={stockWidth} bind:value={across} />
  </div>
  <div class="fields">
    <LengthField label={t({ en: 'Length', es: 'Largo' })} min={0.1} max={stockLength} bind:value={length} />
    <LengthField label={t({ en: 'Width', es: 'Ancho' })} min={0.1} max={stockWidth} bind:value={width} />
  </div>
  {#snippet actions()}
    <Button onclick={onclose}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button type="submit" variant="primary">{t({ en: 'Mark the flaw', es: 'Marcar el defecto' })}</Button>
  {/snippet}
</Dialog>
