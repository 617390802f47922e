import type { Flag } from './flags';

const PLACEHOLDER =
  /[[<{]{1,2}(?:(?:your|my|insert|add|enter|recipient|sender|company|client|customer|hiring|ihre?|deine?|votre|ton|[ts]u|seu|ваше?)\s[^\]>}\n]{0,40}|(?:[^[\]<>{}\n]{0,25}\s)?(?:name|recipient|date|time|title|address|number|position|location|city|price|amount|reason|topic|nom|nombre|nome|имя)|[^[\]<>{}\n]{0,8}(?:姓名|名字|名前))[\]>}]{1,2}(?!\()/gi;
/** Any words in square brackets, unless they index something or open a link. */
const BRACKETED = /(?<![\w\]])\[\p{L}[\p{L} '’/-]{2,40}\](?![([])/gu;

/** Such as "[Your Name]". One that is in `source` is the user's own. */
export function checkPlaceholders(source: string, result: string): Flag[] {
  const own = source.toLowerCase();
  // Brackets of the user's own may come back reworded.
  const others = source.includes('[') ? [] : (result.match(BRACKETED) ?? []);
  return [...new Set([...(result.match(PLACEHOLDER) ?? []), ...others])]
    .filter((text) => !own.includes(text.toLowerCase()))
    .map((text) => ({ kind: 'placeholder', text }));
}
