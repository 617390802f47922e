import type { ReplyExample } from './examples';

// A small model gives a friendly message back, until it has seen one answered in that language.
// With one example alone, it gives that answer to everything. The answers suit any message of their kind.

type Kind = 'thanks' | 'apology' | 'goodNews' | 'badNews' | 'wish';

const EXCHANGES: Record<string, Record<Kind, [message: string, result: string]>> = {
  de: {
    thanks: ['Danke, dass du die Hecke geschnitten hast.', 'Gern geschehen!'],
    apology: ['Tut mir leid, ich habe die Vase vergessen.', 'Kein Problem.'],
    goodNews: [
      'Ich habe den Chorwettbewerb gewonnen!',
      'Herzlichen Glückwunsch! Das freut mich sehr.',
    ],
    badNews: ['Ich bin von der Leiter gefallen.', 'Oh nein, das tut mir leid.'],
    wish: ['Alles Gute für dein Konzert!', 'Vielen Dank! Das ist lieb von dir.'],
  },
  es: {
    thanks: ['Gracias por podar el seto.', '¡De nada! Ha sido un placer.'],
    apology: ['Perdona, se me olvidó el jarrón.', 'No te preocupes.'],
    goodNews: ['¡He ganado el concurso de coros!', '¡Enhorabuena! Me alegro mucho por ti.'],
    badNews: ['Me he caído de la escalera.', 'Vaya, lo siento mucho.'],
    wish: ['¡Que te vaya bien en el concierto!', '¡Muchas gracias! Qué amable.'],
  },
  fr: {
    thanks: ["Merci d'avoir taillé la haie.", 'De rien, avec plaisir !'],
    apology: ["Désolé, j'ai oublié le vase.", 'Pas de souci.'],
    goodNews: ["J'ai gagné le concours de chorale !", 'Félicitations ! Quelle bonne nouvelle.'],
    badNews: ["Je suis tombé de l'échelle.", 'Oh non, quelle mauvaise nouvelle. Bon courage.'],
    wish: ['Bonne chance pour ton concert !', "Merci beaucoup ! C'est gentil."],
  },
  pt: {
    thanks: ['Obrigado por podar a cerca.', 'De nada! Foi um prazer.'],
    apology: ['Desculpe, esqueci o vaso.', 'Sem problema.'],
    goodNews: ['Ganhei o concurso de corais!', 'Parabéns! Que ótima notícia.'],
    badNews: ['Caí da escada.', 'Que pena, sinto muito.'],
    wish: ['Tudo de bom no seu concerto!', 'Muito obrigado! Que gentileza.'],
  },
  it: {
    thanks: ['Grazie per aver potato la siepe.', 'Prego! È stato un piacere.'],
    apology: ['Scusa, ho dimenticato il vaso.', 'Nessun problema.'],
    goodNews: ['Ho vinto il concorso corale!', 'Congratulazioni! Che bella notizia.'],
    badNews: ['Sono caduto dalla scala.', 'Oh no, mi dispiace tanto.'],
    wish: ['Buona fortuna per il tuo concerto!', 'Grazie mille! Che gentile.'],
  },
  ru: {
    thanks: ['Спасибо, что подстриг изгородь.', 'Пожалуйста! Обращайся.'],
    apology: ['Извини, я забыл вазу.', 'Ничего страшного.'],
    goodNews: ['Я выиграл конкурс хоров!', 'Поздравляю! Отличная новость.'],
    badNews: ['Я упал с лестницы.', 'Ох, очень сочувствую.'],
    wish: ['Удачи тебе на концерте!', 'Большое спасибо! Очень приятно.'],
  },
  zh: {
    thanks: ['谢谢你修剪树篱。', '不客气！'],
    apology: ['对不起，我忘了带花瓶。', '没关系。'],
    goodNews: ['我赢了合唱比赛！', '恭喜你！真为你高兴。'],
    badNews: ['我从梯子上摔下来了。', '啊，听到这个我很难过。'],
    wish: ['祝你演出顺利！', '谢谢你的祝福！'],
  },
  ja: {
    thanks: ['生け垣を切ってくれてありがとう。', 'どういたしまして！'],
    apology: ['すみません、花瓶を忘れました。', '大丈夫ですよ。'],
    goodNews: ['合唱コンクールで優勝しました！', 'おめでとうございます！よかったですね。'],
    badNews: ['はしごから落ちてしまいました。', 'それは大変でしたね。'],
    wish: ['コンサート、頑張ってください！', 'ありがとうございます！うれしいです。'],
  },
  ar: {
    thanks: ['شكرا لأنك قصصت السياج.', 'عفوا! بكل سرور.'],
    apology: ['آسف، نسيت المزهرية.', 'لا بأس.'],
    goodNews: ['فزت في مسابقة الغناء!', 'مبروك! هذا خبر رائع.'],
    badNews: ['سقطت من السلم.', 'يؤسفني سماع ذلك.'],
    wish: ['بالتوفيق في حفلتك!', 'شكرا جزيلا! هذا لطف منك.'],
  },
};

export const everydayExamples = (language: string): ReplyExample[] =>
  Object.values(EXCHANGES[language] ?? {}).map(([message, result]) => ({
    message,
    result,
    language,
  }));
