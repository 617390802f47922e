import { expect, test } from 'vitest';
import { passesOn, toReader } from '../../lib/text/requests';
import { offeredFor } from '../support/scripted-model';

test.each([
  ['ask the hotel for a cot', 'Could you please ask the hotel for a cot?', true],
  ['wish Nils luck', 'Wishing Nils luck!', true],
  ['let the group know it is off', 'Let the group know that it is off.', true],
  ['apologise to my aunt for the noise', 'I apologize to my aunt for the noise.', true],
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
  ['tell the vet Tom is ill, so he is late', 'tell you Tom is ill, so he is late'],
  ['ask my boss for Monday off', 'could I have Monday off'],
  ['out of office until May', 'out of office until May'],
])('the second try of %j is asked as %j', (request, asked) => {
  expect(toReader(request)).toBe(asked);
});

test.each([
  ['Yes, we ship to Norway.', ['jottings']],
  ['Do you ship to Norway?', []],
  ['I would like to know whether you ship to Norway.', []],
])('a question to be asked, written as %j, gets the warnings %j', async (answer, warnings) => {
  const task = { kind: 'compose', instruction: 'ask them whether they ship to Norway' };
  expect((await offeredFor({ task, turns: [] }, [answer])).warnings).toEqual(warnings);
});
