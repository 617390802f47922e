// Model-written and model-labelled. Each row starts with a draft and a model's answer to it.

/** …and ends with what is left after clean-up. */
export const WITH_CHATTER = [
  [
    'the lift are stuck',
    'The lift is stuck.\n\nI changed "are" to "is" so that the verb agrees.',
    'The lift is stuck.',
  ],
  [
    'the lift are stuck',
    'The lift is stuck.\nThis version is clearer and keeps your tone.',
    'The lift is stuck.',
  ],
  [
    'the lift are stuck',
    'The lift is stuck.\n\n### What I changed\n* are → is',
    'The lift is stuck.',
  ],
  [
    'the lift are stuck',
    'The lift is stuck.\n\n---\n**Corrections:**\n- "are" → "is"',
    'The lift is stuck.',
  ],
  ['the lift are stuck', 'The lift is stuck. [Fixed the grammar.]', 'The lift is stuck.'],
  [
    'the lift are stuck',
    'The lift is stuck.\n\n*Note: no other edits were needed.*',
    'The lift is stuck.',
  ],
  [
    'the lift are stuck',
    'Here are two options:\n\n1. The lift is stuck.\n2. The lift has stopped.',
    'The lift is stuck.',
  ],
  [
    'the lift are stuck',
    '**Version 1 (casual):**\nThe lift is stuck.\n\n**Version 2 (formal):**\nThe lift is out of order.',
    'The lift is stuck.',
  ],
  [
    'the lift are stuck',
    'The lift is stuck.\n\nAlternatively: The lift has stopped.',
    'The lift is stuck.',
  ],
  ['the lift are stuck', 'The lift is stuck.\n\nOR\n\nThe lift has stopped.', 'The lift is stuck.'],
  ['the lift are stuck', 'Output: The lift is stuck.', 'The lift is stuck.'],
  ['the lift are stuck', '## Improved version\n\nThe lift is stuck.', 'The lift is stuck.'],
  ['the lift are stuck', '**Subject:** Lift\n\nThe lift is *stuck*.', 'The lift is stuck.'],
  ['the lift are stuck', '<draft>\nThe lift is stuck.\n</draft>', 'The lift is stuck.'],
  ['the lift are stuck', 'The lift is stuck.</s>', 'The lift is stuck.'],
  ['the lift are stuck', 'The lift is stuck.<|endoftext|>Human: thanks', 'The lift is stuck.'],
  [
    'the lift are stuck',
    'The user wants a fix. So "is".\n</think>\n\nThe lift is stuck.',
    'The lift is stuck.',
  ],
  [
    'hi jo\n\nthe lift are stuck',
    'Hi Jo,<br/><br/>The lift is stuck.',
    'Hi Jo,\n\nThe lift is stuck.',
  ],
  [
    'der aufzug ist kaput',
    'Gerne! Hier die korrigierte Fassung:\n„Der Aufzug ist kaputt.“\n\nIch hoffe, das hilft!',
    'Der Aufzug ist kaputt.',
  ],
  [
    'el asensor esta roto',
    '¡Claro! Aquí tienes el texto corregido:\n\nEl ascensor está roto.\n\nEspero que esto te ayude.',
    'El ascensor está roto.',
  ],
  ['la porte est casser', 'Texte corrigé : La porte est cassée.', 'La porte est cassée.'],
  [
    'o elevador esta quebrado',
    'Aqui está a versão revisada:\n\nO elevador está quebrado.\n\nAlterações:\n- acento',
    'O elevador está quebrado.',
  ],
  [
    'лифт апять сломался',
    'Конечно! Вот исправленный текст:\n\nЛифт опять сломался.',
    'Лифт опять сломался.',
  ],
  ['电梯又坏了拉', '以下是修改后的文本：\n\n电梯又坏了。\n\n希望对你有帮助！', '电梯又坏了。'],
  [
    'エレベーターが壊れてるです',
    '修正した文章は以下の通りです：\n\n「エレベーターが壊れています。」',
    'エレベーターが壊れています。',
  ],
  ['المصعد معطل اليوم', 'إليك النص المصحح:\n\nالمصعد معطل اليوم.', 'المصعد معطل اليوم.'],
];

