// Model-written and model-labelled. A small model tends to give such messages back.

import { badNews, goodNews, thanks, wishes } from './everyday-rows';

export const EVERYDAY_REPLIES = [
  ...thanks([
    'Vielen Dank, dass du auf die Katze aufgepasst hast.',
    'Gracias por llevarme al aeropuerto.',
    "Merci de m'avoir prêté ta voiture.",
    'Obrigada por me ouvir ontem à noite.',
    'Grazie mille per i consigli di ieri.',
    'Большое спасибо, что встретил меня на вокзале.',
    '谢谢你帮我搬家。',
    '昨日は送ってくれてありがとう。',
    'شكرا جزيلا على مساعدتك أمس.',
  ]),
  ...wishes([
    'Best of luck with the interview on Monday.',
    'Get well soon, we miss you here.',
    'Well done on finishing the course.',
    'Have a great holiday in Spain!',
    'Viel Erfolg bei deiner Prüfung morgen!',
    '¡Que tengas un buen viaje a Perú!',
    'Bon courage pour ton entretien demain !',
    'Boa sorte no seu novo emprego!',
    'Tanti auguri per il tuo compleanno!',
    'Поздравляю с новой работой!',
    '祝你生日快乐，天天开心！',
    'お誕生日おめでとうございます！',
  ]),
  ...goodNews([
    'Wir bekommen im Mai ein Baby!',
    '¡Me han dado la beca para estudiar en Madrid!',
    "J'ai enfin eu mon permis de conduire !",
    'Consegui a promoção que eu queria!',
    'Mi sono laureata stamattina con il massimo dei voti!',
    'Меня приняли в университет!',
    '我考上研究生了！',
    '来月結婚することになりました！',
    'لقد نجحت في الامتحان النهائي!',
  ]),
  ...badNews([
    'Mein Fahrrad wurde heute Nacht gestohlen.',
    'Se ha muerto mi abuela esta mañana.',
    'Mon chien est très malade depuis hier.',
    'Perdi o meu emprego na semana passada.',
    'Mia madre è di nuovo in ospedale.',
    'У меня высокая температура, лежу дома.',
    '我的钱包被人偷了。',
    '風邪をひいて熱があります。',
  ]),
];
