import { keyOf } from '../../vocabulary';

// Written out, since Intl holds up the page for about 50 ms while it loads these languages.

const WEEKDAY_NAMES = {
  en: 'monday tuesday wednesday thursday friday saturday sunday',
  de: 'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  es: 'lunes martes miércoles jueves viernes sábado domingo',
  fr: 'lundi mardi mercredi jeudi vendredi samedi dimanche',
  pt: 'segunda terça quarta quinta sexta sábado domingo',
  it: 'lunedì martedì mercoledì giovedì venerdì sabato domenica',
  nl: 'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
  ru: 'понедельник вторник среда четверг пятница суббота воскресенье',
  pl: 'poniedziałek wtorek środa czwartek piątek sobota niedziela',
  tr: 'pazartesi salı çarşamba perşembe cuma cumartesi pazar',
  ja: '月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日',
  zh: '星期一 星期二 星期三 星期四 星期五 星期六 星期日',
  ar: 'الاثنين الثلاثاء الأربعاء الخميس الجمعة السبت الأحد',
};

const MONTH_NAMES = {
  en: 'january february march april may june july august september october november december',
  de: 'januar februar märz april mai juni juli august september oktober november dezember',
  es: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  fr: 'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
  pt: 'janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro',
  it: 'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  nl: 'januari februari maart april mei juni juli augustus september oktober november december',
  ru: 'январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь',
  pl: 'styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień',
  tr: 'ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık',
};

const placesOf = (names: Record<string, string>): Map<string, number> =>
  new Map(
    Object.values(names).flatMap((row) =>
      row.split(' ').map((name, place): [string, number] => [keyOf(name), place]),
    ),
  );

/** The place in the week of each day's name, by the key of that word. */
export const WEEKDAYS = placesOf(WEEKDAY_NAMES);
/** Only in scripts with capitals, where a month could be taken for a name. */
export const MONTHS = placesOf(MONTH_NAMES);
