<script lang="ts">
  import { t } from '../../language/index.ts';
  import { Page } from '../../ui/index.ts';
</script>

<Page title={t({ en: 'Nesting', es: 'Anidado' })}><div></div></Page>
