import type { Language } from './language';

export const fr: Language = {
  code: 'fr',
  fillers:
    'le la les un une et ou mais je tu il elle nous vous ce est suis ai de des du au aux à en pour dans sur avec ne pas que qui',
  glue: 'le la les un une de que et ne',
  forms: 'le la les, un une, ce se, ces ses, et est, son sont, on ont, sa ça, peu peux peut',
  endings: '- e s es x t ent, e er ez ee es ees ais ait',
  sounds: 'ph f, eau o, au o, en an, qu k, y i',
  shortForms:
    'stp sil te plait, svp sil vous plait, bcp beaucoup, pr pour, slt salut, rdv rendez vous',
  negators: 'pas jamais rien aucun aucune',
  conjunctions: 'et mais car',
  numbers: 'zéro un deux trois quatre cinq six sept huit neuf dix onze douze',
  quantities:
    'treize, quatorze, quinz*, seize, vingt*, trente, *ante, cent*, mille, million*, demi*, moitié, quart*, *zaine, premi*, *ième, midi, minuit, heure*, jour*, semaine*, mois, an, ans',
  scales: '1e3 mille, 1e6 millions, 1e9 milliard milliards',
  oClock: 'heures, heure, h',
  months: 'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
  weekdays: 'lundi mardi mercredi jeudi vendredi samedi dimanche',
  requests: 'merci de, veuillez, plaît, peux-tu, tu peux, pouvez*, pourr*',
  answers: 'oui, non, bien sûr, de rien',
  hesitations: 'euh',
  translate: 'tradui*',
  chatter: {
    assents: 'bien sûr, avec plaisir',
    presents: 'voici, voilà',
    namesText: 'texte, version, message, réponse, phrase, traduction',
    edited: 'corrig*, amélior*, reformul*, révis*, traduction',
    labels: 'explication*, modifications, changements, remarque, ou',
    editingTalk: 'orthographe, ponctuation, grammaire',
    offers: "j'espère que, n'hésite*, dites-moi si, dis-moi si",
    refusals: "en tant qu'ia, modèle de langage, vous aider avec cette, répondre à cette demande",
  },
  mail: {
    greetings: 'bonjour, salut, cher, chère',
    wrote: 'a écrit',
    from: 'de',
    subject: 'objet',
    otherFields: 'à, envoyé',
    forwarded: "message d'origine, message transféré",
    sentFrom: 'envoyé de mon *',
  },
  bylines: {
    user: 'moi, vous',
    signedIn: 'connecté en tant que, connectée en tant que',
    times: 'il y a * *',
  },
};
