import { localeAttributes, type MessageKey, t } from '../../i18n';
import { swallow } from '../field/keys';
import { createOverlay, POINTING_EVENTS } from '../overlay';

const CSS = `div{inset:auto 16px 16px auto;max-width:380px;margin:0;padding:12px 14px;border:1px solid #8886;border-radius:14px;box-shadow:0 12px 32px #0003;color-scheme:light dark;font:13px/1.45 system-ui,sans-serif}
p{margin:0 0 8px}textarea{box-sizing:border-box;display:block;width:100%;height:72px;margin-bottom:8px;font:inherit}
button{margin-inline-end:6px;padding:5px 10px;border:1px solid #8886;border-radius:8px;background:none;font:inherit;cursor:pointer}`;

export const ORPHAN_LOOK_MILLISECONDS = 500;

/**
 * A card cannot outlive its extension, so this plain notice hands back a result, or a draft that was being
 * written over at that moment. Its words are fetched now, since by then they are gone too.
 */
export function prepareReloadNotice(notice: MessageKey, copy: MessageKey): (text: string) => void {
  const words = { notice: t(notice), copy: t(copy), close: t('close') };
  const locale = localeAttributes();
  return (text) => {
    const life = new AbortController();
    const make = <Tag extends keyof HTMLElementTagNameMap>(
      tag: Tag,
      fields: Partial<HTMLElementTagNameMap[Tag]>,
    ): HTMLElementTagNameMap[Tag] => Object.assign(document.createElement(tag), fields);
    const draft = make('textarea', { value: text, readOnly: true, ariaLabel: words.notice });
    const copy = make('button', { textContent: words.copy });
    const close = make('button', { textContent: words.close });
    const { layer, root, raise } = createOverlay(
      document,
      CSS,
      POINTING_EVENTS,
      (event) => {
        if (event.type !== 'click') return;
        if (root.activeElement === close) life.abort();
        if (root.activeElement !== copy) return;
        draft.focus();
        draft.select();
        document.execCommand('copy');
      },
      life.signal,
    );
    Object.assign(layer, locale);
    layer.append(make('p', { textContent: words.notice, role: 'alert' }), draft, copy, close);
    raise(document.documentElement);
    // An Enter that was meant for the card would send what the box holds. Other keys are still the box's.
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || event.shiftKey) return;
      removeEventListener('keydown', onKey, true);
      if (root.activeElement) return;
      swallow(event);
      draft.focus();
    };
    addEventListener('keydown', onKey, { capture: true, signal: life.signal });
  };
}
