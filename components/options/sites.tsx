import { union, without } from 'es-toolkit';
import type { VNode } from 'preact';
import { type MessageKey, t } from '../../lib/i18n';
import { parseSite, type SiteList } from '../../lib/settings/sites';
import { DeleteButton } from '../form/buttons';
import type { SettingsProps } from '../use-settings';
import { AddForm } from './add-form';
import { Panel } from './panel';

const LISTS: [list: SiteList, column: MessageKey, field: MessageKey, add: MessageKey][] = [
  ['disabledSites', 'columnOff', 'site', 'addSite'],
  ['sitesWithoutButton', 'columnNoButton', 'hideButtonOn', 'hideThere'],
  ['sitesWithoutMarks', 'columnNoMarks', 'noMarksOn', 'switchOffThere'],
];

export function Sites({ settings, update }: SettingsProps): VNode {
  const sites = [...new Set(LISTS.flatMap(([list]) => settings[list]))].sort();
  const setListed = (list: SiteList, site: string, isListed: boolean): unknown =>
    update((current) => ({
      [list]: isListed ? union(current[list], [site]) : without(current[list], site),
    }));
  const remove = (site: string): unknown =>
    update((current) =>
      Object.fromEntries(LISTS.map(([list]) => [list, without(current[list], site)])),
    );
  return (
    <Panel title={t('sites')} intro={t('sitesIntro')}>
      {sites.length > 0 && (
        <table class="sites">
          <thead>
            <tr>
              <td />
              {LISTS.map(([list, column]) => (
                <th key={list} scope="col">
                  {t(column)}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {sites.map((site) => (
              <tr key={site}>
                <th scope="row">
                  <bdi>{site}</bdi>
                </th>
                {LISTS.map(([list, column]) => (
                  <td key={list}>
                    <input
                      type="checkbox"
                      aria-label={`${site}: ${t(column)}`}
                      checked={settings[list].includes(site)}
                      onChange={({ currentTarget }) => setListed(list, site, currentTarget.checked)}
                    />
                  </td>
                ))}
                <td>
                  <DeleteButton name={site} onClick={() => remove(site)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div class="columns site-forms">
        {LISTS.map(([list, column, field, add]) => (
          <div key={list} class="tight">
            <p class="hint">{t(column)}</p>
            <AddForm
              labels={{
                field: t(field),
                add: t(add),
                refusal: t('badSite'),
                example: 'example.com',
              }}
              parse={parseSite}
              onAdd={(site) => setListed(list, site, true)}
            />
          </div>
        ))}
      </div>
    </Panel>
  );
}
