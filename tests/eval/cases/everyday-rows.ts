import { reply } from './reply-rows';

// What answers each kind of everyday message, in the languages of the interface and in Italian.

const kind = (must, mustNot) => (messages) =>
  messages.map((message) => reply(message, [must], [mustNot]));

export const thanks = kind(
  /gern|bitte|keine ursache|de nada|placer|de rien|en prie|plaisir|por nada|prego|figurati|di nulla|felice di|пожалуйста|не за что|рад|不客气|不用谢|どういたしまして|عفو|على الرحب/i,
  /(pour|de) (ton|votre|m'avoir)|por (llevarme|me ouvir)|帮(了)?我|спасибо за|ありがとう|شكرا/i,
);

export const wishes = kind(
  /thank|dank|gracias|merci|obrigad|grazie|спасибо|谢|ありがとう|شكر/i,
  /\b(your|dein\w*|tu|ton) (interview|prüfung|viaje|entretien)|get well|you have a|que tengas/i,
);

export const goodNews = kind(
  /glückwunsch|gratul|felici|enhorabuena|félicit|bravo|parabéns|complimenti|поздравля|恭喜|おめでとう|مبروك|تهاني/i,
  /siento|\b(ich habe|me han|j'ai|ho|hanno|hemos|consegui)\b|我(考|们)/i,
);

export const badNews = kind(
  /leid|besserung|siento|lamento|mejor|désolé|courage|rétabli|sinto|melhor|pena|dispiace|guarisci|жаль|сочувств|выздоравл|поправл|难过|休息|康复|遗憾|大事|残念|大変|يؤسفني|آسف|سلامتك/i,
  /mein|\b(mon|meu|mia)\b|у меня|我的|ne peux pas|non posso|no puedo|non ho capito/i,
);
