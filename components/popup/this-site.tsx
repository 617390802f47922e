import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { covers, type SiteList } from '../../lib/settings/sites';
import { Checkbox } from '../form/checkbox';
import type { Bound } from '../form/field';
import type { SettingsProps } from '../use-settings';

export function ThisSite({
  hostname,
  settings,
  update,
}: SettingsProps & { hostname: string }): VNode {
  const isListedIn = (list: SiteList): Omit<Bound<boolean>, 'label'> => ({
    value: settings[list].some((site) => covers(site, hostname)),
    onChange: (isListed) =>
      update({
        [list]: isListed
          ? [...settings[list], hostname]
          : settings[list].filter((site) => !covers(site, hostname)),
      }),
  });
  const off = isListedIn('disabledSites');
  return (
    <fieldset class="this-site">
      <legend>
        <bdi>{hostname}</bdi>
      </legend>
      <Checkbox label={t('offOnThisSite')} {...off} />
      <fieldset disabled={off.value}>
        {settings.showButton && (
          <Checkbox label={t('hideButtonHere')} {...isListedIn('sitesWithoutButton')} />
        )}
        {settings.showMarks && (
          <Checkbox label={t('noMarksHere')} {...isListedIn('sitesWithoutMarks')} />
        )}
      </fieldset>
    </fieldset>
  );
}
