import { endOf, keyOf, type Token } from '../core/tokens';
import type { Lexicon } from '../languages/lexicon';
import type { Fact } from './facts';

/** Cut short, as "thurs" is, or with another ending, as "Mondays" and "среду" have. */
const isFormOf = (key: string, name: string): boolean =>
  (key.length >= 3 && key.length <= 5 && name.startsWith(key)) ||
  (key.startsWith(name.slice(0, -1)) && key.length <= name.length + 1);

/** The days and months that these words may name. Some are other words too, so one counts only against another in its place. */
export function calendarWords(tokens: Token[], { weekdays, months }: Lexicon): Fact[] {
  return tokens.flatMap((token): Fact[] => {
    const key = keyOf(token.text).replace(/s$/, (ending) =>
      token.text.includes("'") ? '' : ending,
    );
    const month = months.findIndex((forms) => forms.includes(key)) + 1;
    const day = weekdays.findIndex((name) => isFormOf(key, name)) + 1;
    const kind = month ? 'month' : 'day';
    return month || day
      ? [{ ...token, end: endOf(token), kind, needs: [[`${kind} ${month || day}`]] }]
      : [];
  });
}
