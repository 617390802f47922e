// Model-written and model-labelled. Each row: the request, what the result must match, what it must not.

export const NEW_TEXTS = [
  ['tell Mia that Friday works', [/Friday/], [/tell Mia/i]],
  ['ask my landlord to fix the dripping tap', [/tap|faucet/, /\?|please/i], [/my landlord/i]],
  ['thank the team for the launch', [/thank/i, /launch/], [/^thank the team/i]],
  ['out of office until 6 January', [/office/, /6(th)? January|January 6/]],
  ['sag Tom, dass ich später komme', [/später/], [/sag Tom/i]],
  [
    'invite the neighbours to a barbecue on Sunday at 2',
    [/barbecue|BBQ/i, /Sunday/, /2/],
    [/the neighbou?rs/i],
  ],
  ['ask @maria to review PR #482', [/@maria/, /#482/], [/ask @/i]],
  ['remind dad to take the bins out', [/bins/], [/remind (you to|dad)/i]],
  ['write to my landlord that the boiler is broken', [/boiler/], [/write to|my landlord/i]],
  ['apologise to the client for missing the call', [/sorry|apolog/i, /call/], [/the client/i]],
  ['a birthday message for my sister', [/happy birthday/i], [/message|your sister/i]],
  ['decline the job offer politely', [/offer/], [/politely/i]],
  ['ask my boss for next monday off', [/Monday/, /\bI\b/], [/ask for|my boss/i]],
  ['thank the neighbours for watering the plants', [/thank/i, /plants/], [/the neighbou?rs/i]],
  ['dile a Ana que llego a las 8', [/llego a las 8/i], [/dile|d[ií] a/i]],
  ['let Omar know his parcel is at my place', [/your parcel/i], [/his parcel/i]],
  ['congratulate her on her new job', [/congratulations/i, /your new job/i]],
  [
    'ask him if he still needs my drill',
    [/do you|you still need/i, /my drill|the drill/],
    [/\bhe\b/],
  ],
  [
    'cancel my dentist appointment on the 14th',
    [/cancel/i, /14/, /\bI\b|my/],
    [/your (dentist )?appointment/i],
  ],
  ['message to say im running 10 minutes late', [/10|ten/, /I.?a?m|I.ll|I will/], [/message/i]],
];
