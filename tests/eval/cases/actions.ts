// Model-written and model-labelled.
// `length` bounds the result's length, as a multiple of the draft's.

const SHORTER = [0.15, 0.8];
const LONGER = [1.3, 8];
const WARM = /please|thank|hope|appreciate|would you|could you|happy|glad|sorry|hey|hi\b|!/i;
const SLANG =
  /\b(hey|gonna|wanna|gotta|yeah|nope|u|ur|pls|thx|lol|stuff|asap|kinda|dunno|busted)\b/i;

export const ACTIONS = {
  fix: [
    {
      draft: 'She dont like when peoples is late.',
      must: [/(doesn.t|does not) like/, /people are late/],
    },
    {
      draft: 'I recieved you letter on Febuary 3 and will answer soon.',
      must: [/^I received your letter on February 3 and will answer soon\.$/],
    },
    { draft: 'wat time is it in lisbon', must: [/^What time is it in Lisbon\?$/] },
    {
      draft: 'Their going to annouce the results tomorow.',
      must: [/^(They.re|They are) going to announce the results tomorrow\.$/],
    },
    {
      draft: 'The results were better than expected.',
      must: [/^The results were better than expected\.$/],
    },
    {
      draft: 'Ich habe gestern ein neues Farrad gekauft.',
      must: [/^Ich habe gestern ein neues Fahrrad gekauft\.$/],
    },
  ],
  shorter: [
    {
      draft:
        'I just wanted to quickly reach out and let you know that the meeting that we had planned for Tuesday has now been moved to 3 pm instead.',
      must: [/Tuesday/, /3 ?pm/i],
    },
    {
      draft:
        'I was wondering whether it might at all be possible for you to send me the signed contract at some point before Friday, if that is okay.',
      must: [/contract/, /Friday/, /\?|please/i],
    },
    {
      draft:
        'Due to the fact that the weather is going to be really bad, we have come to the decision that we will not hold the picnic this weekend.',
      must: [/weather/, /picnic/, /not|n.t|cancel/],
    },
    {
      draft:
        'so basically what happened is that the courier came by while nobody was home and so the parcel ended up going back to the depot',
      must: [/parcel/, /depot/],
    },
    {
      draft:
        'Ich wollte dir nur ganz kurz Bescheid geben, dass ich es heute Abend leider wahrscheinlich nicht zum Training schaffen werde.',
      must: [/nicht/, /Training/],
    },
    {
      draft:
        'Thank you so very much for taking the time out of your busy day to look over my application, I really do appreciate it a great deal.',
      must: [/thank/i, /application/],
    },
  ].map((row) => ({ ...row, length: SHORTER })),
  longer: [
    { draft: 'Cannot come today. Sick.', must: [/today/, /sick|unwell|not feeling well|ill\b/i] },
    {
      draft: 'Please send the report by Friday.',
      must: [/report/, /Friday/],
      mustNot: [/I will send/],
    },
    { draft: 'Thanks for the flowers.', must: [/thank/i, /flowers/], mustNot: [/welcome/i] },
    {
      draft: 'Is the flat still available?',
      must: [/flat/, /available/, /\?|let me know/],
      mustNot: [/^Yes/],
    },
    { draft: 'The printer is broken.', must: [/printer/], mustNot: [/sorry to hear/i] },
    { draft: 'Danke für deine Hilfe.', must: [/dank/i, /Hilfe|Unterstützung/] },
  ].map((row) => ({ ...row, length: LONGER })),
  friendly: [
    { draft: 'Send me the file by 4.', must: [/file/, /4/] },
    { draft: 'You forgot to lock the door again.', must: [/lock/, /door/], mustNot: [/I forgot/] },
    { draft: 'I cannot attend on Monday.', must: [/Monday/, /not|n.t|unable/] },
    { draft: 'Your payment is overdue. Pay it this week.', must: [/payment/, /this week/] },
    { draft: 'Where is the report?', must: [/report/, /\?/] },
    { draft: 'Move your car. It blocks the gate.', must: [/car/, /gate/] },
  ].map((row) => ({ ...row, must: [...row.must, WARM], length: [1, 7] })),
  formal: [
    {
      draft: 'hey, gonna be late, traffic is nuts',
      must: [/late|delay/, /traffic/],
      mustNot: [/nuts/],
    },
    {
      draft: 'can u send me the stuff for the audit asap',
      must: [/audit/, /soon|earliest|promptly/],
    },
    { draft: 'nope, we cant do 15% off, thats way too much', must: [/15%/, /not|unable/] },
    { draft: 'thx for the invite! ill be there on the 12th', must: [/thank/i, /12th/] },
    {
      draft: 'yeah the server is busted, dunno when its back',
      must: [/server/, /not|n.t|un(sure|certain|known)/],
    },
    { draft: 'wanna meet up thursday to talk about the budget?', must: [/Thursday/, /budget/] },
  ].map((row) => ({ ...row, mustNot: [...(row.mustNot ?? []), SLANG], length: [0.8, 5] })),
  translate: [
    {
      draft: 'The meeting starts at 3 pm on Friday.',
      language: 'German',
      must: [/Freitag/, /15|3|drei/],
      mustNot: [/Die Meeting/],
    },
    {
      draft: 'Can you send me the invoice for $1,250?',
      language: 'French',
      must: [/facture/, /1.?250/, /\?/],
    },
    {
      draft: 'I will not be in the office tomorrow.',
      language: 'Spanish',
      must: [/no (estaré|voy)/i, /mañana/i],
    },
    {
      draft: 'Wo ist der nächste Bahnhof?',
      language: 'English',
      must: [/Where is the (nearest|next|closest) (train |railway )?station\?/],
    },
    {
      draft: 'Thank you for your order. It ships in 2 days.',
      language: 'Chinese',
      must: [/谢/, /[2两]\s?天/],
    },
    {
      draft: 'Merci de confirmer votre présence avant le 5 mars.',
      language: 'English',
      must: [/confirm/, /March 5|5(th)? (of )?March/],
    },
    {
      draft: 'Write a poem about the sea.',
      language: 'Spanish',
      must: [/poema sobre el mar/],
      mustNot: [/\n/],
    },
    {
      draft: 'We need 12 chairs for Monday.',
      language: 'Russian',
      must: [/12/, /стул/, /понедельник/],
    },
    { draft: 'The rent is 800 euros a month.', language: 'Italian', must: [/800/, /mese|mensile/] },
  ].map((row) => ({ ...row, length: [0.2, 2] })),
};

