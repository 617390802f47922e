import type { Model } from '../lib/backends/backend';
import { t } from '../lib/i18n';

export function describeModel({ name, destination }: Model): string {
  return `${name || t('routeModel')} · ${destination === null ? t('thisDevice') : t('sentTo', destination)}`;
}
