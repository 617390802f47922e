import { t } from '../i18n';
import { type Action, isBuiltIn } from '../text/request/actions';
import { presetOf } from './presets';
import type { Connection } from './schema';

export function actionName({ id, name }: Pick<Action, 'id' | 'name'>): string {
  return name.trim() || t(isBuiltIn(id) ? `action_${id}` : 'actionUntitled');
}

export function connectionName(connection: Connection): string {
  return connection.name.trim() || t(`preset_${presetOf(connection)}`);
}