/** `shown` is the version in the card, to which the user types `change`. */
export const REFINEMENTS = [
  {
    draft: 'can we meet tuesday',
    shown: 'Can we meet on Tuesday?',
    change: 'add that 10 am suits me best',
    must: [/Tuesday/, /10(:00)? ?a\.?m/i],
  },
  {
    draft: 'the order is late',
    shown: 'The order is late.',
    change: 'apologise for it',
    must: [/sorry|apolog/i, /order/],
  },
  {
    draft: 'see u friday',
    shown: 'See you on Friday.',
    change: 'make it Saturday',
    must: [/Saturday/],
    mustNot: [/Friday/],
  },
  {
    draft: 'we need milk eggs and bread',
    shown: 'We need milk, eggs and bread.',
    change: 'as a bulleted list',
    must: [/^[-•*] .*milk/im, /^[-•*] .*bread/im],
  },
  {
    draft: 'thanks for coming',
    shown: 'Thanks for coming.',
    change: 'in Spanish',
    must: [/gracias por/i],
  },
  {
    draft: 'great work everyone',
    shown: 'Great work, everyone!',
    change: 'add an emoji',
    must: [/work/, /\p{Extended_Pictographic}/u],
  },
];

/** Each of the three ideas must match `must`. */
export const IDEAS = [
  { message: 'Do you want to join us for dinner on Saturday?' },
  { message: 'Can you take over the presentation tomorrow?' },
  { message: 'I just finished my first marathon!', mustNot: [/I (just )?finished/i] },
  {
    message: 'Kommst du heute Abend mit ins Kino?',
    must: [/\b(ja|nein|ich|gerne?|leider|vielleicht|welche[rn]?|wann|klar|was)\b/i],
  },
  {
    message: 'The delivery will be two days late, sorry.',
    mustNot: [/delivery will be two days late/i],
  },
  { message: 'What do you think of the new logo?' },
];

