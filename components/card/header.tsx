import { ChevronDown } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { currentJob, type Intent, isSpoken } from '../../lib/content/card/state';
import { t } from '../../lib/i18n';
import { actionName } from '../../lib/settings/names';
import { isProofreading } from '../../lib/text/request/actions';
import { Mark } from '../mark';
import { describeModel } from '../model-label';
import type { PartProps } from './props';

export function Header(props: PartProps): VNode {
  const { state, preferences, review, onIntent } = props;
  const [isOpen, setOpen] = useState(false);
  const isRewrite = currentJob(state)?.task.kind === 'rewrite';
  const hasMenu = !state.subject.reading && (isRewrite || review !== undefined);
  const lacksModel = state.model?.hasModel === false;
  const title = (
    <>
      <Mark size={16} />
      {titleOf(props)}
    </>
  );

  const choose = (intent: Intent): void => {
    setOpen(false);
    onIntent(intent);
  };
  const run = (actionId: string): void =>
    choose(isRewrite ? { type: 'run', actionId } : { type: 'refine', change: { actionId } });
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (!isOpen || event.key !== 'Escape') return;
    event.preventDefault();
    setOpen(false);
  };

  return (
    <>
      <div class="header">
        {hasMenu ? (
          <button
            type="button"
            class="title"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
            onKeyDown={closeOnEscape}
          >
            {title}
            <ChevronDown size={14} />
          </button>
        ) : (
          <span class="title">{title}</span>
        )}
        <span class="model">{state.model && describeModel(state.model)}</span>
      </div>
      {hasMenu && isOpen && (
        <div class="menu">
          {preferences.actions.map((action) => (
            <button
              type="button"
              key={action.id}
              disabled={lacksModel && !action.hasModel && !isProofreading(action.id)}
              onClick={() => run(action.id)}
              onKeyDown={closeOnEscape}
            >
              {actionName(action)}
            </button>
          ))}
          {isRewrite && (
            <button
              type="button"
              onClick={() => choose({ type: 'proofread' })}
              onKeyDown={closeOnEscape}
            >
              {t('titleProofread')}
            </button>
          )}
        </div>
      )}
    </>
  );
}

function titleOf({ state, preferences, review }: PartProps): string {
  const task = currentJob(state)?.task;
  if (state.subject.reading) return t(`reading_${state.subject.reading}`);
  if (state.subject.conversation) return t('titleReply');
  if (task?.kind !== 'rewrite' || (isSpoken(state) && !task.actionId)) return t('titleWrite');
  if (state.model?.isProofreader && (review || state.phase.kind === 'running'))
    return t('titleProofread');
  if (currentJob(state)?.wantsIdeas) return t('alternatives');
  const action = preferences.actions.find(
    ({ id }) => id === (task.actionId ?? preferences.defaultActionId),
  );
  return action ? actionName(action) : t('action_improve');
}
