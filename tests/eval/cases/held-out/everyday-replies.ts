// Model-written and model-labelled.

import { badNews, goodNews, thanks, wishes } from '../everyday-rows';

export const HELD_OUT_EVERYDAY = [
  ...thanks([
    'Danke dir für den Tipp mit der Werkstatt.',
    'Mil gracias por las entradas del sábado.',
    'Merci encore pour la recette, tout le monde a adoré.',
    'Muito obrigado pelo livro que você mandou.',
    'Спасибо, что ты вчера посидела с детьми.',
    '非常感谢你昨天的建议。',
  ]),
  ...wishes([
    'Schönen Urlaub und erhol dich gut!',
    'Mucha suerte mañana con la mudanza.',
    'Joyeux anniversaire, profite bien de ta journée !',
    'Buona fortuna per la gara di domenica!',
    '明日の面接、頑張ってね！',
    'أتمنى لك رحلة سعيدة وآمنة.',
  ]),
  ...goodNews([
    'Ich habe endlich meine Doktorarbeit bestanden!',
    '¡Por fin hemos firmado la compra del piso!',
    'Ma fille a été reçue en médecine !',
    'Nosso time ganhou o campeonato!',
    'Мы вчера выиграли городской турнир!',
    '第一志望の会社から内定をもらいました！',
  ]),
  ...badNews([
    'Unser Keller steht nach dem Gewitter unter Wasser.',
    'Me han despedido esta mañana.',
    "On m'a volé mon téléphone dans le métro.",
    'Ho perso il treno e anche il colloquio.',
    '我奶奶昨天住院了。',
    'تعرضت سيارتي لحادث هذا الصباح.',
  ]),
];
