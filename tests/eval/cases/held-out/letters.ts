// Model-written and model-labelled.

import { letter } from '../letter-rows';
import { FORGIVES, NO, NOTED, WELCOME } from '../reply-rows';

export const HELD_OUT_LETTERS = [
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
    [/my apologies|your last bill/i],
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
    [/I can do/i],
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
    [/I have been offered/i],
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
