import { clamp } from 'es-toolkit';
import { BookPlus, EyeOff } from 'lucide-preact';
import { render, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { createSurface } from '../../lib/content/card/surface';
import { onAbort } from '../../lib/content/dom';
import { viewportOf } from '../../lib/content/field/watch-position';
import type { ShowSuggestion, SuggestionOptions } from '../../lib/content/marks/suggest';
import { setLengths } from '../../lib/content/overlay';
import type { FailureKind } from '../../lib/failure';
import { localeAttributes, t } from '../../lib/i18n';
import { DICTIONARY_WORD, isAboutSpelling, kindOf } from '../../lib/text/proofread/correction';
import { FailureNotice } from '../notice';
import themeCss from '../theme.css?inline';
import suggestionCss from './suggestion.css?inline';

const GAP = 6;

function Suggestion({ mark, typed, onFix, onIgnore, onAddWord, onMute }: SuggestionOptions): VNode {
  const fixes = mark.options.filter(({ text }) => text !== typed);
  const [failure, setFailure] = useState<FailureKind | null>(null);
  const [first] = mark.options;
  const mute = t('muteKind', t(`reason_${kindOf(mark)}`));
  return (
    <section
      role="dialog"
      aria-label={t('suggestion')}
      aria-describedby="why"
      {...localeAttributes()}
    >
      <p id="why" dir="auto">
        {mark.message ?? t(`why_${first.reason}`, typed.trim())}
      </p>
      <div class="row fixes">
        {fixes.map(({ text }, index) => (
          <button
            type="button"
            key={text}
            class={index === 0 ? 'primary' : 'outlined'}
            onClick={async () => setFailure(await onFix(text))}
          >
            <bdi>{text.trim() || t('removeIt')}</bdi>
          </button>
        ))}
      </div>
      {failure && <FailureNotice failure={{ kind: failure }} />}
      <div class="row others">
        <button type="button" onClick={onIgnore}>
          {t('ignore')}
        </button>
        {isAboutSpelling(mark) && DICTIONARY_WORD.test(typed) && (
          <button type="button" onClick={async () => setFailure(await onAddWord())}>
            <BookPlus size={14} />
            {t('addToDictionary')}
          </button>
        )}
        <button type="button" class="icon mute" title={mute} aria-label={mute} onClick={onMute}>
          <EyeOff size={14} />
        </button>
      </div>
    </section>
  );
}

export const showSuggestion: ShowSuggestion = (options, signal) => {
  const { page, field, takesFocus, onClose } = options;
  const surface = createSurface(
    themeCss + suggestionCss,
    page,
    (key) => key === 'Enter' || onClose(),
    signal,
  );
  const { layer } = surface;
  let lastWord: DOMRect | undefined;
  onAbort(signal, () => render(null, layer));
  // It opens once, with its options, so that no button moves under the pointer.
  void options.onLookUp().then((mark) => {
    if (signal.aborted) return;
    render(<Suggestion {...options} mark={mark} />, layer);
    surface.raise(field);
    if (takesFocus) surface.enter();
    if (lastWord) place(lastWord);
  });
  return place;

  function place(word: DOMRect): void {
    lastWord = word;
    const { clientWidth, clientHeight } = viewportOf(document);
    const { width, height } = layer.getBoundingClientRect();
    const fitsBelow = word.bottom + height + 2 * GAP <= clientHeight || word.top < height + 2 * GAP;
    const start = getComputedStyle(field).direction === 'rtl' ? word.right - width : word.left;
    setLengths(layer, {
      left: clamp(start, GAP, Math.max(clientWidth - width - GAP, GAP)),
      top: clamp(
        fitsBelow ? word.bottom + GAP : word.top - height - GAP,
        0,
        Math.max(clientHeight - height, 0),
      ),
    });
  }
};
