// Model-written and model-labelled. Each row: the request, what the result must match, what it must not.

export const HELD_OUT_NEW_TEXTS = [
  ['tell him I left his keys at reception', [/your keys/i, /reception/], [/tell him/i]],
  ['ask the hotel for a late checkout', [/late check/i], [/ask (the hotel|for)/i]],
  [
    'remind the team that timesheets are due friday',
    [/timesheets/i, /Friday/],
    [/remind (the team|them)/i],
  ],
  [
    'email my teacher that I am ill and will miss the test',
    [/\bI\b/, /test/],
    [/email|my teacher/i],
  ],
  ['a get well note for grandma', [/better|well/i], [/\bnote\b/i]],
  ['thank Petra for lending me her tent', [/thank/i, /your tent|the tent/i], [/her tent/i]],
  [
    'ask my colleague whether she can swap shifts on the 21st',
    [/swap/i, /21/],
    [/\bshe\b|my colleague/i],
  ],
  [
    'say sorry to Leo for forgetting his birthday',
    [/sorry|apolog/i, /your birthday/i],
    [/say sorry/i],
  ],
  ['tell the plumber 8am is too early, suggest 10', [/too early/i, /10/], [/the plumber/i]],
  [
    'cancel my gym membership from next month',
    [/cancel/i, /next month/i],
    [/your (gym )?membership/i],
  ],
  ['wish Nils luck for his exam', [/luck/i, /your exam/i]],
  ['frag Jana, ob sie morgen Zeit hat', [/morgen/i, /\bdu\b|\bSie\b/], [/frag Jana/i]],
  ['dis à Paul que je serai en retard', [/retard/], [/dis à/i]],
  ['ask the seller if they would take 35', [/35/, /\byou\b/i], [/the seller|\bthey\b/i]],
];
