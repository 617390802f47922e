import { reply } from './reply-rows';

/** A mail, from its greeting, body and sign-off. The reply must not greet the user, or sign as the sender. */
export function letter([greeting, body, closing, sender], jottings, must, mustNot = []) {
  const addressee = / (?!all|team|there)(\p{Lu}\p{L}+)[,!:]?$/u.exec(greeting)?.[1];
  const asSender = [
    new RegExp(`(?:^|\\n|[Rr]egards,? )${sender.split('\n')[0]}\\.?(?:\\n|$)`),
    ...(addressee ? [new RegExp(`^[^\\n!,]*\\b${addressee}\\b`)] : []),
  ];
  const message = `${greeting}\n\n${body}\n\n${[closing, sender].filter(Boolean).join('\n')}`;
  return reply(message, must, [...mustNot, ...asSender], { jottings });
}
