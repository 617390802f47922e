import type { Language } from './language';

export const pl: Language = {
  code: 'pl',
  fillers: 'i w na z do że to się jest nie a ale o po za',
  sounds: 'ł l, rz z, ch h',
  negators: 'nie nigdy nic nikt',
  conjunctions: 'ale bo',
  months:
    'stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia',
  weekdays: 'poniedziałek wtorek środa czwartek piątek sobota niedziela',
  requests: 'proszę, czy możesz',
  answers: 'tak, oczywiście',
  translate: '*tłumacz*',
  chatter: {
    assents: 'oczywiście, jasne',
    presents: 'oto',
    namesText: 'tekst, wersja, wiadomość, odpowiedź',
    edited: 'poprawion*',
    labels: 'wyjaśnienie, zmiany, uwaga, opcja',
    editingTalk: 'interpunkcj*, pisowni*',
    offers: 'daj znać',
    refusals: 'model językowy',
  },
  mail: {
    greetings: 'cześć, dzień dobry, szanown*',
    wrote: 'napisał*',
    from: 'od',
    subject: 'temat',
    otherFields: 'wysłano',
    forwarded: 'wiadomość oryginalna',
  },
  bylines: { user: 'ty', signedIn: 'zalogowano jako, zalogowany jako' },
};
