import type { Language } from './language';

export const es: Language = {
  code: 'es',
  fillers:
    'el la los las un una unos y o pero que de del en con por para se te le lo mi tu su al es está estoy muy no',
  glue: 'el la los las un una que de a y',
  forms: 'el la los las, un una unos unas, hay ahí',
  endings: '- s es n, o a os as',
  sounds: 'v b, ll y, ch x, h -, z s, ce se, ci si, ge je, gi ji, qu k',
  shortForms: 'q que, xq porque, pq porque, tb también',
  negators: 'no nunca nada nadie jamás tampoco ningún ninguna',
  conjunctions: 'pero porque',
  numbers: 'cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce',
  quantities:
    'trece, catorce, quince*, dieci*, veint*, treinta, *enta, *cien*, mil, millon*, medi*, cuarto, docena, ambos, primer*, segund*, tercer*, hora*, día*, semana*, mes, meses, año*',
  scales: '1e3 mil, 1e6 millón millones',
  currencies: '$ dólar dólares',
  months:
    'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  weekdays: 'lunes martes miércoles jueves viernes sábado domingo',
  requests: 'por favor, puedes, podría*, agradec*',
  answers: 'sí, claro, por supuesto, de nada',
  translate: 'traduc*',
  chatter: {
    assents: 'claro, por supuesto',
    presents: 'aquí',
    namesText: 'texto, versión, mensaje, respuesta, frase, traducción',
    edited: 'corregid*, mejorad*, reescrit*, revisad*, traducción',
    labels: 'explicación, cambios, correcciones, nota, o bien, opción, versión',
    editingTalk: 'ortogra*, puntuación, gramátic*',
    offers: 'espero que, avísame, házmelo saber, si necesita*, quieres que',
    refusals: 'como ia, modelo de lenguaje, no puedo ayudar con, no puedo cumplir con',
  },
  mail: {
    greetings: 'hola, estimad*, querid*',
    wrote: 'escribió',
    from: 'de',
    subject: 'asunto',
    otherFields: 'para, enviado el, enviado, fecha',
    forwarded: 'mensaje original, mensaje reenviado',
  },
  bylines: {
    user: 'yo, tú',
    signedIn: 'conectado como, identificado como, sesión iniciada como',
    times: 'hace * *',
  },
};
