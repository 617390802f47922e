/** Codes that browsers, detectors and speech engines use for one language. */
const ALIASES: Record<string, string> = { no: 'nb', tl: 'fil', cmn: 'zh' };

function localeOf(tag: string): Intl.Locale {
  const [language = '', ...rest] = tag.split(/[-_]/);
  const named = [ALIASES[language.toLowerCase()] ?? language, ...rest].join('-');
  try {
    return new Intl.Locale(named).maximize();
  } catch {
    // A system's voice may carry any name in the place of a tag.
    return new Intl.Locale('und');
  }
}

/** A language and its likeliest region, as speech engines name them: "de-DE" for "de", "nb-NO" for "no". */
export function withRegion(tag: string): string {
  const { language, region } = localeOf(tag);
  return region ? `${language}-${region}` : language;
}

/** The language that is spoken under a tag. Hong Kong's and Macau's Chinese is Cantonese. */
export function spokenLanguage(tag: string): string {
  const { language, region = '' } = localeOf(tag);
  return language === 'zh' && ['HK', 'MO'].includes(region) ? 'yue' : language;
}

/** The tags under which a browser's recogniser may know a language, best first. Chromium calls Chinese "cmn". */
export function recognitionTags(tag: string): string[] {
  const { language, script, region } = localeOf(tag);
  const mandarin = spokenLanguage(tag) === 'zh' ? [`cmn-${script}-${region}`] : [];
  return [...new Set([withRegion(tag), ...mandarin, withRegion(language)])];
}

/** A tag's language as the detector names it. */
export function detectorCode(tag: string): string {
  const { language } = localeOf(tag);
  return { nb: 'no', nn: 'no', fil: 'tl' }[language] ?? language;
}
