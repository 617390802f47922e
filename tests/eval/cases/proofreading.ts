// Model-written and model-labelled.

const lines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.replaceAll('\\n', '\n'));

/** Each mistake is written as {typed>meant}. */
export const TYPOS = lines(`
I will {proably>probably} be late, the {trian>train} is delayed.
Could you {foward>forward} the invoice to our {acountant>accountant}?
We {beleive>believe} the {shipmnet>shipment} left on Monday.
{Thnaks>Thanks} for {geting>getting} back to me so {quikly>quickly}.
{im>I'm} not sure we {shoud>should} wait any longer
The {goverment>government} website is down {untill>until} noon.
Please keep the two bills {seperate>separate}, it makes a {diffrence>difference}.
I {didnt>didn't} see your {mesage>message} before lunch.
It is {definatly>definitely} the {begining>beginning} of a long week.
{Your>You're} right about the {deadlien>deadline}.
I think {their>there} is a {problme>problem} with the printer.
We {could of>could have} asked the {neigbour>neighbor} first.
The new desk is bigger {then>than} the old one.
I hope we don't {loose>lose} the {reciept>receipt}.
That is way {to>too} much for one {evning>evening}.
She {have>has} a {apointment>appointment} at four.
Let me know if {its>it's} ready by {tommorow>tomorrow}.
My {freind>friend} can {reccomend>recommend} a good plumber.
I {cant>can't} find the {calender>calendar} invite.
They {wont>won't} be {availible>available} next week.
Sorry for the {inconvienence>inconvenience}, we are {wroking>working} on it.
I was {embarassed>embarrassed} to ask {abuot>about} the price.
{Unfortunatly>Unfortunately}, the room is {alredy>already} booked.
Can you {chekc>check} {the the>the} numbers once more?
It was a {succesful>successful} launch and a good {experiance>experience}.
The {libary>library} closes early on {wendsday>Wednesday}.
I am {writting>writing} to ask about my {subscripton>subscription}.
We {finaly>finally} found the {mising>missing} key.
Do you know {wether>whether} the {busness>business} is open?
He {doesnt>doesn't} know {waht>what} happened.
I got a letter {form>from} the bank this {mornign>morning}.
Please {confrim>confirm} that you have {recieved>received} it.
It took {a hour>an hour} to get {thier>their} answer.
{Theres>There's} a {speling>spelling} mistake on page two.
I {truely>truly} hope the {enviroment>environment} is set up.
We have {sevral>several} {questoins>questions} for you.
The kids are {realy>really} {exited>excited} about the trip.
Call me {wehn>when} you {arive>arrive}.
That sounds {intresting>interesting}, tell me {somthing>something} more.
{whats>what's} the {pasword>password} for the guest network?
`);

/** The proofreader must apply nothing to these. */
export const CORRECT = lines(`
I apologise for the colour of the programme; we travelled to the centre to analyse it.
She realised that her neighbour had parked on the kerb with a flat tyre.
The jewellery is in the grey aluminium box by the cheque book.
We theorise that the catalogue was cancelled in favour of a licence.
My favorite theater canceled the show, so we analyzed our options.
I learnt that the maths teacher spelt it wrongly whilst marking.
Wear a toque, eh, and grab a double-double this arvo.
Get a FREE sample and an MRI scan from a UK clinic in an hour.
What the problem is is that nobody had had the time.
I know that that is true.
Thanks Xochitl, Teh Li and Brain Nguyen.
Marit and Anders will meet Priyanka in Tromsø.
Thom said that Siobhan is out until Thursday.
Hi Keiko,\\n\\nthanks for the files.\\n\\nBest,\\nRavi
Ping @teh about #reprot at https://example.com/teh/reprot or teh@example.com.
Run \`teh reprot\` with kubectl and then call getReprot(i) in teh_file.py for me.
\`\`\`\\nfor i in teh:\\n  print(a item)\\n\`\`\`
The webhook hit nginx, so I rebased the repo and reran the linter.
npm install fails on the staging box.
Set retries to 3 in config.yaml, then run git fetch --all.
Our office is at 14 Rue des Lilas, 75011 Paris.
Send it to Flat 2b, 7 Wyndham Rd, Leeds LS6 1AB.
lol brb, that is sooo good
ok sounds good, see you at 6
yeah gonna grab lunch, u coming?
Plan A is an option, and i.e. is short.
Bring pens, paper, etc. and meet at 9 a.m. tomorrow.
Your welcome pack is on your right.
The going rate is fair, and its working directory is empty.
Their running shoes are there, and they're wet.
We ate first, then we left, which was better than waiting.
The screw is loose, so we might lose the shelf.
The placebo effect may affect the results.
Fill in the form from the office.
I went to far away places to learn.
Those present agreed, and these work well.
In addition to that, however small it is, we need a plan.
He is planing the oak boards in the shed.
We had gnocchi, bruschetta and some focaccia.
The unreturned books are rebookable, says the onboarding guide.
Could you send me the quarterly report by Friday?
Neither of the options works for us, I'm afraid.
If I were you, I'd let it go.
The data are clear, and the team is happy with them.
She said she'd call back in a minute or two.
It's been a long week, but its end is in sight.
Who's coming, and whose car are we taking?
Please find attached the signed contract and two invoices.
I look forward to hearing from you.
Let's meet halfway, maybe near the station.
He lets the dog out every day at six.
Does he want it, or should she have it?
The well is dry, and I feel ill.
We may be late, but we will be there.
Ich habe das nicht gelesen, aber ich komme morgen.
Wir sind am Montag im Büro.
Vamos a esperar a ella hasta mañana.
No hay problema, te llamo a las tres.
Je suis a une maison avec des amis.
Jag är i Stockholm i dag.
Io vado a Roma con i miei amici.
Dat is een goed idee, tot morgen.
我明天去北京。
Thanks for coming. Bis bald und liebe Grüße!
`);
