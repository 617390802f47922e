import { Check } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';
import { clearRecentDrafts, loadRecentDrafts } from '../../lib/settings/recent-drafts';
import { useLoaded } from '../use-loaded';

export function RecentDrafts({ tabId }: { tabId: number }): VNode | null {
  const [clearings, setClearings] = useState(0);
  const [copied, setCopied] = useState<number>();
  const drafts = useLoaded(() => loadRecentDrafts(tabId), [tabId, clearings]);
  if (!drafts?.length) return null;
  return (
    <section class="tight" aria-label={t('recentDrafts')}>
      <div class="row">
        <h2 class="spacer">{t('recentDrafts')}</h2>
        <button
          type="button"
          class="link"
          onClick={() => clearRecentDrafts(tabId).then(() => setClearings(clearings + 1))}
        >
          {t('clear')}
        </button>
      </div>
      <ul class="list recent">
        {drafts.map(({ kind, text }, index) => (
          <li key={index}>
            <div class="spacer">
              <p class="hint">{t(`recent_${kind}`)}</p>
              <p class="excerpt" dir="auto">
                {text}
              </p>
            </div>
            <button
              type="button"
              class="outlined"
              onClick={() => navigator.clipboard.writeText(text).then(() => setCopied(index))}
            >
              {copied === index && <Check size={14} />}
              {t('copy')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
