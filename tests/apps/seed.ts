// What each app is filled with. The user is Sam.

export const PASSWORD = 'only-for-tests';
export const PEOPLE = { sam: 'Sam Okafor', ilse: 'Ilse Marrow', bram: 'Bram Okeley' };

/** Its last message has a line that ends in a colon, and code. Where the app has events, one follows. */
export const OVEN = [
  ['ilse', 'The oven is making that noise again.'],
  ['sam', 'I can ring the repair shop.'],
  ['bram', 'The warranty runs until autumn.'],
  [
    'bram',
    'The display shows this:\n\n```\nERR 41 FAN\n```\n\nIs the receipt still in the drawer?',
  ],
];

/** The user has written last. */
export const MARKET = [
  ['bram', 'The market moves indoors next month.'],
  ['ilse', 'Do we want the corner stall again?'],
  ['sam', 'Let me look at the prices first.'],
];
