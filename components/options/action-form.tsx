import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { commandOf, type SavedAction, SHORTCUT_SLOTS } from '../../lib/settings/actions';
import { actionName } from '../../lib/settings/names';
import type { Connection } from '../../lib/settings/schema';
import { BUILT_IN_PROMPTS, isBuiltIn } from '../../lib/text/request/actions';
import { TextField } from '../form/text-field';
import { Shortcut, useCommands } from '../shortcuts';
import { ConnectionChoice } from './connection-choice';
import { PromptField } from './prompt-field';

interface ActionFormProps {
  action: SavedAction;
  connections: Connection[];
  onChange(action: SavedAction): void;
}

export function ActionForm({ action, connections, onChange }: ActionFormProps): VNode {
  const command = useCommands().find(({ name }) => name === commandOf(action));
  return (
    <div class="stack">
      <div class="columns">
        <TextField
          label={t('actionName')}
          placeholder={actionName(action)}
          value={action.name}
          onChange={(name) => onChange({ ...action, name })}
        />
        <ConnectionChoice
          label={t('actionConnection')}
          connections={connections}
          value={action.connectionId}
          onChange={(connectionId) => onChange({ ...action, connectionId })}
        />
      </div>
      <PromptField
        label={t('rewritePrompt')}
        hint={t('rewritePromptHint')}
        prompt={action.prompt}
        builtIn={isBuiltIn(action.id) ? BUILT_IN_PROMPTS[action.id] : ''}
        onChange={(prompt) => onChange({ ...action, prompt })}
      />
      {command && (
        <Shortcut command={command} label={t('shortcutNamed', command.description ?? '')} />
      )}
      {!commandOf(action) && <p class="hint">{t('noShortcutLeft', SHORTCUT_SLOTS.length)}</p>}
    </div>
  );
}
