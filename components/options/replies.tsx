import { Plus } from 'lucide-preact';
import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { replaceById } from '../../lib/settings/changes';
import { BUILT_IN_REPLY_PROMPT } from '../../lib/text/request/actions';
import { DeleteButton } from '../form/buttons';
import { Checkbox } from '../form/checkbox';
import type { SettingsProps } from '../use-settings';
import { ConnectionChoice } from './connection-choice';
import { Panel } from './panel';
import { PromptField } from './prompt-field';

export function Replies({ settings, update }: SettingsProps): VNode {
  const { notes } = settings;
  return (
    <Panel title={t('replies')}>
      <ConnectionChoice
        label={t('replyConnection')}
        connections={settings.connections}
        value={settings.replyConnectionId}
        onChange={(replyConnectionId) => update({ replyConnectionId })}
      />
      <PromptField
        label={t('replyPrompt')}
        prompt={settings.replyPrompt}
        builtIn={BUILT_IN_REPLY_PROMPT}
        onChange={(replyPrompt) => update({ replyPrompt })}
      />
      <Checkbox
        label={t('sendContext')}
        hint={t('sendContextHint')}
        value={settings.sendContext}
        onChange={(sendContext) => update({ sendContext })}
      />
      <div class="tight">
        <h3>{t('notes')}</h3>
        <p class="hint">{t('notesIntro')}</p>
        {notes.length > 0 && (
          <table>
            <thead>
              <tr>
                <th>{t('note_topic')}</th>
                <th>{t('note_text')}</th>
                <td />
              </tr>
            </thead>
            <tbody>
              {notes.map((note) => (
                <tr key={note.id}>
                  {(['topic', 'text'] as const).map((part) => (
                    <td key={part}>
                      <input
                        aria-label={t(`note_${part}`)}
                        value={note[part]}
                        onInput={({ currentTarget }) =>
                          update({
                            notes: replaceById(notes, { ...note, [part]: currentTarget.value }),
                          })
                        }
                      />
                    </td>
                  ))}
                  <td>
                    <DeleteButton
                      name={note.topic || t('note_text')}
                      onClick={() => update({ notes: notes.filter((each) => each !== note) })}
                    />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
      <div class="row">
        <button
          type="button"
          class="outlined"
          onClick={() =>
            update({ notes: [...notes, { id: crypto.randomUUID(), topic: '', text: '' }] })
          }
        >
          <Plus size={16} />
          {t('addNote')}
        </button>
      </div>
    </Panel>
  );
}
