import browser from 'webextension-polyfill';
import type messages from '../public/_locales/en/messages.json';

export type MessageKey = keyof typeof messages;

export function t(key: MessageKey, ...substitutions: (string | number)[]): string {
  const isRightToLeft = browser.i18n.getMessage('localeDirection') === 'rtl';
  // Without isolates, "340 euro" falls apart in a right-to-left sentence.
  return browser.i18n.getMessage(
    key,
    substitutions.map((each) => (isRightToLeft ? `\u2068${each}\u2069` : String(each))),
  );
}

/** Of the interface. A browser in a language that has no translation shows English, left to right. */
export const localeAttributes = (): { lang: string; dir: 'ltr' | 'rtl' } => ({
  lang: t('localeTag'),
  dir: t('localeDirection') === 'rtl' ? 'rtl' : 'ltr',
});

export const languageLabel = (code: string): string =>
  new Intl.DisplayNames(t('localeTag'), { type: 'language' }).of(code) ?? code;
