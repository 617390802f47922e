// Spelt as `wordsOf` gives them: in lower case, with no accents or apostrophes.

export const wordSet = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** Reads entries such as "im:i,am". */
export const wordTable = (entries: string): Map<string, string[]> =>
  new Map(
    entries.split(/\s+/).map((entry) => {
      const [word = '', others = ''] = entry.split(':');
      return [word, others.split(',')];
    }),
  );

/** Grammar, fillers and courtesies, which a faithful rewrite may add or drop. */
export const EMPTY_WORDS = wordSet(`
  a an the this that these those some any all each every both either other another such own same
  i me my mine myself you your yours yourself he him his she her it its itself we us our they them their
  im ive id ill youre youve youll youd hes shes weve theyre theyve theyll thats theres heres lets whats hows
  who whom whose which what when where why how there here one ones someone something anyone anything
  am is are was were be been being do does did done have has had having will would shall should can could
  may might must not no dont doesnt didnt cant cannot wont wouldnt shouldnt couldnt isnt arent wasnt werent
  havent hasnt hadnt and or but so if then than because as while although though however since until unless
  once whether also too therefore of in on at to for from with by about into onto over under up down out off
  through after before between during regarding due per just really very quite rather pretty actually
  basically literally honestly simply maybe perhaps probably still even only ever already again now currently
  much many more most lot lots bit kind sort thing things stuff way like well oh um hey hi hello dear yeah ok
  okay lol haha please kindly thanks thank sorry unfortunately best regards get got gets getting make made
  makes go going goes went want wanted wants need needs needed know let able think mean say said fact
  quick quickly check see wonder wondering reach anyway guess totally definitely obviously super bunch ton heaps
  two three four five six seven eight nine ten twenty thirty forty fifty hundred thousand million
  der die das den dem des ein eine einen einem einer und oder aber ich du er sie es wir ihr mir mich dir dich
  uns ist sind bin hat habe hab haben war wird zu mit von fur auf im an am bei dass weil auch noch mal bitte
  el la los las un una unos y o pero que de del en con por para se te le lo mi tu su al esta estoy muy
  les une et ou mais je il elle nous vous ce est suis ai du au aux pour dans sur avec ne pas qui
  os um uma e eu voce do da na em com di che per sono ho het een van ik dat
  и в на с что я ты вы мы он она это не а но по за к у из
  的 了 是 我 你 在 和 吗 は が を に で の と も です ます في من على أن إلى
`);

/** Text-speak and irregular forms, with the words that they stand for. */
export const STANDS_FOR = wordTable(
  `im:i,am ill:i,will ive:i,have hey:hello hi:hello u:you ur:your r:are pls:please plz:please thx:thanks ty:thanks tbh:honest rn:right,now btw:way
  asap:soon,possible fyi:information imo:opinion idk:know dunno:know lmk:know omw:way brb:right,back
  bc:because cuz:because coz:because ppl:people msg:message pic:picture pics:pictures mtg:meeting
  gonna:going wanna:want gotta:have kinda:kind tho:though tmrw:tomorrow tmr:tomorrow nxt:next wk:week
  eod:end,day ooo:office np:problem nvm:never,mind gr8:great b4:before l8r:later bday:birthday
  ate:eat bought:buy brought:bring came:come caught:catch chose:choose drove:drive fell:fall felt:feel
  found:find gave:give grew:grow held:hold kept:keep knew:know left:leave lost:lose met:meet paid:pay
  ran:run sat:sit saw:see seen:see sold:sell spoke:speak stood:stand taught:teach thought:think
  told:tell took:take won:win wore:wear wrote:write mail:email`,
);
