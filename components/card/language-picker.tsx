import { ChevronDown } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { currentVersion } from '../../lib/content/card/state';
import { languageChoices, languageLabel, t } from '../../lib/i18n';
import { LANGUAGE_CODES } from '../../lib/text/languages/codes';
import type { PartProps } from './props';

/** A `select` would open on the page's own click, which the card never gets. */
export function LanguagePicker({ state, onIntent }: PartProps): VNode | null {
  const [isOpened, setOpened] = useState(false);
  const { translation } = currentVersion(state) ?? state;
  if (!translation) return null;
  const { from, to } = translation;
  const isOpen = isOpened || !to;

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.key === 'Escape' && isOpened) {
      event.preventDefault();
      setOpened(false);
    }
    const choices =
      event.currentTarget.closest('section')?.querySelectorAll<HTMLElement>('.languages button') ??
      [];
    const letter = event.key.length === 1 && event.key.toLowerCase();
    if (letter) [...choices].find((each) => each.textContent.toLowerCase()[0] === letter)?.focus();
  }

  return (
    <>
      {to ? (
        <p class="note row">
          <button
            type="button"
            class="outlined language"
            aria-expanded={isOpen}
            onClick={() => setOpened(!isOpened)}
            onKeyDown={onKeyDown}
          >
            {t('translateInto', to.code ? languageLabel(to.code) : to.name)}
            <ChevronDown size={14} />
          </button>
        </p>
      ) : (
        <p class="note" role="status">
          {t('failure_sameLanguage')}
        </p>
      )}
      {isOpen && (
        <div class="menu languages">
          {languageChoices(LANGUAGE_CODES.filter((code) => code !== from)).map(([code, label]) => (
            <button
              type="button"
              key={code}
              aria-current={code === to?.code}
              onKeyDown={onKeyDown}
              onClick={() => {
                setOpened(false);
                onIntent({ type: 'translate', language: code });
              }}
            >
              {label}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
