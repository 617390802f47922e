import browser from 'webextension-polyfill';
import type messages from '../public/_locales/en/messages.json';
import { detectorCode } from './text/languages/tags';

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

/** Browsers have no name for these, so they go by their own. */
const OWN_NAMES: Record<string, string> = {
  fur: 'Furlan',
  hyw: 'Արեւմտահայերէն',
  ie: 'Interlingue',
  ltg: 'Latgalīšu',
  nds: 'Plattdüütsch',
  tlh: 'tlhIngan Hol',
  'tlh-Latn': 'tlhIngan Hol (Latin)',
};

/** "German (Austria)", which sorts beside "German". */
export const languageLabel = (code: string): string =>
  new Intl.DisplayNames(t('localeTag'), {
    type: 'language',
    languageDisplay: 'standard',
    fallback: 'none',
  }).of(code) ??
  OWN_NAMES[code] ??
  code;

/** Tags with their names: the user's own languages first, and then the others by name. */
export function languageChoices(tags: string[]): [tag: string, label: string][] {
  const own = [...navigator.languages, t('localeTag')].map(detectorCode);
  const rankOf = (tag: string): number => {
    const at = own.indexOf(detectorCode(tag));
    return at < 0 ? own.length : at;
  };
  return tags
    .map((tag) => ({ tag, label: languageLabel(tag), rank: rankOf(tag) }))
    .sort((a, b) => a.rank - b.rank || a.label.localeCompare(b.label, t('localeTag')))
    .map(({ tag, label }) => [tag, label]);
}
