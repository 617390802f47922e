import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';

export function PracticeChat(): VNode {
  const [draft, setDraft] = useState(t('practiceDraft'));
  const [sent, setSent] = useState<string[]>([]);
  const messages = [
    { isOwn: false, text: t('practiceFirst') },
    { isOwn: true, text: t('practiceSecond') },
    { isOwn: false, text: t('practiceThird') },
    ...sent.map((text) => ({ isOwn: true, text })),
  ];

  function send(event: Event): void {
    event.preventDefault();
    if (draft.trim()) setSent([...sent, draft]);
    setDraft('');
  }

  return (
    <>
      <div class="chat" role="log" aria-label={t('practiceChat')}>
        {messages.map(({ isOwn, text }, index) => (
          <div key={index} class={isOwn ? 'bubble outgoing' : 'bubble'}>
            {!isOwn && <div class="author">{t('practicePartner')}</div>}
            {text}
          </div>
        ))}
      </div>
      <form class="inline-form composer" onSubmit={send}>
        <textarea
          rows={2}
          aria-label={t('practiceMessage')}
          value={draft}
          onInput={({ currentTarget }) => setDraft(currentTarget.value)}
          onKeyDown={(event) =>
            event.key === 'Enter' && !event.shiftKey && !event.isComposing && send(event)
          }
        />
        <button type="submit" class="outlined">
          {t('send')}
        </button>
      </form>
    </>
  );
}
