import { contentOf, Vocabulary, wordsOf } from '../../vocabulary';
import { bare, lineCount } from './phrases';

// Lines that a model writes about the text, in the interface's languages. Such a line goes only where
// the answer has more lines than the draft, and where its words are not the draft's own.

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'iu');
const LONGEST_COMMENT = 400;

const PRESENTS = anyOf(
  '^(?:sure|certainly|of course|okay|here|below)\\b',
  '^(?:gerne?|natürlich|klar|hier (?:ist|sind|kommt))\\b',
  '^¡?(?:claro|por supuesto|aquí|aqui|segue|com certeza)',
  '^(?:bien sûr|voici|voilà|certo|ecco|natuurlijk|hier is)',
  '^(?:конечно|вот )',
  '^(?:もちろん|はい|承知|以下|こちら|当然|好的|这是|下面)',
  '^(?:بالطبع|بالتأكيد|إليك|فيما يلي|هذا هو|هذه هي)',
);
const THE_TEXT = anyOf(
  '\\b(?:te[xk]st[eo]?|text[eo]?|testo|vers(?:ion|ión|ão|ione|ie)|fassung|draft|entwurf|messag|mensa[jg]e|nachricht|reply|antwort|respuesta|réponse|resposta|sentence|satz|frase|phrase|translation|übersetzung|tradu[cç]|output|result|options|ways)',
  'текст|вариант|верси|сообщени|перевод|ответ|文章|文面|テキスト|バージョン|返信|文本|版本|句子|内容|回复|نص|نسخة|رسالة',
);
const EDITED = anyOf(
  'rewrit|rephras|revis|correct|improv|polish|edited|clean(?:ed|er)|überarbeit|korrig|verbesser|corregid|mejorad|reescrit|corrig|amélior|reformul|melhorad|corrett|migliorat|verbeter',
  'исправл|улучш|отредакт|修正|改善|書き直|添削|修改|改进|润色|改写|مصحح|محسن|المعدل|منقح',
);
const EDITING_TALK = anyOf(
  '\\b(?:spelling|gramm?a[rt]|punctuation|typos?\\b|wording|phrasing|clarity|readab|capitali[sz]|tenses?\\b|verbs?\\b|commas?\\b|apostrophe|abbreviation|question mark|concise|rewrit|rephras|(?:this|the) (?:revised |new )?version|the original|(?:the|your|casual|informal|formal|same) tone|more (?:formal|casual|natural)|no (?:other |further )?changes)',
  'rechtschreib|zeichensetzung|tippfehler|formulierung|ortogra|orthographe|puntuación|ponctuation|pontuação|gramátic|grammaire',
  'орфограф|граммати|пунктуац|опечат|文法|誤字|敬語|句読点|语法|错别字|标点|语气|الإملا|النحوي|الترقيم',
);
const OFFER = anyOf(
  "^(?:i )?hope (?:this|that|it) (?:helps|works)|anything else|^(?:if you(?:'d| would)? (?:like|want|need|prefer)|shall i|want me to)",
  '^(?:ich hoffe, (?:das|dies)|(?:lass|sag|gib|lassen sie|sagen sie|geben sie) .{0,20}(?:wissen|bescheid)|möchte(?:st du|n sie), dass ich|(?:wenn|falls) (?:du|sie) (?:noch|weitere))',
  '^[¡¿]?(?:espero que (?:esto|te|le|isso|ajude|tenha)|avísame|házmelo saber|si necesitas?|se (?:você )?precisar|quieres que)',
  "^(?:j['’]espère que (?:cela|ça|ceci)|n['’]hésite[sz]? pas|dites-moi si|dis-moi si|spero che|fammi sapere)",
  '^(?:надеюсь, это|дайте знать|если (?:вам )?нужн)|お役に立|お知らせください|^希望.{0,8}帮|^如.{0,12}(?:需要|修改)|^(?:آمل|أتمنى) أن|أخبرني إذا',
);
const LABEL = new RegExp(
  `^(?:\\p{L}+ ){0,3}?(?:${[
    'explanation|notes?|changes?|changed|edits|corrections?|improvements|fixes|reason(?:ing)?|why|alternatives?|alternatively',
    'erklärung|erläuterung|änderungen|korrekturen|hinweis|anmerkung',
    'explicación|cambios|correcciones|nota|explicação|alterações|mudanças|observação',
    'explications?|modifications|changements|remarque',
    'пояснение|объяснение|изменения|исправления|примечание',
    '説明|解説|変更点|修正点|注|说明|解释|修改说明|修改内容|ملاحظة|التغييرات|التعديلات|الشرح',
  ].join(
    '|',
  )})(?: \\p{L}+){0,3} ?(?:[:：]|$)|^(?:or|oder|ou|o bien|или)(?:[, ][^:\\n]{0,50})?(?::|$)`,
  'iu',
);
const BARE_LABEL = /^(?:output|result|answer|response|final(?: answer)?|edited|fixed|corrected):$/i;
const SUBJECT =
  /^(?:subject|betreff|asunto|objet|assunto|oggetto|onderwerp|тема|件名|主题|الموضوع)(?: line)? ?[:：]/i;

