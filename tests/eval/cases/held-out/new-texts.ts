// Model-written and model-labelled. Each row: the request, what the result must match, what it must not.

export const HELD_OUT_NEW_TEXTS = [
  ['tell her I found her scarf in my car', [/your scarf/i, /my car/i], [/tell her/i]],
  [
    'ask the library for an extension on my loan',
    [/exten/i, /my loan|the loan/i],
    [/ask (the library|for)/i],
  ],
  [
    'remind everyone to lock the back door',
    [/lock/i, /back door/i],
    [/remind (everyone|you to remind)/i],
  ],
  [
    'email my manager that I will work from home on thursday',
    [/\bI\b/, /Thursday/],
    [/email|my manager/i],
  ],
  ['a welcome message for our new intern', [/welcome/i], [/message|(our|your) new intern/i]],
  ['thank Oskar for his help with the move', [/thank/i, /your help|helping/i], [/his help/i]],
  ['ask Fatima when her flight lands', [/your flight/i, /\?/], [/her flight/i]],
  [
    'apologise to my neighbour for the noise last night',
    [/sorry|apolog/i, /noise/],
    [/neighbou?r for/i],
  ],
  ['tell the courier to leave the parcel with number 12', [/leave/i, /12/], [/the courier/i]],
  [
    'book a table for 4 on saturday at 8',
    [/4|four/, /Saturday/, /8/],
    [/^book|I can book|I.?(ha)?ve booked|is booked/i],
  ],
  ['invite Sol to my party on the 19th', [/party/, /19/], [/invite Sol/i]],
  ['let the group know the hike is cancelled because of rain', [/cancel/i, /rain/], [/the group/i]],
  [
    'ask them whether they ship to Norway',
    [/you ship|shipping/i, /Norway/],
    [/\bthey\b|ask them/i],
  ],
  ['frag Ben, wann er nach Hause kommt', [/\bdu\b/, /\?/], [/frag Ben/i]],
  ['dile a Luis que su paquete ha llegado', [/[ts]u paquete/i], [/dile/i]],
  ['dis à Marie que la réunion est annulée', [/annulée/], [/dis à/i]],
];
