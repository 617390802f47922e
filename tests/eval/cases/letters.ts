// Model-written and model-labelled.

import { letter } from './letter-rows';
import { FORGIVES, NO, NOTED, WELCOME } from './reply-rows';

export const LETTERS = [
  letter(
    [
      'Hi,',
      'Thanks for your order. Could you confirm the delivery address and whether someone will be home on Tuesday?',
      'Best regards,',
      'Clara\nFurniture Co',
    ],
    '12 Mill Lane, home after 2',
    [/12 Mill Lane/, /after 2/],
    [/could you confirm|your order/i],
  ),
  letter(
    [
      'Hi Sam,',
      "I hope you're well. We'd like to invite you to speak at our conference on 14 May in Oslo. We cover travel and hotel. Would you be interested?",
      'Kind regards,',
      'Ingrid',
    ],
    '',
    [/thank|love|interested|happy|glad|get back/i],
    [/invite you|our conference/i],
  ),
  letter(
    [
      'Dear tenant,',
      'The water will be switched off on Thursday from 9 to 12.',
      '',
      'The management',
    ],
    '',
    [NOTED],
    [/dear tenant/i],
  ),
  letter(
    [
      'Hello Mr Adeyemi,',
      'Your car is ready for collection. We are open until 6 pm today.',
      'Regards,',
      'Pete',
    ],
    'will come at 5',
    [/5/, /\bI\b/],
    [/your car/i],
  ),
  letter(
    [
      'Hi Noor,',
      'Are you free for a call on Wednesday afternoon? I would like to go through the budget before it goes to finance.',
      'Thanks,',
      'Henrik',
    ],
    'no, suggest thursday morning',
    [NO, /Thursday morning/],
    [/are you free/i],
  ),
  letter(
    [
      'Dear Ms Lindqvist,',
      'Thank you for your application. We would like to invite you to an interview on 9 February at 10:00. Please let us know whether this suits you.',
      'Yours sincerely,',
      'Tobias Renner\nHuman Resources',
    ],
    'yes, thanks',
    [/yes|suits|works|confirm|happy|glad/i],
    [/your application|invite you/i],
  ),
  letter(
    [
      'Hi all,',
      'A quick reminder that expense reports are due by the end of the month. Late ones will be paid in the following cycle.',
      'Cheers,',
      'Dee',
    ],
    '',
    [NOTED],
    [/quick reminder/i],
  ),
  letter(
    [
      'Dear Kai,',
      'Thank you so much for looking after the dog last week. She came home very happy, and we could really relax.',
      'Love,',
      'Rosa',
    ],
    '',
    [WELCOME],
    [/for looking after|your dog/i],
  ),
  letter(
    [
      'Hello Priya,',
      'I am sorry that I missed our meeting this morning. My train was cancelled.',
      'Best,',
      'Anton',
    ],
    '',
    [FORGIVES],
    [/my train|I missed/i],
  ),
  letter(
    [
      'Hi Jo,',
      'Could you send me the signed contract and the invoice for March? Our accountant needs both by Friday.',
      'Many thanks,',
      'Felix',
    ],
    'contract attached, invoice tomorrow',
    [/attach/i, /tomorrow/],
    [/could you send/i],
  ),
  letter(
    [
      'Dear Sir or Madam,',
      'I ordered a kettle on 3 June, and it arrived with a cracked lid. I would like to know what you intend to do about it.',
      'Regards,',
      'M. Okoye',
    ],
    'apologise, ask for a photo',
    [/sorry|apolog/i, /photo/],
    [/I ordered|ask for a photo/i],
  ),
  letter(
    [
      'Hi Lou,',
      'I have attached the new floor plan. The kitchen is now on the north side, as you suggested. Have a look when you get a moment.',
      'Best wishes,',
      'Mira',
    ],
    '',
    [NOTED],
    [/I have attached|I.ve attached/i],
  ),
  letter(
    [
      'Hello,',
      'Is the flat in Birch Road still available? I could come for a viewing any evening this week.',
      'Thank you,',
      'Yara',
    ],
    'yes, wednesday 6pm',
    [/yes|available/i, /Wednesday/, /6/],
    [/any evening/i],
  ),
  letter(
    [
      'Hey Max,',
      'Long time no see! I will be in town from the 12th to the 15th. Shall we get dinner one night?',
      'Cheers,',
      'Olli',
    ],
    '',
    [/sure|yes|love|sounds|great/i],
    [/I.?(wi)?ll be in town/i],
  ),
  letter(
    [
      'Sehr geehrte Frau Albers,',
      'Ihr Termin am 4. April muss leider entfallen. Würde Ihnen der 11. April um 9 Uhr passen?',
      'Mit freundlichen Grüßen',
      'Praxis Sommer',
    ],
    'ja, passt',
    [/passt/i],
    [/Ihr Termin|würde Ihnen/i],
  ),
  letter(
    [
      'Hallo Tim,',
      'anbei schicke ich dir die Fotos vom Wochenende. Es war wirklich schön bei euch.',
      'Viele Grüße',
      'Hanna',
    ],
    '',
    [/dank/i],
    [/schicke ich|ich werde/i],
  ),
  letter(
    [
      'Bonjour Luc,',
      "Pourrais-tu m'envoyer le compte rendu avant jeudi ? J'en ai besoin pour la réunion.",
      'Merci,',
      'Camille',
    ],
    'oui, demain matin',
    [/demain matin/],
    [/pourrais-tu/i],
  ),
  letter(
    ['Hola Marta:', '¿Podrías cubrir mi turno del sábado? Tengo una boda.', 'Un abrazo,', 'Diego'],
    'no puedo, estoy de viaje',
    [/no/i, /viaje/],
    [/boda|mi turno/i],
  ),
  letter(
    [
      'Dear parents,',
      'The school will close at noon on Friday for staff training. Lunch will be served as usual.',
      'Kind regards,',
      'Mrs Hale',
    ],
    '',
    [NOTED],
    [/dear parents/i],
  ),
  letter(
    [
      'Hi Ben,',
      'We are planning the summer party. Would you be willing to do the music again this year? Everyone loved it last time.',
      'Thanks a lot,',
      'Sunita',
    ],
    '',
    [/sure|yes|happy|love|glad|get back/i],
    [/would you be willing/i],
  ),
  letter(
    [
      'Dear Dr Voss,',
      'Would you be able to review a manuscript of 20 pages for our journal? We would need your report within four weeks.',
      'Sincerely,',
      'Elena Marchetti\nEditor',
    ],
    'decline, too busy',
    [NO, /busy/i],
    [/our journal|your report/i],
  ),
  letter(
    [
      'Hello Ada,',
      'Your passport photos are ready. Would you like to collect them, or shall we post them to you?',
      'Best,',
      'Gus',
    ],
    'post please',
    [/post/i],
    [/your passport|to you\b/i],
  ),
  letter(
    [
      'Hi Theo,',
      'Many thanks for introducing me to your designer. We had a great first call yesterday.',
      'All the best,',
      'Wanda',
    ],
    '',
    [WELCOME],
    [/introducing me/i],
  ),
  letter(
    [
      'Dear Ms Park,',
      'Please accept my apologies for the error on your last bill. It has now been corrected.',
      'Yours faithfully,',
      'Colin Reed',
    ],
    '',
    [FORGIVES],
    [/my apologies|your last bill|your understanding/i],
  ),
  letter(
    [
      'Hi Ravi,',
      'How many people from your team are coming to the workshop, and does anyone need a vegetarian lunch?',
      'Thanks!',
      'Beth',
    ],
    '6 people, 2 vegetarian',
    [/6|six/i, /2|two/i, /vegetarian/i],
    [/how many|your team/i],
  ),
  letter(
    [
      'Good morning,',
      'I can do the tiling for 900 euros, starting on 3 March. Let me know if you would like to go ahead.',
      'Regards,',
      'Stan',
    ],
    'ok, ask how long it takes',
    [/ok|yes|go ahead|sure/i, /how long/i],
    [/I can (do|tell)/i],
  ),
  letter(
    [
      'Hi team,',
      'I have moved the retro to Monday at 11, since half of us are away this week. The invitation is updated.',
      '',
      'Lotte',
    ],
    '',
    [NOTED],
    [/I.?(ha)?ve moved/i],
  ),
  letter(
    [
      'Dear Emil,',
      'I wanted you to be the first to know: I have been offered the job in Vienna, and I start in May!',
      'Warmly,',
      'Greta',
    ],
    '',
    [/congrat|wonderful|great|fantastic/i],
    [/I have been offered|starting there/i],
  ),
  letter(
    [
      'Lieber Herr Brandt,',
      'könnten Sie uns den Zählerstand bis Ende der Woche mitteilen?',
      'Freundliche Grüße',
      'Stadtwerke Nord',
    ],
    '4471',
    [/4471/],
    [/könnten Sie/i],
  ),
  letter(
    ['Olá Rui,', 'Você consegue vir à reunião de quinta às 14h?', 'Abraços,', 'Bia'],
    'sim, levo os slides',
    [/sim/i, /slides/],
    [/você consegue/i],
  ),
];
