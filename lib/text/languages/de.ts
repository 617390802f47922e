import type { Language } from './language';

export const de: Language = {
  code: 'de',
  fillers: `der die das den dem des ein eine einen einem einer und oder aber ich du er sie es wir ihr mir mich dir dich
    uns ist sind bin hat habe haben war wird zu mit von für auf im in an am bei dass weil auch noch mal bitte nicht`,
  glue: 'der die das den dem ein eine einen einem zu und',
  forms:
    'der die das den dem des dass, seit seid, bin bist ist sind, hab habe hast hat haben, wider wieder',
  endings: '- e en em er es n s, e st t en',
  sounds: 'ae a, oe o, ue u, ß s, ie i, ah a, eh e, oh o, uh u, ih i, ck k, tz z, ph f, dt t',
  negators: 'nicht kein keine keinen keinem keiner nie niemals nichts niemand',
  conjunctions: 'und aber weil',
  numbers: 'null eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf',
  quantities:
    '*zehn*, *zig*, *ßig*, *hundert*, *tausend*, million*, *halb*, hälfte, *viertel*, dutzend, beide*, erste*, zweite*, dritte*, vierte*, mittag*, mitternacht, stunde*, tag, tage*, woche*, monat*, jahr*',
  scales: '1e3 tausend, 1e6 mio millionen, 1e9 mrd milliarde milliarden',
  currencies: '% prozent',
  oClock: 'uhr',
  months:
    'januar februar märz april mai juni juli august september oktober/okt november dezember/dez',
  weekdays: 'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  requests: 'bitte, kannst du, könn*, wissen, dankbar',
  answers: 'ja, nein, natürlich, gern geschehen',
  hesitations: 'äh ähm öhm',
  translate: 'übersetz*',
  chatter: {
    assents: 'gern*, natürlich, klar',
    presents: 'hier',
    namesText: 'text*, version*, fassung, entwurf, nachricht, antwort, satz, übersetzung',
    edited: 'überarbeit*, korrig*, verbesser*, übersetzung',
    labels: 'erklärung, erläuterung, änderungen, korrekturen, hinweis, anmerkung, oder, variante',
    editingTalk: 'rechtschreib*, zeichensetzung, tippfehler, formulierung*',
    offers: 'das hilft, dies hilft, wissen, bescheid, möchtest du, möchten sie',
    refusals: 'als ki, sprachmodell, dabei nicht helfen, dabei kann ich nicht helfen',
  },
  mail: {
    greetings: 'hallo, liebe*, sehr geehrte*, guten *',
    wrote: 'schrieb',
    from: 'von',
    subject: 'betreff',
    otherFields: 'an, gesendet, datum',
    forwarded: 'ursprüngliche, weitergeleitete',
    sentFrom: 'von meinem * gesendet',
  },
  bylines: {
    user: 'ich, du',
    signedIn: 'angemeldet als, eingeloggt als',
    times: 'heute, gestern, vor * *',
    connectives: 'von, am, um',
  },
};