/** Words in quotation marks are cited from the draft, and say nothing about who wrote the line. */
function isOwn(line: string, draft: Vocabulary): boolean {
  const said = line.replace(/["“«„][^"”»“]{0,80}["”»“]/g, '');
  const words = contentOf(said);
  return draft.shareOf(words.length > 0 ? words : wordsOf(said)) >= 0.6;
}

/** Without a first line that presents the text, or gives it a subject. */
export function withoutHeadings(text: string, source: string, ended: boolean): string {
  const breakAt = text.indexOf('\n');
  const line = bare((breakAt < 0 ? text : text.slice(0, breakAt)).slice(0, LONGEST_COMMENT));
  const rest = breakAt < 0 ? '' : text.slice(breakAt).trimStart();
  const label = /^[^:：]{2,120}[:：]/.exec(line)?.[0] ?? line;
  const isSubject = SUBJECT.test(line);
  const namesText = THE_TEXT.test(label) || EDITED.test(label);
  const isHeading = /[:：]$/.test(line)
    ? namesText || PRESENTS.test(line)
    : (PRESENTS.test(line) && EDITED.test(label)) ||
      (/^[#*]/.test(text) && THE_TEXT.test(line) && EDITED.test(line));
  const isInlineLabel =
    !isHeading &&
    label !== line &&
    ((THE_TEXT.test(label) && EDITED.test(label)) || BARE_LABEL.test(label));
  if (!isSubject && !isHeading && !isInlineLabel) return text;

  if (
    isSubject ? SUBJECT.test(bare(source)) : source !== '' && isOwn(label, new Vocabulary(source))
  )
    return text;
  const colons = (value: string): number => value.split(/[:：]/).length;
  if (isInlineLabel)
    return colons(text) > colons(source) ? text.replace(/^[^:：]*[:：][\s*]*/, '') : text;
  // In a new text, "Here is the plan:" is meant for its reader.
  if (source === '' && !isSubject && !EDITED.test(line) && !(PRESENTS.test(line) && namesText))
    return text;
  if (!ended) return rest;
  return rest && (isSubject || lineCount(text) > lineCount(source) || !/[:：]\s*\n/.test(source))
    ? rest
    : text;
}

/** Without what follows the text: explanations, lists of changes, alternatives and offers. */
export function withoutAfterword(text: string, source: string): string {
  if (lineCount(text) <= Math.max(lineCount(source), 1)) return withoutAside(text, source);
  const draft = new Vocabulary(source);
  const lines = text.split('\n');
  const ownLines = new Set(source.toLowerCase().split('\n').map(bare));
  const start = lines.findIndex((whole, index) => {
    const line = bare(whole.slice(0, LONGEST_COMMENT));
    if (index === 0 || !line || ownLines.has(line.toLowerCase())) return false;
    if (source === '')
      return EDITING_TALK.test(line) && (LABEL.test(line) || whole.startsWith('('));
    const label = LABEL.exec(line)?.[0];
    // Without a colon, only a heading is a label.
    if (label && (/[:：]$|^or$/i.test(label) || /^[#*]/.test(whole))) return !isOwn(label, draft);
    const isComment =
      EDITING_TALK.test(line) || OFFER.test(line) || (/[:：]$/.test(line) && EDITED.test(line));
    return isComment && !isOwn(line, draft);
  });
  if (start < 0) return text;
  const kept = lines
    .slice(0, start)
    .join('\n')
    .trimEnd()
    .replace(/\n[-*_]{3,}$/, '')
    .trimEnd();
  // Where the draft goes on after the line, the line is a part of it.
  const draftWords = contentOf(source);
  const isWhole =
    lineCount(kept) >= lineCount(source) || new Vocabulary(kept).shareOf(draftWords) >= 0.8;
  return isWhole ? kept : text;
}

/** A remark in brackets at the end of the last line. */
function withoutAside(text: string, source: string): string {
  const start = Math.max(text.lastIndexOf('('), text.lastIndexOf('（'), text.lastIndexOf('['));
  const aside = text.slice(start);
  if (start <= 0 || aside.length > LONGEST_COMMENT || !/[)）\]][.*]?$/.test(aside)) return text;
  const isComment = EDITING_TALK.test(aside) || EDITED.test(aside) || LABEL.test(bare(aside));
  const isNew = !/[)）\]]\W{0,2}$/.test(source) && !isOwn(aside, new Vocabulary(source));
  return isComment && isNew ? text.slice(0, start).replace(/\*$/, '').trimEnd() : text;
}
