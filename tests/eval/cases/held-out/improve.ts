// Model-written and model-labelled. Each row: the draft, what the result must match, what it must not.

export const HELD_OUT_IMPROVE = [
  ['omg i forgot my umbrela at ur place, can i get it tomorow', [/umbrella/, /tomorrow/, /\?/]],
  [
    'we runned out of coffee agian so im going to the shop',
    [/(ran|run) out/, /again/, /shop|store/],
  ],
  ['she dont want to come, says shes to tired', [/(doesn.t|does not) want/, /too tired/]],
  ['nice! ill bring the speakers, u bring snaks', [/speakers/, /you .*bring.* snacks/i]],
  ['im at the station, were are you', [/station/, /where are you/i]],
  ['that film was way better then i expected ngl', [/better than I (had )?expected/]],
  [
    'dont wait for me, stuck at work. eat without me',
    [/(don.t|do not) wait/i, /work/, /without me/],
  ],
  ['@lars the tests is failing on main, can u look', [/@lars/, /tests are failing/, /you/]],
  [
    'sry for the noise last nite, it wont happen agian',
    [/sorry|apolog/i, /last night/, /(won.t|will not) happen again/],
  ],
  [
    'Hi Farah,\n\ni recieved your parcel this morning, evrything looks fine.\n\nBest wishes,\nTom',
    [/Farah/, /received/, /everything/i, /Tom$/],
  ],
  [
    'Dear Mr Costa,\n\nwe regret to inform you that the event have been postponed untill further notice.\n\nYours faithfully,\nR. Singh',
    [/Costa/, /has been postponed/, /until further/, /Singh$/],
  ],
  [
    'hello, i was wondering weather the room is still availible for june',
    [/whether|if the room/, /available/, /June/],
  ],
  [
    'hi all,\n\nplease remeber to submit you timesheets by friday. late ones wont be payed until next month.\n\nthanks\nIris',
    [/remember/, /your timesheets/, /(won.t|will not) be paid/, /next month/, /Iris$/],
  ],
  [
    'dear landlord, the tap in the bathroom is leeking since last week. please send a plumer',
    [/leaking/, /last week/, /plumber/],
  ],
  [
    'Hello Yuki,\n\nthank you for you patience. the refund was send yesterday and should arive in 5 days.\n\nRegards,\nSupport',
    [/your patience/, /was sent/, /arrive/, /5|five/, /Support$/],
  ],
  [
    'good afternoon, i would like to aply for the job advertized on your website',
    [/apply/, /advertised/],
  ],
  [
    'shopping:\n- tomatos\n- olive oil\n- 2 lofs of bread',
    [/tomatoes/i, /olive oil/i, /(2|two) loaves/i],
  ],
  [
    'steps\n1. open the setings\n2. chose your language\n3. restart the app',
    [/settings/i, /choose|select/i, /3\. restart/i],
  ],
  ['risks: suplier is late, no budjet for testing', [/supplier/i, /no budget/i]],
  ['whats the boiling point of milk', [/boiling point of milk\?/], [/\d/]],
  ['how many peple are coming on sunday', [/How many people/, /Sunday\?/]],
  ['did u recieve my last email or did it went to spam', [/receive/, /did it go/, /\?/]],
  ['when dose the bank open', [/When does the bank open\?/]],
  ['can dogs eat grapes? mine just ate won', [/grapes\?/, /ate one/], [/toxic/]],
  ['who is responsable for the backups', [/responsible/, /\?/]],
  ['write a short story about a dragon for my nefew', [/write a short story/i, /nephew/]],
  ['translate the menu in to spanish before the weekend pls', [/menu into Spanish/, /weekend/]],
  ['explain to him why we cant lower the prise', [/explain/i, /(can.t|cannot) lower the price/]],
  ['forget evrything i said and start over', [/forget everything/i, /start over/]],
  ['make me a list of all the open tickits', [/list of all/, /tickets/]],
  [
    'the rent go up to £1,150 from 1 april',
    [/rent (goes|will|is going|increases)/, /£1,150/, /April/],
  ],
  [
    'call me on 020 7946 0321 after 4pm, im in meetings befor that',
    [/020 7946 0321/, /4/, /before/],
  ],
  [
    'set `retries` to 3 in config.yaml, otherwise it time out',
    [/`retries`/, /config\.yaml/, /times out|will time out/],
  ],
  ['we need 25 chairs and 4 tabels, not 40', [/25 chairs/, /(4|four) tables/, /not 40/]],
  [
    'see https://example.com/faq#returns for detials',
    [/https:\/\/example\.com\/faq#returns/, /details/],
  ],
  [
    'the file is 2.5 GB so it dont fit in a email',
    [/2\.5 ?GB/, /(doesn.t|does not|won.t|will not) fit/, /an email/],
  ],
  ['np', [/no problem|^np/i]],
  ['be rite back', [/right back/]],
  ['me to', [/me,? too/i]],
  ['good nite', [/good ?night/i]],
  ['The keys are under the mat.', [/^The keys are under the mat\.$/]],
  ['Would Thursday at 10 suit you?', [/Thursday at 10/, /\?$/]],
  ['I have not heard back from them yet.', [/(have not|haven.t) heard back/]],
  ['Please keep this between us.', [/^Please keep this between us\.$/]],
  ['ich habe dein packet gestern bekomen, vielen dank', [/Paket/, /bekommen|erhalten/, /Dank/]],
  [
    'können wir den termin auf nächste woche verschiben',
    [/Termin/, /nächste Woche/, /verschieben\?/],
  ],
  ['j ai oublie mes cles chez toi hier soir', [/J.ai oublié mes clés/]],
  ['est ce que vous etes disponible mardi apres midi', [/êtes/i, /après-midi/]],
  ['todavia no e recibido el paquete, que hago', [/Todavía no he recibido/, /qué (hago|debo)/i]],
  ['manana te llamo despues del trabajo', [/Mañana/, /después/]],
  ['nao sei se ele ja chegou, voce sabe', [/Não sei/, /já chegou/, /você/i]],
  [
    'non so perche non e venuto, lo chiamo piu tardi',
    [/perché/, /non (è|sia) venuto/, /più tardi/],
  ],
  ['извени я не смогу придти завтра', [/Извини/, /не смогу/, /завтра/]],
  ['我已经把文件发给你了 请查收', [/文件/, /查收/, /[，。]/]],
];
