// Model-written and model-labelled.

import { letter } from '../letter-rows';
import { FORGIVES, NO, NOTED, SYMPATHY, WELCOME } from '../reply-rows';

export const HELD_OUT_LETTERS = [
  letter(
    [
      'Dear resident,',
      'The lift will be out of service on 2 and 3 October. We apologise for the trouble.',
      'Kind regards,',
      'Oak House Estates',
    ],
    '',
    [NOTED],
    [/dear resident|we apologi/i],
  ),
  letter(
    [
      'Hi Nia,',
      'We are going to the coast on Sunday and have a spare seat in the car. Do you want to come along?',
      'Cheers,',
      'Bruno',
    ],
    '',
    [/sure|yes|love|sounds|glad|get back/i],
    [/spare seat|want to come/i],
  ),
  letter(
    [
      'Dear Mr Haddad,',
      'Your subscription ends on 30 April. Would you like to renew it for another year at 120 euros?',
      'Sincerely,',
      'Karin Holt\nCustomer care',
    ],
    'no, moving abroad',
    [NO, /abroad/i],
    [/your subscription|would you like/i],
  ),
  letter(
    [
      'Hello Ines,',
      'Which size do you need for the team shirt, and should your name go on the back?',
      'Thanks,',
      'Paddy',
    ],
    'medium, no name',
    [/medium/i, /\b(no|not|without)\b|n.t\b/i],
    [/do you need|your name/i],
  ),
  letter(
    [
      'Hi Arjun,',
      'Thank you for stepping in at such short notice yesterday. The client was delighted.',
      'Best,',
      'Maud',
    ],
    '',
    [WELCOME],
    [/for stepping in/i],
  ),
  letter(
    [
      'Hi Cleo,',
      'Sorry for sitting on your draft for so long. I will send my comments tonight.',
      'Best wishes,',
      'Ruben',
    ],
    '',
    [FORGIVES],
    [/your draft|I.?(wi)?ll send/i],
  ),
  letter(
    [
      'Dear Ms Ortega,',
      'We have not yet received payment for invoice 2291. Could you tell us when we can expect it?',
      'Regards,',
      'Lars Eide\nAccounts',
    ],
    'sorry, paying today',
    [/sorry|apolog/i, /today/],
    [/not yet received|could you tell/i],
  ),
  letter(
    [
      'Good afternoon,',
      'I saw your advert for the bicycle. Would you accept 150 if I collect it tomorrow?',
      'Thanks,',
      'Milo',
    ],
    '170 lowest',
    [/170/],
    [/your advert|if I collect/i],
  ),
  letter(
    [
      'Hi everyone,',
      'The new door code is in the handbook from today. The old one stops working on Monday.',
      'Thanks,',
      'Sabine',
    ],
    '',
    [NOTED],
    [/stops working/i],
  ),
  letter(
    [
      'Dear Tess,',
      'I am afraid that my father is in hospital, so I will be away for most of next week.',
      'Yours,',
      'Hugo',
    ],
    '',
    [SYMPATHY],
    [/my father|I.?(wi)?ll be away/i],
  ),
  letter(
    ['Hi Dom,', 'Can we move our lesson from 4 to 6 this week?', 'Thank you!', 'Aya'],
    'fine, but only until 7',
    [/fine|yes|sure|ok/i, /7/],
    [/can we move/i],
  ),
  letter(
    [
      'Hello Vera,',
      'I have finished the translation and uploaded it to your folder. Let me know if anything is unclear.',
      'Kind regards,',
      'Jonah',
    ],
    'thanks, will read on monday',
    [/thank/i, /Monday/],
    [/I have finished|your folder/i],
  ),
  letter(
    [
      'Guten Tag Frau Roth,',
      'Ihre Brille ist fertig und kann abgeholt werden.',
      'Freundliche Grüße',
      'Optik Lenz',
    ],
    'danke, komme morgen',
    [/dank/i, /morgen/i],
    [/Ihre Brille/],
  ),
  letter(
    [
      'Bonjour Nadia,',
      'Seriez-vous disponible mardi à 11 h pour un entretien ?',
      'Cordialement,',
      'Yves Morel',
    ],
    'non, plutôt mercredi',
    [/mercredi/i],
    [/disponible mardi à 11 h pour un entretien \?/i],
  ),
  letter(
    [
      'Estimada Sra. Vidal:',
      'Le confirmamos que su pedido saldrá mañana.',
      'Atentamente,',
      'Librería Sol',
    ],
    '',
    [/gracias|agradez/i],
    [/su pedido/i],
  ),
];
