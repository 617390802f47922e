// Prompts and styles of a user's own, in the form of `OWN_SETTINGS`.

export const HELD_OUT_OWN_SETTINGS = [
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
