import { ArrowDown, ArrowUp, Plus } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';
import {
  builtInActions,
  newAction,
  type SavedAction,
  withShortcutSlots,
} from '../../lib/settings/actions';
import { replaceById } from '../../lib/settings/changes';
import { actionName } from '../../lib/settings/names';
import { DeleteButton } from '../form/buttons';
import { SelectField } from '../form/select-field';
import { TextField } from '../form/text-field';
import type { SettingsProps } from '../use-settings';
import { ActionForm } from './action-form';
import { Panel } from './panel';

export function Actions({ settings, update }: SettingsProps): VNode {
  const { actions } = settings;
  const [editedId, setEditedId] = useState<string | null>(settings.defaultActionId);
  const deleted = builtInActions().filter(
    (builtIn) => !actions.some(({ id }) => id === builtIn.id),
  );
  const save = (action: SavedAction): void =>
    void update({ actions: replaceById(actions, action) });
  const move = (action: SavedAction, to: number): void =>
    void update({ actions: actions.filter((each) => each !== action).toSpliced(to, 0, action) });
  const add = (): void => {
    const id = crypto.randomUUID();
    update({ actions: withShortcutSlots([...actions, newAction(id)]) });
    setEditedId(id);
  };

  return (
    <Panel title={t('actions')} intro={t('actionsIntro')}>
      <div class="columns">
        <SelectField
          label={t('defaultAction')}
          value={settings.defaultActionId}
          options={actions.map((action) => [action.id, actionName(action)])}
          onChange={(defaultActionId) => update({ defaultActionId })}
        />
        <TextField
          label={t('language')}
          value={settings.language}
          onChange={(language) => update({ language })}
        />
      </div>
      <ol class="list">
        {actions.map((action, index) => {
          const name = actionName(action);
          const isEdited = action.id === editedId;
          return (
            <li key={action.id}>
              <div class="row">
                <span class="spacer">{name}</span>
                <button
                  type="button"
                  class="link"
                  aria-label={t(isEdited ? 'doneNamed' : 'editNamed', name)}
                  aria-expanded={isEdited}
                  onClick={() => setEditedId(isEdited ? null : action.id)}
                >
                  {t(isEdited ? 'done' : 'edit')}
                </button>
                <button
                  type="button"
                  class="icon"
                  aria-label={t('moveUp', name)}
                  disabled={index === 0}
                  onClick={() => move(action, index - 1)}
                >
                  <ArrowUp size={16} />
                </button>
                <button
                  type="button"
                  class="icon"
                  aria-label={t('moveDown', name)}
                  disabled={index === actions.length - 1}
                  onClick={() => move(action, index + 1)}
                >
                  <ArrowDown size={16} />
                </button>
                <DeleteButton
                  name={name}
                  disabled={actions.length === 1}
                  onClick={() => update({ actions: actions.filter((each) => each !== action) })}
                />
              </div>
              {isEdited && (
                <ActionForm action={action} connections={settings.connections} onChange={save} />
              )}
            </li>
          );
        })}
      </ol>
      <div class="row">
        <button type="button" class="outlined" onClick={add}>
          <Plus size={16} />
          {t('addAction')}
        </button>
        {deleted.length > 0 && (
          <button
            type="button"
            class="link"
            onClick={() => update({ actions: [...actions, ...deleted] })}
          >
            {t('restoreActions')}
          </button>
        )}
      </div>
    </Panel>
  );
}
