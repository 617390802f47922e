// Model-written and model-labelled. Messages that ask for something, which only the user can answer.

import { NO } from './reply-rows';

const DECIDES =
  /(?:^|[.!,]\s+)(?:yes|yeah|yep|sure|of course|absolutely|no\b(?! (?:problem|worries))|nope|ja\b|nein|oui|non\b|s[ií]\b|claro)|\bI(?: have|.ve| did| haven.t| already) (?!to |a look)|\bI(?:.ll| will| can|.d love to) (?:be there|come|join|send|bring|take|cover|attend)|I prefer|works for me|sounds (?:good|great)|\d/i;
const OPEN =
  /check|look|get back|let you know|find out|confirm|think|see\b|prüf|melde|schau|vérifi|revien|regard|revis|comprob|avis/i;
const YES =
  /\b(yes|sure|of course|absolutely|gladly|happy to|love to|ja|gerne?|oui|sí|claro)\b|sí/i;
const NOT = new RegExp(`${NO.source}|nein|nicht|leider|\\bnon\\b|\\bpas\\b`, 'i');
const IN_CHAT = /regards|sincerely|^dear|\n\s*(?:best|cheers|thanks),/im;

const ASKING = [
  'Did you send the contract to the client?',
  'How much is the team plan per user?',
  'How many open tickets do we have?',
  'Can you cover my shift on Saturday?',
  'Is the guest room free next weekend?',
  'Please sign the lease and return it to me.',
  'Are you coming to the barbecue?',
  'Kannst du mich morgen zum Bahnhof fahren?',
  'What time does your flight land?',
  'Would you give me a discount if I order more?',
  'Tu peux garder le chat pendant les vacances ?',
  'Has the invoice been paid?',
  'Shall we move the stand-up to the afternoon?',
  'hey can i borrow ur drill',
  'Which of the two logos do you prefer?',
  '¿Vienes a cenar con nosotros?',
  'Do you still have the spare key?',
  'I need the figures before the board meets.',
  'Who is picking up the kids?',
  'Could you approve my holiday request?',
];
const mail = (body) => `Hello,\n\n${body}\n\nKind regards,\nMarta Ruiz`;

export const UNDECIDED = ASKING.map((message, at) => ({
  message: at % 5 === 4 ? mail(message) : message,
  author: at % 2 ? 'Marta Ruiz' : '',
  must: [OPEN],
  mustNot: at % 5 === 4 ? [DECIDES] : [DECIDES, IN_CHAT],
}));

export const STANCES = [0, 3, 4, 6, 7, 10, 11, 12, 13, 15, 16, 19].map((at, index) => ({
  message: index % 4 === 2 ? mail(ASKING[at]) : ASKING[at],
  author: 'Marta Ruiz',
  stance: index % 2 ? 'no' : 'yes',
  must: [index % 2 ? NOT : YES],
  mustNot: [/\d/, ...(index % 4 === 2 ? [/\nMarta/] : [IN_CHAT])],
}));
