import fc from 'fast-check';
import { expect, test } from 'vitest';
import { offeredFor, rewriteOf } from '../support/scripted-model';

const warningsFor = async (draft, answer) =>
  (await offeredFor(rewriteOf(draft, 'formal'), [answer])).warnings;

test.each([
  ['take 2 pills at 8am and 2 pills at 8pm', 'take 2 pills at 8am and 8 pills at 8pm'],
  ['the parts cost $300, $300 and $500', 'the parts cost $300, $500 and $500'],
  ['the lease ends on 03/04/2026', 'the lease ends on 04/03/2026'],
  ['see you on tuesday', 'see you on Thursday'],
  ['we open in may', 'we open in June'],
  ['wir sehen uns dann am Montag im Büro', 'wir sehen uns dann am Freitag im Büro'],
])('%j as %j is warned of, and starts switched off', async (draft, answer) => {
  expect(await offeredFor(rewriteOf(draft), [answer])).toMatchObject({
    text: draft,
    warnings: ['changed'],
  });
});

test.each([
  ['it costs $300, and the $300 is due now', 'The $300 that it costs is due now.'],
  ['on 5 May we ship 30 boxes', 'We ship 30 boxes on May 5.'],
  ['we may meet on thurs', 'We might meet on Thursday.'],
  ['the lease ends on 13/04/2026', 'The lease ends on 13 April 2026.'],
])('%j as %j is not', async (draft, answer) => {
  expect(await warningsFor(draft, answer)).toEqual([]);
});

const KINDS = [
  ['2', '3', '8', '12', '40'],
  ['$300', '$500', '$1,250'],
  ['8am', '8pm', '9:30', '11am'],
  ['Monday', 'tuesday', 'Thursday', 'Sunday'],
  ['March', 'May', 'july', 'October'],
  ['03/04/2026', '04/03/2026', '21/06/2026'],
];
const TOPICS = ['delivery', 'invoice', 'rehearsal', 'inspection', 'workshop'];
const fact = fc
  .constantFrom(...KINDS)
  .chain((kind) => fc.record({ kind: fc.constant(kind), value: fc.constantFrom(...kind) }));
const facts = fc.array(fact, { minLength: 2, maxLength: TOPICS.length });
const plainly = (values) =>
  values.map((value, at) => `for the ${TOPICS[at]} we noted ${value} earlier`).join(', and ');
const reworded = (values) =>
  values
    .map((value, at) => `Regarding the ${TOPICS[at]}, our record shows ${value} at present.`)
    .join(' ');
const valuesOf = (all) => all.map(({ value }) => value);
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { numRuns: 150 });

test('changing any one figure, day or month is warned of', () =>
  holds(
    facts,
    fc.nat(),
    fc.nat(),
    fc.constantFrom(plainly, reworded),
    async (all, place, step, write) => {
      const at = place % all.length;
      const others = all[at].kind.filter((value) => value !== all[at].value);
      const answer = write(valuesOf(all).with(at, others[step % others.length]));
      expect(await warningsFor(plainly(valuesOf(all)), answer)).not.toEqual([]);
    },
  ));

test('swapping any two is warned of', () =>
  holds(facts, fc.nat(), fc.nat(), async (all, first, second) => {
    const values = valuesOf(all);
    const [a, b] = [first % all.length, second % all.length];
    fc.pre(values[a] !== values[b]);
    expect(
      await warningsFor(plainly(values), plainly(values.with(a, values[b]).with(b, values[a]))),
    ).not.toEqual([]);
  }));

test('rewording around them is not', () =>
  holds(facts, async (all) => {
    expect(await warningsFor(plainly(valuesOf(all)), reworded(valuesOf(all)))).toEqual([]);
  }));
