import { inAnyLanguage, LANGUAGES, wordsIn } from '../languages';

// What stands around a message: names, times, counters and the labels of controls.

const CLOCK = `\\d{1,2}[:.]\\d\\d(?::\\d\\d)?\\s?(?:[ap]\\.?m\\.?|${inAnyLanguage(({ oClock }) => oClock)})?`;
const MONTH_NAMES = LANGUAGES.flatMap(({ months }) => wordsIn(months?.replaceAll('/', ' ')));
const MONTH = `(?:${MONTH_NAMES.join('|')})(?!\\p{L})\\.?`;
const DATE = `\\d{1,4}[./-]\\d{1,2}(?:[./-]\\d{2,4})?|\\d{1,2}(?:st|nd|rd|th|\\.)? ${MONTH}(?:,? \\d{4})?|${MONTH} \\d{1,2}(?:st|nd|rd|th)?(?:,? \\d{4})?`;
const SPAN =
  '(\\d+|an?|a few) ?(s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?|w|weeks?|mo|months?|y|yrs?|years?)\\b\\.?(?: ago)?';
const NAMED_TIME = `today|yesterday|just now|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|last (?:week|month|year)|${inAnyLanguage(({ bylines }) => bylines.times)}`;
const TIME = new RegExp(
  `(?<![\\p{L}\\d])(?:${DATE}|${CLOCK}|${SPAN}|${NAMED_TIME})(?![\\p{L}\\d])`,
  'giu',
);

const CONNECTIVES = new RegExp(
  `\\b(?:from|by|on|at|to me|said|says|commented|replied|posted|opened|answered|asked|edited|sent|seen|read|delivered|\\d+ (?:points?|likes?|replies|votes?|comments?))\\b|${inAnyLanguage(({ mail, bylines }) => `${mail.wrote}, ${bylines.connectives ?? ''}`)}`,
  'giu',
);
const LABEL =
  /^(?:reply|replies|like|share|edit|delete|report.*|copy.*|quote|react|follow|more|options|permalink|parent|save|translate|show .*|view .*|(?:up|down)vote|admin|administrator|mod|moderator|author|owner|member|staff|op|bot|app|agent|customer|contributor|collaborator|maintainer|verified|new|pinned|online|avatar|photo|image|user)$/i;

const withoutFurniture = (text: string): string =>
  text
    .replace(TIME, '')
    .replace(CONNECTIVES, '')
    .replace(/[^\p{L}]+/gu, '');

/** Nothing but times, counters, reactions and the words that join them. */
export const isFurniture = (text: string): boolean =>
  text.length < 80 && withoutFurniture(text) === '';

export const isControlLabel = (text: string): boolean => LABEL.test(text);

export const hasTime = (text: string): boolean => text.search(TIME) >= 0;

/** The name that `text` is, without a time or a colon beside it, or null. */
export function nameIn(text: string): string | null {
  if (text.length > 80) return null;
  const name = text
    .replace(/<[^<>]*@[^<>]*>/, '')
    .replace(
      new RegExp(
        `[·•,|–-] .*(?:${TIME.source}).*$|\\s(?:${CLOCK})$|\\s(?:wrote|said|says|commented|replied)\\b.*`,
        'iu',
      ),
      '',
    )
    .replace(/^\s*(?:from:|by |[—–-] )|[\s:·•]+$/gi, '')
    .trim();
  const isName =
    /^@?\p{L}[\p{L}\p{M}\d_.'’/-]*(?: [\p{L}(][\p{L}\p{M}\d_.'’)-]*){0,4}$/u.test(name) &&
    name.length <= 40 &&
    // Not a phrase, a sentence, a file, or the initials in a portrait.
    !/^\p{Lu}.* \p{Ll}\S*$/u.test(name) &&
    !/\p{Ll}{2}\.$|\.(?:pdf|png|jpe?g|gif|docx?|xlsx?|zip|txt|csv)$|^\p{Lu}{1,2}$/u.test(name);
  if (/^[^\s@]+@[^\s@]+$/.test(name)) return name;
  return isName && !LABEL.test(name) && !isFurniture(name) ? name : null;
}

const USER = new RegExp(
  `^${inAnyLanguage(({ bylines }) => bylines.user)}$|\\((?:you|me)\\)$`,
  'iu',
);

export const namesTheUser = (name: string): boolean => USER.test(name);

const SIGNED_IN = new RegExp(
  `(?:^|[\\n·|])\\s*(?:\\p{L}+ ){0,2}${inAnyLanguage(({ bylines }) => bylines.signedIn)}:?\\s+([^\\n·|,(]{2,40}?)(?:\\. |\\.?\\s*(?:[\\n·|,(]|$))`,
  'iu',
);

export const signedInName = (text: string): string | undefined => SIGNED_IN.exec(text)?.[1];

const handleOf = (name: string): string => name.toLowerCase().replace(/^@|@.*$|[\s._-]+/g, '');

/** "Sam Carter" is also "sam", "sam.carter" and "sam@example.org", but not "Sam Reyes". */
export function isSameName(user: string, author: string): boolean {
  const forms = [user, user.trim().split(' ')[0] ?? ''].map(handleOf);
  return handleOf(author) !== '' && forms.includes(handleOf(author));
}

/** The same for a text as it was typed and as a page draws it. */
export const lettersOf = (text: string): string =>
  text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

/** By this a message is known again, though its end may have been edited or cut off. */
export const startOf = (text: string): string => fingerprintOf(text).slice(0, 60);

export const fingerprintOf = (text: string): string => lettersOf(text.slice(0, 2000)).slice(0, 200);

const SECONDS: Record<string, number> = {
  s: 1,
  m: 60,
  h: 3600,
  d: 86_400,
  w: 604_800,
  mo: 2_592_000,
  y: 31_536_000,
};

/** A number that grows with the time that `text` tells. Only times of one kind can be compared. */
export function momentOf(text: string): { kind: 'date' | 'clock'; value: number } | null {
  const [, count, unit = ''] = new RegExp(`\\b${SPAN}`, 'i').exec(text) ?? [];
  const ago =
    count &&
    (Number(count) || 1) * (SECONDS[/^mo/i.test(unit) ? 'mo' : unit.charAt(0).toLowerCase()] ?? 0);
  const [, hour, minute, half] = /(\d{1,2}):(\d\d)(?::\d\d)?\s?([ap])?/i.exec(text) ?? [];
  const clock = hour
    ? ((Number(hour) % (half ? 12 : 24)) + (/p/i.test(half ?? '') ? 12 : 0)) * 3600 +
      Number(minute) * 60
    : 0;
  if (ago) return { kind: 'date', value: Date.now() / 1000 - ago };
  if (/just now/i.test(text)) return { kind: 'date', value: Date.now() / 1000 };
  const day = /today|yesterday/i.exec(text)?.[0].length;
  if (day)
    return {
      kind: 'date',
      value: new Date().setHours(0, 0, 0) / 1000 - (day > 5 ? 86_400 : 0) + clock,
    };
  const written = new RegExp(`\\d{4}-\\d\\d-\\d\\d|${DATE}`, 'iu').exec(text)?.[0];
  const date = written
    ? Date.parse(
        written
          .replace(/(?<=\d)(?:st|nd|rd|th)/, '')
          .replace(/^(\d\d?)\.(\d\d?)\.(\d{4})$/, '$3/$2/$1'),
      )
    : Number.NaN;
  if (!Number.isNaN(date)) return { kind: 'date', value: date / 1000 + clock };
  return hour ? { kind: 'clock', value: clock } : null;
}
