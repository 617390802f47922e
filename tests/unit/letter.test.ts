import { describe, expect, test } from 'vitest';
import { readLetter } from '../../lib/text/mail/letter';

describe('a message', () => {
  test.each([
    [
      'Hi Jo,\n\nAre you in?\n\nBest,\nAl\nAcme Ltd',
      'Hi Jo,',
      'Are you in?',
      ['Best,', 'Al', 'Acme Ltd'],
    ],
    ['Hi Jo,\nAre you in?\nBest,\nAl', 'Hi Jo,', 'Are you in?', ['Best,', 'Al']],
    [
      'Hallo Jo,\n\nbist du da?\n\nViele Grüße\nAl',
      'Hallo Jo,',
      'bist du da?',
      ['Viele Grüße', 'Al'],
    ],
    ['Are you in?\n\nThanks,\nAl', '', 'Are you in?', ['Thanks,', 'Al']],
    ['Hi Jo,\n\nBring these:\n- tape\n- glue', 'Hi Jo,', 'Bring these:\n- tape\n- glue', []],
    ['Hi Jo,\n\nsee you at the gate', 'Hi Jo,', 'see you at the gate', []],
  ])('%j is a letter', (text, greeting, body, signature) => {
    expect(readLetter(text)).toEqual({ greeting, body, signature });
  });

  test.each([
    '',
    'Hi Jo,',
    'Hi Jo, are you in?',
    'We need\ntape\nglue',
    'Hey are you in?\nI am outside',
  ])('%j is no letter', (text) => expect(readLetter(text)).toBeNull());
});