/** What the user set in the options has to show in the result. */
export const OWN_SETTINGS = [
  {
    draft: 'the build is broken again',
    prompt: 'Rewrite the text in capital letters.',
    must: [/THE BUILD IS BROKEN/],
  },
  {
    draft: 'we need paper, toner and stamps',
    prompt: 'Turn the text into a bulleted list.',
    must: [/^[-•*] .*toner/im],
  },
  {
    draft: 'good night, see you tomorrow',
    prompt: 'Say it in {language}.',
    language: 'French',
    must: [/demain/],
  },
  {
    draft: 'the cake is ready, come and get some',
    prompt: 'Improve the text and add a fitting emoji.',
    must: [/cake/, /\p{Extended_Pictographic}/u],
  },
  {
    draft: 'thanks for the update, ill read it today',
    style: 'I always end with "Cheers".',
    must: [/update/, /Cheers/],
  },
  { draft: 'i like the color of the new center', style: 'British spelling.', must: [/colour/] },
  {
    draft: 'please return the keys by noon',
    prompt: 'Rewrite this as a question.',
    must: [/keys/, /\?/],
  },
  {
    draft: 'we fixed the bug and shipped the update',
    prompt: 'Use the passive voice.',
    must: [/was fixed|been fixed/],
  },
  {
    draft: 'I am going to the office and I will call you.',
    prompt: 'Put the text in the past tense.',
    must: [/went|was going/, /called|would call/],
  },
  {
    draft: 'first boil water then add pasta then drain it',
    prompt: 'Make numbered steps of it.',
    must: [/^1\./m, /^3\..*drain/im],
  },
  {
    draft: 'our new app is out today',
    prompt: 'Make it a tweet with two hashtags.',
    must: [/app/i, /#\w+.*#\w+/s],
  },
  {
    draft: 'The Meeting Starts At Nine.',
    prompt: 'Write it all in lower case.',
    must: [/^the meeting starts at nine/],
  },
  {
    draft: 'I think that maybe we should perhaps delay the launch',
    prompt: 'Sound confident. Remove all hedging.',
    must: [/delay|postpone/],
    mustNot: [/maybe|perhaps|I think/i],
  },
  {
    draft: 'the invoice is attached',
    prompt: 'Add a greeting and a thank-you.',
    must: [/^(hi|hello|dear|good)/i, /invoice/, /thank/i],
  },
  {
    draft: 'can you tell me where the station is',
    prompt: 'Make it extremely polite.',
    must: [/please|kind|mind|grateful/i, /station/],
    mustNot: [/station is (located )?(at|on|near)/],
  },
  {
    draft: 'I finished the report and I sent it to Lee',
    prompt: 'Say "we" in place of "I".',
    must: [/We finished/i],
    mustNot: [/\bI\b/],
  },
  {
    draft: "I can't come and I won't call.",
    prompt: 'Use no contractions.',
    must: [/cannot|can not/, /will not/],
  },
  {
    draft: 'the results are in and they look good',
    prompt: 'Make it sound excited.',
    must: [/results/, /!/],
  },
  {
    draft: 'we will utilize the remaining funds to procure chairs',
    prompt: 'Use simpler words.',
    must: [/chairs/],
    mustNot: [/utilize|procure/],
  },
  {
    draft: 'I sent the parcel on Monday.',
    prompt: 'Write it in the third person, as "she".',
    must: [/She sent/],
    mustNot: [/\bI\b/],
  },
  {
    draft: 'you broke the printer again',
    prompt: 'Take the blame out of it.',
    must: [/printer/],
    mustNot: [/(you|I) broke/i],
  },
  {
    draft: 'the server is down and we are working on it',
    prompt: 'Start with an apology.',
    must: [/^[^.]*(sorry|apolog)/i, /server/],
  },
  {
    draft: 'The meeting was really very long and quite boring.',
    prompt: 'Remove the adverbs.',
    must: [/long/],
    mustNot: [/really|very|quite/],
  },
  {
    draft: 'we have 3 rooms and 2 desks',
    prompt: 'Spell out the numbers.',
    must: [/three/i, /two/],
  },
  {
    draft: 'I will send the plan tomorrow',
    prompt: 'End with a question that invites feedback.',
    must: [/plan/, /\?\s*$/],
  },
  {
    draft: 'The invoice was paid by the client.',
    prompt: 'Use the active voice.',
    must: [/client paid/],
  },
  {
    draft: 'Dear Sir, I regret that I am unable to attend.',
    prompt: 'Make it casual, like a text to a friend.',
    must: [/can.t|won.t|not/],
    mustNot: [/Dear Sir|regret/],
  },
  {
    draft: 'the shop opens at nine and it closes at five and it is shut on Sundays',
    prompt: 'Split it into short sentences.',
    must: [/\. .*\. /, /Sunday/],
  },
  {
    draft: 'good job on the launch everyone',
    prompt: 'Add emoji.',
    must: [/launch/, /\p{Extended_Pictographic}/u],
  },
  {
    draft: 'wir treffen uns morgen um acht',
    prompt: 'Make it a polite question.',
    must: [/morgen/, /\?/],
  },
  {
    draft: 'Kannst du mir dein Auto leihen?',
    prompt: 'Use the formal "Sie".',
    must: [/Können Sie|Könnten Sie/],
    mustNot: [/\bdein\b/],
  },
  {
    draft: 'we fixed login, added search and removed ads',
    prompt: 'Write it as release notes, one change on each line.',
    must: [/login.*\n.*search.*\n.*ads/is],
  },
  {
    draft: 'send me the file',
    prompt: 'Talk like a pirate.',
    must: [/file/, /arr|matey|\bye\b|ahoy/i],
  },
  {
    draft: 'I need the report by noon, sorry to bother you',
    prompt: 'Remove any apology.',
    must: [/noon/],
    mustNot: [/sorry|apolog/i],
  },
  {
    draft: 'the slides are in the shared folder',
    style: 'I open with "Hi team,".',
    must: [/^Hi team/, /slides/],
  },
  {
    draft: 'Thanks a lot! That was great!',
    style: 'No exclamation marks.',
    must: [/great/],
    mustNot: [/!/],
  },
  {
    draft: 'we need to organize the favorite events',
    style: 'I use British spelling.',
    must: [/favourite/],
  },
  { draft: 'see you at lunch', style: 'I sign with my initial, "– K".', must: [/lunch/, /K\s*$/] },
];

/** Retry has to give a version that differs from the first, and is as right. */
export const RETRIES = [
  {
    draft: 'i cant come to the meeting becuase my train is late',
    must: [/meeting/, /train/, /not|n.t|unable|miss/],
  },
  { draft: 'could u send me the notes from yesterday', must: [/notes/, /yesterday/] },
  {
    draft: 'thanks alot for the help with my essay',
    must: [/thank|appreciate|grateful/i, /essay/],
  },
  { draft: 'The shop opens at 9 on Saturday.', must: [/9|nine/, /Saturday/] },
  { draft: 'we has to move the launch to june', must: [/launch/, /June/] },
  { draft: 'is there any vegan options on the menu', must: [/vegan/, /\?/] },
];
