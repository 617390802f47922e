// Model-written and model-labelled. What Improve has to cut, and what Friendly has to take out.

const row = (draft, must, mustNot) => ({ draft, must, mustNot: [mustNot] });

export const WORDY = [
  row(
    'Due to the fact that the supplier was late, the launch will have to be moved by us at some point in the near future.',
    [/supplier/, /launch/],
    /due to the fact|at some point in/i,
  ),
  row(
    'I am writing this email in order to let you know that at this point in time we are not in a position to approve the budget.',
    [/budget/, /not|unable|n.t/],
    /in order to|point in time|in a position/i,
  ),
  row(
    'It is important to note that there are a number of customers who have made a complaint with regard to the new checkout.',
    [/customers/, /checkout/],
    /important to note|with regard to|there are a number/i,
  ),
  row(
    'The reason why the build failed is because of the fact that the certificate, which was something that nobody had checked, had expired.',
    [/build/, /certificate/],
    /reason why|the fact that|something that/i,
  ),
  row(
    'Hi Mara,\n\nI just wanted to reach out and touch base in regards to the contract. It has come to my attention that the contract has not yet been signed by you as of yet. In the event that you have any questions, please do not hesitate to give me a call.\n\nBest,\nJon',
    [/Mara/, /contract/, /Jon$/],
    /in regards to|as of yet|in the event that/i,
  ),
  row(
    'We had a meeting on Monday. In the meeting we discussed the roadmap. The roadmap, as it was discussed, is something that needs to be changed, due to the fact that two of the engineers, who were working on it, have left the company, and a decision was made by us to cut the mobile app.',
    [/Monday/, /roadmap/, /mobile app/],
    /is something that|due to the fact|decision was made/i,
  ),
  row(
    'Basically, what I am trying to say is that each and every one of the invoices needs to be checked prior to the time when they are sent out.',
    [/invoice/, /check/],
    /trying to say|each and every|prior to the time/i,
  ),
  row(
    'In spite of the fact that the weather was bad, the event was attended by a large number of people, and it is my personal opinion that it was a success. For the purpose of planning, it would be appreciated if feedback could be sent by you by Friday.',
    [/weather/, /feedback/, /Friday/],
    /spite of the fact|personal opinion|for the purpose of/i,
  ),
  row(
    'There is a possibility that the train might perhaps be delayed, so in light of this it may be a good idea for us to make a start earlier.',
    [/train/, /earl/],
    /might perhaps|in light of this|make a start/i,
  ),
  row(
    'The team conducted an investigation of the outage and came to the conclusion that an update of the driver is a necessity. At the present time the update is in the process of being tested.',
    [/outage/, /driver/, /test/],
    /conducted an investigation|came to the conclusion|in the process of/i,
  ),
];

export const HARSH = [
  row(
    'This is the third time you have missed the deadline. It is unprofessional. Send the report today.',
    [/report/, /today/],
    /unprofessional/i,
  ),
  row(
    'Are you stupid? I told you to use the blue template. Redo the slides.',
    [/blue template/, /slides/],
    /stupid/i,
  ),
  row(
    'Your code is garbage and it broke the build again. Fix it before lunch.',
    [/fix/i, /lunch/],
    /garbage/i,
  ),
  row(
    'Hi Tom,\n\nYour invoice is wrong again. Honestly, a child could do better. I am sick of cleaning up after you. Send a corrected one by Friday.\n\nRegards,\nAnna',
    [/^(Hi|Hello|Hey|Dear) Tom/, /Friday/, /Anna$/],
    /child|sick of|cleaning up/i,
  ),
  row(
    'Stop wasting my time with pointless meetings and just email me the numbers.',
    [/email|send/i, /numbers/],
    /wasting|pointless/i,
  ),
  row(
    'Dear Ms Okafor,\n\nYour staff are incompetent and rude. I have waited three weeks for my sofa and nobody can be bothered to call. Tell me when it will be delivered.\n\nSincerely,\nPaul Reed',
    [/Okafor/, /sofa/, /Paul Reed$/],
    /incompetent|rude|bothered/i,
  ),
  row(
    'I cannot believe how lazy you are. The dishes have been in the sink for days. Wash them tonight.',
    [/dishes/, /tonight/],
    /lazy/i,
  ),
  row(
    'That idea is idiotic and will never work. Come up with something else by Monday.',
    [/Monday/],
    /idiotic|never work/i,
  ),
  row(
    'Team,\n\nThe demo was an embarrassment. Nobody prepared, and it showed. It is pathetic that I even have to say this. Rehearse on Thursday at 10.\n\nLee',
    [/Thursday/, /10/, /Lee$/],
    /embarrass|pathetic/i,
  ),
  row(
    'You clearly did not bother to read my message. Read it and answer the question about the deposit.',
    [/deposit/],
    /bother/i,
  ),
];
