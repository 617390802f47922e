/** The detector's languages. Listed here, a prompt is the same in every browser, and waits for no locale data. */
const ENGLISH_NAMES = new Map(
  `am:Amharic ar:Arabic az:Azerbaijani be:Belarusian bg:Bulgarian bn:Bangla ca:Catalan cs:Czech
  da:Danish de:German el:Greek en:English es:Spanish et:Estonian eu:Basque fa:Persian fi:Finnish
  fr:French gu:Gujarati he:Hebrew hi:Hindi hr:Croatian hu:Hungarian hy:Armenian is:Icelandic
  it:Italian ja:Japanese ka:Georgian kn:Kannada ko:Korean ku:Kurdish lo:Lao lt:Lithuanian
  lv:Latvian ml:Malayalam mr:Marathi ms:Malay nl:Dutch no:Norwegian or:Odia pa:Punjabi pl:Polish
  pt:Portuguese ro:Romanian ru:Russian sk:Slovak sl:Slovenian sq:Albanian sr:Serbian sv:Swedish
  ta:Tamil te:Telugu th:Thai tl:Filipino tr:Turkish uk:Ukrainian ur:Urdu vi:Vietnamese yo:Yoruba
  zh:Chinese`
    .split(/\s+/)
    .map((entry) => [entry.slice(0, 2), entry.slice(3)]),
);

export const LANGUAGE_CODES = [...ENGLISH_NAMES.keys()];

export const languageName = (code: string): string => ENGLISH_NAMES.get(code) ?? code;
