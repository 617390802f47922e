import { expect, test } from 'vitest';
import { passesOn, toReader } from '../../lib/text/requests';

test.each([
  ['ask the hotel for a cot', 'Could you please ask the hotel for a cot?', true],
  ['wish Nils luck', 'Wishing Nils luck!', true],
  ['dile a Ana que voy', 'Di a Ana que voy.', true],
  ['ask the hotel for a cot', 'Could I have a cot?', false],
  ['thank Petra for the tent', 'Thank you, Petra, for the tent!', false],
  ['tell me when you land', 'Please tell me when you land.', false],
  ['ask about the price', 'May I ask about the price?', false],
])('%j answered with %j passes the request on: %s', (request, result, isPassedOn) => {
  expect(passesOn(request, result)).toBe(isPassedOn);
});

test.each([
  ['ask the seller if they would take 35', 'ask you if you would take 35'],
  ['say sorry to Leo for losing his hat', 'Leo, say sorry to you for losing your hat'],
  ['ask my boss for Monday off', 'could I have Monday off'],
  ['out of office until May', 'out of office until May'],
])('the second try of %j is asked as %j', (request, asked) => {
  expect(toReader(request)).toBe(asked);
});
