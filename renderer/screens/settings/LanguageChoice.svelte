<script lang="ts">
  import { t } from '../../language/index.ts';
  import { settings } from '../../state/index.ts';
  import { Segmented } from '../../ui/index.ts';

  const { hideLabel }: { hideLabel?: boolean } = $props();
</script>

<Segmented
  label={t({ en: 'Language', es: 'Idioma' })}
  {hideLabel}
  bind:value={settings.language}
  options={[
    { value: 'en', label: 'English' },
    { value: 'es', label: 'Español' },
  ]}
/>
