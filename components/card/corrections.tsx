import { BookPlus } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../../lib/i18n';
import {
  DICTIONARY_WORD,
  isAboutSpelling,
  LANGUAGE_TOOL,
  UNKNOWN_WORD,
} from '../../lib/text/proofread/correction';
import { visible } from './diff';
import type { PartProps } from './props';

/** Each of the proofreader's corrections, with its options and its reason. */
export function Corrections({
  review,
  onIntent,
  only,
}: PartProps & { only?: number }): VNode | null {
  const changes = review?.changes ?? [];
  const rows = only === undefined ? changes : changes.slice(only, only + 1);
  const waiting = rows.find(({ correction }) => correction?.lookUpIn);
  useEffect(() => {
    const language = waiting?.correction?.lookUpIn;
    if (language) onIntent({ type: 'look-up', id: waiting.id, word: waiting.text, language });
  }, [waiting]);
  if (!review || !changes[0]?.correction) return null;
  return (
    <ul class="corrections" aria-label={t('corrections')}>
      {rows.map(({ id, text, isOn, correction }) => {
        if (!correction) return null;
        const { start, end, options, isDoubtful, rule, message } = correction;
        const typed = review.base.slice(start, end);
        const shown = options.find((each) => each.text === text) ?? options[0];
        const isOfServer = rule.startsWith(LANGUAGE_TOOL) || rule === UNKNOWN_WORD;
        const reason = (isOfServer && message) || t(`reason_${shown.reason}`);
        return (
          <li key={start}>
            <span class="typed">
              <bdi>{visible(typed)}</bdi>
            </span>
            {options.map(
              (each, option) =>
                each.text !== typed && (
                  <button
                    type="button"
                    key={each.text}
                    class="outlined"
                    title={t(`reason_${each.reason}`)}
                    aria-pressed={isOn && each === shown}
                    onClick={() =>
                      onIntent(
                        isOn && each === shown
                          ? { type: 'change-toggled', id }
                          : { type: 'option-picked', id, option },
                      )
                    }
                  >
                    <bdi>{visible(each.text) || t('removeIt')}</bdi>
                  </button>
                ),
            )}
            <span class="spacer muted">
              {isDoubtful && !isOfServer && shown.reason !== 'dialect'
                ? t('unsure', reason)
                : reason}
            </span>
            {isAboutSpelling(correction) && DICTIONARY_WORD.test(typed) && (
              <button
                type="button"
                class="icon"
                aria-label={t('addToDictionary')}
                aria-description={typed}
                title={t('addToDictionary')}
                onClick={() => onIntent({ type: 'add-word', word: typed })}
              >
                <BookPlus size={15} />
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
