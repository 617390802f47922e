import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { covers } from '../../lib/settings/sites';
import { Checkbox } from '../form/checkbox';
import type { Bound } from '../form/field';
import type { SettingsProps } from '../use-settings';

export function ThisSite({
  hostname,
  settings,
  update,
}: SettingsProps & { hostname: string }): VNode {
  const isListedIn = (
    list: 'disabledSites' | 'sitesWithoutButton' | 'sitesWithoutMarks',
  ): Omit<Bound<boolean>, 'label'> => ({
    value: settings[list].some((site) => covers(site, hostname)),
    onChange: (isListed) =>
      update({
        [list]: isListed
          ? [...settings[list], hostname]
          : settings[list].filter((site) => !covers(site, hostname)),
      }),
  });
  return (
    <>
      <Checkbox label={t('offOnThisSite')} hint={hostname} {...isListedIn('disabledSites')} />
      {settings.showButton && (
        <Checkbox label={t('hideButtonHere')} {...isListedIn('sitesWithoutButton')} />
      )}
      {settings.showMarks && (
        <Checkbox label={t('noMarksHere')} {...isListedIn('sitesWithoutMarks')} />
      )}
    </>
  );
}
