import type { Language } from './language';

export const en: Language = {
  code: 'en',
  fillers: `a an the this that these those some any all each every both other such same i me my you your he him his
    she her it its we us our they them their who whose which what when where why how there here one am is are was were
    be been being do does did have has had will would shall should can could may might must not no and or but so if
    then than because as while although however since also too of in on at to for from with by about into over up
    down out off just really very quite actually basically literally honestly simply still even again now much many
    more most lot bit kind thing things stuff way like well oh hey hi hello dear yes yeah ok okay lol please thanks
    thank sorry get got make go going want wanted need know let think`,
  glue: 'a an the that to of and am is are do does',
  forms: `a an the, am is are be, was were, has have, do does, this these, that those, who whom, i me, he him, she her,
    we us, they them, much many, less fewer, their there theyre, your youre, whose whos, to too, then than,
    affect effect, lose loose, which witch, know no, hear here, whether weather, were where, write right, by buy,
    week weak, piece peace, break brake, meet meat, whole hole, passed past, advice advise, go goes went gone,
    come came, buy bought, bring brought, eat ate eaten, find found, give gave given, keep kept, know knew known,
    leave left, make made, meet met, pay paid, run ran, say said, see saw seen, send sent, speak spoke spoken,
    take took taken, tell told, think thought, write wrote written, child children, person people`,
  endings: '- s es ed ing, e es ed ing, y ies ied ying',
  shortForms: `im i am, ive i have, ill i will, youre you are, youll you will, youve you have, weve we have,
    theyre they are, thats that is, theres there is, whats what is, hows how is, whos who is, heres here is,
    its it is, lets let us, cant can not, cannot can not, wont will not, dont do not, doesnt does not, didnt did not,
    isnt is not, arent are not, wasnt was not, werent were not, havent have not, hasnt has not, hadnt had not,
    couldnt could not, shouldnt should not, wouldnt would not, mustnt must not, aint is not, u you, ur your, r are,
    b be, w with, 2 to, 4 for, ok okay, pls please, plz please, thx thanks, ty thank you, sry sorry, bc because,
    cuz because, coz because, ppl people, msg message, pic picture, pics pictures, mtg meeting, gonna going to,
    wanna want to, gotta have to, kinda kind of, dunno do not know, tho though, til until, tmr tomorrow,
    tmrw tomorrow, nxt next, wk week, gr8 great, b4 before, l8r later, 2day today, 2nite tonight, bday birthday,
    rn right now, btw by the way, tbh to be honest, asap as soon as possible, fyi for your information,
    imo in my opinion, idk i do not know, lmk let me know, omw on my way, brb be right back, eod end of day,
    ooo out of office, np no problem, nvm never mind`,
  negators: 'not no never nobody nothing none neither nor nowhere',
  conjunctions: 'and but so because',
  numbers:
    'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen',
  quantities: `twent*, thirt*, fort*, fift*, sixt*, sevent*, eight*, ninet*, hundred*, thousand*, million*, billion*,
    dozen*, half, halves, quarter*, first, second*, third*, fourth*, ninth, tenth, twelfth, both, couple, pair, twice,
    double*, triple*, minus, noon, midday, midnight, minute*, hour*, day, days, daily, week*, month*, year*, annual*,
    decade*, always`,
  scales: '1e3 k thousand grand, 1e6 m million, 1e9 bn billion',
  currencies:
    '$ usd dollar dollars bucks, € eur euro euros, £ gbp, ¥ jpy yen, ₹ inr rupees, % percent',
  oClock: "o'clock, o’clock",
  months: `january/jan february/feb march/mar april/apr may june/jun july/jul august/aug september/sept/sep
    october/oct november/nov december/dec`,
  weekdays: 'monday tuesday wednesday thursday friday saturday sunday',
  questions: {
    asks: 'what which who where when why how',
    verbs: 'is are was were do does did has have can could will would should many much long far',
  },
  requests:
    'please, kindly, can you, could you, would you, will you, can u, let me know, let us know, tell me, wonder*, to know, to ask, appreciate, grateful, not sure',
  answers: "yes, no, sure, of course, certainly, absolutely, you're welcome, you are welcome",
  hesitations: 'uh uhm um erm',
  translate: 'translat*',
  chatter: {
    assents:
      "sure thing, sure, certainly, of course, absolutely, okay, ok, no problem, i can help with that, happy to help, i'd be happy to help",
    presents:
      "here's, here is, here are, here you go, here it is, below is, i've rewritten, i have rewritten, i've revised",
    namesText:
      'text, version*, draft, message, reply, response, sentence, translation, option*, ways, e-mail, email, poem, summary, here you go, here it is',
    edited:
      'rewrit*, rephras*, revis*, correct*, improv*, polish*, edited, fixed, cleaned, output, result, translation, summary',
    labels:
      'explanation, note, notes, change*, edits, correction*, improvements, fixes, reason*, why, alternative*, or, option, version, variant',
    editingTalk:
      'spelling, gramma*, punctuation, typo*, wording, phrasing, clarity, readab*, capitali*, tense, verb, verbs, comma, commas, apostrophe*, abbreviation*, question mark, concise, rewrit*, rephras*, this version, the original, tone, more formal, more casual, more natural, no changes, any changes, edits, tweak*',
    offers:
      "let me know, hope this helps, hope that helps, feel free, anything else, would you like me, want me to, if you'd like",
    refusals:
      "as an ai, i am an ai, i'm an ai, language model, can't assist with, cannot assist with, unable to assist with, can't comply, cannot comply, can't fulfil*, cannot fulfil*, can i assist, may i assist, help you today, assist you today",
  },
  mail: {
    greetings: 'hi, hello, hey, dear, good *',
    wrote: 'wrote, writes',
    from: 'from',
    subject: 'subject line, subject',
    otherFields: 'to, cc, sent, date',
    forwarded: 'original, forwarded',
    sentFrom: 'sent from my *, get outlook for *',
  },
  bylines: {
    user: 'you, me',
    signedIn: 'signed in as, logged in as, commenting as, replying as, posting as',
  },
};
