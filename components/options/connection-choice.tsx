import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { connectionName } from '../../lib/settings/names';
import type { Connection } from '../../lib/settings/schema';
import type { Bound } from '../form/field';
import { SelectField } from '../form/select-field';

/** Picks a connection for one kind of work. Empty stands for the selected one. */
export function ConnectionChoice({
  connections,
  more = [],
  ...bound
}: Bound<string> & { connections: Connection[]; more?: [value: string, label: string][] }): VNode {
  const options: [string, string][] = [
    ['', t('selectedConnection')],
    ...connections.map((each): [string, string] => [
      each.id,
      [connectionName(each), each.model].filter(Boolean).join(' · '),
    ]),
    ...more,
  ];
  return (
    <SelectField
      {...bound}
      value={options.some(([id]) => id === bound.value) ? bound.value : ''}
      options={options}
    />
  );
}