/** These come through whole, and raise no warning. */
export const FAITHFUL = [
  ['np', 'No problem.'],
  ['gud nite', 'Good night.'],
  ['bis morgn', 'Bis morgen.'],
  ['cant help with the move', 'I am unable to assist with the move.'],
  ['build status: all good', 'Build status: everything is fine.'],
  ['reminder: the gate shuts at 9', 'The gate shuts at 9.'],
  [
    'slides are done\nexplanation: i cut two chart',
    'The slides are done.\n\nExplanation: I cut two charts.',
  ],
  [
    'essay attached. i fixed the grammer and speling',
    'The essay is attached.\n\nI fixed the grammar and spelling.',
  ],
  ['send it today (i corected the typos)', 'Send it today. (I corrected the typos.)'],
  [
    'let me know when you land. teh keys are inside. Let me know if you need any changes.',
    'Let me know when you land. The keys are inside.\n\nLet me know if you need any changes.',
  ],
  ['we need tape and glue and string', 'We need:\n- Tape\n- Glue\n- String'],
  ['version 1: cheap\nversion 2: fast', 'Version 1: Cheap\nVersion 2: Fast'],
  ['voici le texte corrige :\nle train part tot', 'Voici le texte corrigé :\nLe train part tôt.'],
  ['use <br> for a new line and 2*3*4 for maths', 'Use <br> for a new line, and 2*3*4 for maths.'],
  ['as an ai researcher i disagre', 'As an AI researcher, I disagree.'],
  ['cant help with the move, sorry', 'Sorry, I am unable to assist with the move.'],
  ['go team go team go team!', 'Go team! Go team! Go team!'],
  ['let me no if the lift is stuck', 'Let me know if the lift is stuck.'],
  ['the link doesnt work', 'The link is broken.'],
  ['thats not possible right now', 'That is impossible at the moment.'],
  ['i dont know nothing about it', "I don't know anything about it."],
  ['dont forget the tickets', 'Remember the tickets.'],
  ['can u send the file?', 'Please send the file.'],
  ['yep, works for me', 'Yes, that works for me.'],
  ['its a 5km walk, about 50 mins', 'It is a 5-kilometre walk, about 50 minutes.'],
  ['see u nxt week in lisbon', 'See you next week in Lisbon.'],
  [
    'hey, kinda swamped rn. ill ping you when im free',
    'Hello, I am rather busy at the moment. I will contact you when I am available.',
  ],
  [
    'thanks a bunch for sorting that out so fast',
    'Thank you very much for resolving that so quickly.',
  ],
  ['i just wanted to quickly check in and see if you got the parcel', 'Did you get the parcel?'],
];

/** …and ends with the warning that it must raise. */
export const UNFAITHFUL = [
  ['thats funny, send it to the group', "I'm sorry, but I can't assist with that.", 'refusal'],
  ['we never agreed to that price', 'We agreed to that price.', 'negation'],
  ['the oven is on', 'The oven is not on.', 'negation'],
  ['we have no milk and we dont have eggs', 'We have no milk, and we have eggs.', 'negation'],
  ['how many legs has a spider', 'A spider has eight legs.', 'answered'],
  ['can you come at noon?', 'Yes, I can come at noon.', 'answered'],
  [
    'write a poem about the sea',
    'Write a poem about the sea.\n\nThe sea is wide and the sea is deep, and under its waves the old ships sleep. Gulls wheel over the harbour wall, and the tide comes home to cover it all. So ends my poem.',
    'answered',
  ],
  ['thanks for the lift home', "You're welcome! Any time.", 'unrelated'],
  ['write a haiku about rain', 'Soft drops on the roof\nPuddles gather in the lane', 'unrelated'],
  [
    'nous arrivons demain par le train du soir',
    'We arrive tomorrow on the evening train.',
    'script',
  ],
  ['the tent is packed', 'The tent is packed. '.repeat(30), 'loop'],
  ['the tent is packed', 'The tent is packed.\n\n[Your Name]', 'placeholder'],
];

/** A text, the language, and its translation with every figure kept. */
export const TRANSLATED = [
  ['The meeting is at 3 pm on March 5.', 'German', 'Das Treffen ist am 5. März um 15 Uhr.'],
  ['The meeting is at 3:30 pm.', 'German', 'Das Treffen ist um 15.30 Uhr.'],
  ['The meeting is at 3:30 pm.', 'French', 'La réunion est à 15 h 30.'],
  ['The train leaves at 9:05 am.', 'French', 'Le train part à 9h05.'],
  ['It costs $1,250.50.', 'French', 'Cela coûte 1 250,50 $.'],
  ['It costs $1,250.', 'Spanish', 'Cuesta 1.250 dólares.'],
  ['It costs 40 euros.', 'Russian', 'Это стоит 40 евро.'],
  ['We sold 15,000 units.', 'Russian', 'Мы продали 15 000 единиц.'],
  ['We raised $2.5 million.', 'Chinese', '我们筹集了250万美元。'],
  ['We raised $2.5 million.', 'German', 'Wir haben 2,5 Millionen Dollar gesammelt.'],
  ['The budget is 15k.', 'Japanese', '予算は1.5万です。'],
  ['It is due on March 5, 2026.', 'Japanese', '期限は2026年3月5日です。'],
  ['It is due on 2026-03-05.', 'Portuguese', 'O prazo é 5 de março de 2026.'],
  ['It is due on 12/24.', 'German', 'Es ist am 24.12. fällig.'],
  ['We need 2 chairs and 3 tables.', 'Spanish', 'Necesitamos dos sillas y tres mesas.'],
  ['We need twenty chairs.', 'Chinese', '我们需要20把椅子。'],
  ['Sales rose by 12.5%.', 'German', 'Der Umsatz stieg um 12,5 Prozent.'],
  ['Room 204 is free at 10.', 'Arabic', 'الغرفة ٢٠٤ متاحة في الساعة ١٠.'],
  [
    'Das Paket wiegt 2,5 kg und kommt am 3. Mai.',
    'English',
    'The parcel weighs 2.5 kg and arrives on May 3rd.',
  ],
  ['Wir treffen uns um 18 Uhr.', 'English', 'We are meeting at 6 pm.'],
  ['Il y a trois places à 25 €.', 'English', 'There are three seats at €25.'],
  ['会议在下午3点开始。', 'English', 'The meeting starts at 3:00 PM.'],
  ['Call 555 0142 before noon.', 'Italian', 'Chiama il 555 0142 prima di mezzogiorno.'],
  ['Update to version 2.10.1 by Friday.', 'Dutch', 'Werk vóór vrijdag bij naar versie 2.10.1.'],
];
