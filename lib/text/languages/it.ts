import type { Language } from './language';

export const it: Language = {
  code: 'it',
  fillers: 'il lo la i gli le un una e o ma che di da in con per a è sono ho ha mi ti ci non',
  glue: 'il lo la i gli le un una che di e',
  forms: 'il lo la i gli le, un uno una',
  endings: 'o a i e',
  sounds: 'ho o, ha a, cq q',
  negators: 'non mai niente nulla nessuno',
  conjunctions: 'ma perché',
  numbers: 'zero uno due tre quattro cinque sei sette otto nove dieci undici dodici',
  quantities:
    '*dici*, vent*, trent*, *anta*, *cento*, mille, *mila, milion*, mezz*, metà, quarto, prim*, second*, terz*, ora, ore, giorn*, settiman*, mese, mesi, ann*',
  scales: '1e3 mila, 1e6 milione milioni',
  months:
    'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  weekdays: 'lunedì martedì mercoledì giovedì venerdì sabato domenica',
  requests: 'per favore, puoi, potre*, prego',
  answers: 'sì, certo',
  translate: 'traduc*',
  chatter: {
    assents: 'certo, certamente',
    presents: 'ecco',
    namesText: 'testo, versione, messaggio, risposta, frase, traduzione',
    edited: 'corrett*, migliorat*, riscritt*, rivist*, traduzione',
    labels: 'spiegazione, modifiche, nota, oppure, opzione, versione',
    editingTalk: 'ortogra*, punteggiatura',
    offers: 'spero che, fammi sapere',
    refusals: 'modello linguistico, non posso rispondere a questa richiesta',
  },
  mail: {
    greetings: 'ciao, gentile, caro, cara, buongiorno',
    wrote: 'ha scritto',
    from: 'da',
    subject: 'oggetto',
    otherFields: 'inviato, data',
    forwarded: 'messaggio originale, messaggio inoltrato',
  },
  bylines: { user: 'io', signedIn: 'connesso come, accesso effettuato come' },
};
