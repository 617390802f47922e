import type { Model } from '../lib/backends/backend';
import { t } from '../lib/i18n';

export function describeModel({ name, destination }: Model): string {
  // llama.cpp names a model by the whole path of its file.
  const short = name.replace(/^.*[/\\](?=[^/\\]+\.gguf$)/i, '');
  return `${short || t('routeModel')} · ${destination === null ? t('thisDevice') : t('sentTo', destination)}`;
}
