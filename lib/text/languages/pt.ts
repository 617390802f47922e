import type { Language } from './language';

export const pt: Language = {
  code: 'pt',
  fillers:
    'o a os as um uma e ou mas que eu você de do da no na em com por para se é está muito não',
  glue: 'o a os as um uma que de e',
  forms: 'o a os as, um uma, pra para, mas mais',
  endings: '- s es m, o a os as',
  sounds: 'ch x, z s, ce se, ci si, ge je, gi ji',
  shortForms: 'vc você, q que, pq porque, tb também',
  negators: 'não nunca nada ninguém nenhum nenhuma',
  conjunctions: 'mas porque',
  numbers: 'zero um dois três quatro cinco seis sete oito nove dez onze doze',
  quantities:
    'duas, treze, catorze, quinze*, dez*, vinte, trinta, *enta, cem, *ento*, mil*, mei*, metade, dúzia, primeir*, segund*, terceir*, hora*, dia*, semana*, mês, meses, ano*',
  scales: '1e6 milhão milhões',
  months:
    'janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro',
  weekdays: 'segunda terça quarta quinta sexta sábado domingo',
  requests: 'por favor, pode*',
  answers: 'sim, claro, de nada',
  translate: 'traduz*',
  chatter: {
    assents: 'claro, com certeza',
    presents: 'aqui, segue',
    namesText: 'texto, versão, mensagem, resposta, frase, tradução',
    edited: 'corrigid*, melhorad*, reescrit*, revisad*, tradução',
    labels: 'explicação, alterações, mudanças, observação, opção, versão',
    editingTalk: 'ortogra*, pontuação, gramátic*',
    offers: 'espero que, se precisar, se você precisar',
    refusals: 'como uma ia, modelo de linguagem, não posso ajudar com, não posso atender a',
  },
  mail: {
    greetings: 'olá, ola, oi, prezad*, caro, cara',
    wrote: 'escreveu',
    from: 'de',
    subject: 'assunto',
    otherFields: 'enviada em, enviado em, enviada, data',
    forwarded: 'mensagem original, mensagem encaminhada',
  },
  bylines: { user: 'você', signedIn: 'conectado como, sessão iniciada como' },
};
