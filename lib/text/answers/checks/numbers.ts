const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES: Record<string, number> = {
  dozen: 12,
  hundred: 100,
  k: 1e3,
  thousand: 1e3,
  m: 1e6,
  million: 1e6,
  bn: 1e9,
  billion: 1e9,
};

const UNIT = `(?:(?:${TENS.join('|')})(?:[- ](?:${SMALL.slice(1, 10).join('|')}))?|${SMALL.toReversed().join('|')})`;
const SCALE = '(?:dozen|hundred|thousand|million|billion)';
const SPELLED = `\\b(?:${UNIT}|a(?= ${SCALE}))(?: ${SCALE}(?:(?: and)? ${UNIT})?){0,4}\\b`;
const DIGITS = `(?:\\d{1,3}(?:[\\u00a0\\u202f']\\d{3})+|\\d+)(?:[.,]\\d+){0,6}(?:k\\b|bn\\b|(?<=[$€£][\\d.]{1,9})m\\b| ${SCALE}\\b)?`;

/** The source of a pattern for a number, in digits or in English words. */
export const NUMBER = `(?:${DIGITS}|${SPELLED})`;

/** A number's value, the same for each way to spell it. */
export function canonicalNumber(spelling: string): string {
  const [, digits, scale = ''] =
    /^(\d[\d.,'\u00a0\u202f]*) ?(\w*)$/.exec(spelling.toLowerCase()) ?? [];
  if (digits === undefined) return String(spelledValue(spelling.toLowerCase()));
  const plain = withoutGrouping(digits);
  // Versions, addresses and long ids are compared as they are written.
  if (Number.isNaN(Number(plain)) || plain.length > 15 || /^0\d\d/.test(plain)) return plain;
  return String(Number((Number(plain) * (SCALES[scale] ?? 1)).toPrecision(15)));
}

function withoutGrouping(digits: string): string {
  const text = digits.replace(/['\u00a0\u202f]/g, '');
  if (/^[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d+)?$/.test(text)) return text.replaceAll(',', '');
  if (/^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/.test(text))
    return text.replaceAll('.', '').replace(',', '.');
  return text.replace(',', '.');
}

function spelledValue(words: string): number {
  let total = 0;
  let group = 0;
  for (const word of words.split(/[- ]/)) {
    const scale = SCALES[word];
    if (scale === undefined) {
      group += TENS.includes(word)
        ? (TENS.indexOf(word) + 2) * 10
        : Math.max(SMALL.indexOf(word), 0);
    } else if (scale < 1000) {
      group = (group || 1) * scale;
    } else {
      total += (group || 1) * scale;
      group = 0;
    }
  }
  return total + group;
}
