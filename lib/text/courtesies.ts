import { wordSet } from './common-words';
import { clausesOf, keysOf } from './vocabulary';

// Messages that have a customary answer, in the languages of the interface and in Italian.

/** How an apology opens, and its answer. That is given, since a small model mistranslates a set phrase. */
const APOLOGIES: [RegExp, string][] = [
  [
    /^(?:(?:oh|hi|hey),? )?(?:(?:i(?:['’]?m| am) )?(?:so |really |very )?sorry(?! to hear| for your)|(?:my )?apologies|oops)/i,
    'No problem at all.',
  ],
  [/^(?:entschuldig|(?:es )?tut mir leid)/i, 'Kein Problem.'],
  [/^¡?(?:perd[oó]n|disculp)/i, 'No te preocupes.'],
  [/^(?:je suis )?désolé/i, 'Pas de souci.'],
  [/^desculp/i, 'Sem problema.'],
  [/^scusa/i, 'Nessun problema.'],
  [/^(?:извини|прости)/i, 'Ничего страшного.'],
  [/^(?:对不起|抱歉|不好意思)/, '没关系。'],
  [/^(?:ごめん|すみません)/, '大丈夫です。'],
  [/^آسف/, 'لا بأس.'],
];

/** A wish for a feast day or a weekend is not among these, since it is returned. */
const WISH =
  /happy birthday|(?:good|best of) luck|congrat|well done|get well|(?:safe|have a \w+) (?:travels|trip|flight|vacation)|alles gute|gute reise|glückwunsch|viel (?:glück|erfolg)|gute besserung|feliz (?:cumpleaños|aniversário)|felicidades|enhorabuena|(?:buena|mucha) suerte|(?:que tengas (?:un )?)?buen viaje|(?:joyeux|bon) (?:anniversaire|courage|voyage)|bonne chance|félicitations|parabéns|boa (?:sorte|viagem)|buon (?:compleanno|viaggio)|buona fortuna|tanti auguri|удачи|с дн[её]м рождения|поздравляю|(?:祝你)?生日快乐|恭喜|(?:お?誕生日)?おめでとう|مبروك/i;
const THANKS =
  /thank|thx|\bty\b|cheers|appreciat|grateful|dank|agrade[cz]|gracias|merci|obrigad|grazie|спасибо|благодар|谢|ありがとう|感謝|شكر/i;
const THANKS_FOR = wordSet('for fur por pour per pelo pela за على');
const RETURNS_WISH =
  /\b(?:too|as well|same to you|likewise|auch|ebenso|también|igualmente|aussi|também|anche)\b|тоже|也/i;
/** Only with a mark after it, since some of these also mean "please". */
const WELCOME =
  /^¡?(?:you(?:['’]re| are) welcome|gern geschehen|de nada|de rien|prego|пожалуйста|不客气|どういたしまして|عفوا)\s?(?:[.!。！]|$)/i;

export const answerToApology = (message: string): string | undefined =>
  APOLOGIES.find(([opening]) => opening.test(message))?.[1];

/** Further into a message, or with a "to" after it, a wish may be for somebody else. */
function opensWithWish(message: string): boolean {
  const words = message.replace(/^\P{L}+/u, '');
  return words.search(WISH) === 0 && !/^(?:\S+ ){1,2}to (?!you\b)/i.test(words);
}

/** A birthday wish for the user's own birthday. Thanks may name the wish, or return it with a "too". */
export function wishesBack(message: string, reply: string): boolean {
  if (!opensWithWish(message)) return false;
  if (!THANKS.test(reply)) return WISH.test(reply);
  return (
    !RETURNS_WISH.test(reply) &&
    clausesOf(reply).some((clause) => opensWithWish(clause.replace(/^and /i, '')))
  );
}

/** "You're welcome" where nobody gave thanks, or no thanks for a good wish. */
export const breaksCustom = (message: string, reply: string): boolean =>
  (WELCOME.test(reply) && !THANKS.test(message)) || (opensWithWish(message) && !THANKS.test(reply));

/** "Thanks for the present" has come back, to the one who got the present. */
export function thanksBack(message: string, reply: string): boolean {
  const [opening = ''] = clausesOf(message);
  const words = keysOf(opening);
  return (
    THANKS.test(opening) &&
    words.length > 2 &&
    words.some((key) => THANKS_FOR.has(key)) &&
    keysOf(reply).join(' ').includes(words.join(' '))
  );
}
