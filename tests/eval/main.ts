import { parseArgs } from 'node:util';
import { toFailure } from '../../lib/failure';
import { repairSettings } from '../../lib/settings/schema';
import { detectLanguage } from '../../lib/text/languages/detect';
import { makePlan } from '../../lib/text/request/plan';
import { isCorrection } from '../../lib/text/review/change';
import { reviewAnswer } from '../../lib/text/review/review';
import messages from '../../public/_locales/en/messages.json';
import '../support/detector';
import { gleu, joinTokens, readJfleg, splitTokens } from './jfleg';
import { faultOf } from './judge';
import { connectTo, ENGLISH_WORDS, runBaseline, runProduct } from './product';
import { evaluateProofreader } from './proofreader';
import { SUITES } from './suites';

const USAGE = `npm run eval -- --url URL [--model NAME] [options]
npm run eval -- --proofreader [--jfleg FOLDER] [--split dev|test] [--typos FILE] [--everyday FILE] [--grammar FOLDER]
npm run eval -- --proofreader --edited FILE [--language TAG] [--grammar FOLDER]

  --backend KIND  ollama, openai, anthropic, chatterd or vercel. Default: ollama on port 11434, else openai
  --only A,B      Some of: ${Object.keys(SUITES).join(', ')}, jfleg
  --english       Only the cases in English
  --sample N      At most N cases of each kind, evenly spread
  --jfleg FOLDER  Also score Fix on JFLEG's dev split, and count false alarms on its corrections
  --every N       Use every Nth JFLEG sentence. Default: 10
  --edited FILE   Count the marks in correct text, with a paragraph on each line
  --language TAG  Its language, where that is not English. Needs the npm package dictionary-TAG
  --no-baseline   Do not also put Improve's cases to one plain instruction
  --verbose       Print every answer, not only the failures

A key is read from SPARKDRAFT_API_KEY.`;

const percent = (count, total) => `${Math.round((100 * count) / total)}%`;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function runCase(client, { input, job, settings, wanted, isRetry }) {
  const seen = isRetry ? (await runProduct(client, job, settings)).texts : undefined;
  const start = performance.now();
  const { texts, warnings, isSecondTry } = await runProduct(client, { ...job, seen }, settings);
  const seconds = (performance.now() - start) / 1000;
  const faults = texts.map((text) =>
    seen?.includes(text) ? 'is the same again' : faultOf(text, input, wanted),
  );
  const fault = texts.length < (job.wantsIdeas ? 3 : 1) ? 'is missing' : faults.find(Boolean);
  return { input, texts, warnings, isSecondTry, seconds, fault };
}

function printCase({ input, texts, warnings, isSecondTry, fault }) {
  const wrong = warnings.length > 0 ? 'WARNED' : 'SILENT';
  const right = warnings.length > 0 ? 'FALSE WARNING' : 'ready';
  console.log(
    `${fault ? wrong : right}${isSecondTry ? ' (second try)' : ''} ${JSON.stringify(input)}`,
  );
  console.log(`  → ${texts.map((text) => JSON.stringify(text)).join(' | ')}`);
  if (fault || warnings.length > 0)
    console.log(
      `  ${[fault, ...warnings.map((each) => JSON.stringify(each))].filter(Boolean).join('; ')}`,
    );
}

async function runSuite(client, cases, isVerbose) {
  const outcomes = [];
  for (const each of cases) {
    const outcome = await runCase(client, each);
    if (isVerbose || outcome.fault || outcome.warnings.length > 0) printCase(outcome);
    outcomes.push(outcome);
  }
  const share = (isWrong, isWarned) =>
    percent(
      outcomes.filter(
        ({ fault, warnings }) =>
          !!fault === isWrong && (isWarned ?? warnings.length > 0) === warnings.length > 0,
      ).length,
      outcomes.length,
    );
  return {
    cases: outcomes.length,
    ready: share(false),
    'wrong, warned': share(true, true),
    'wrong, silent': share(true, false),
    'false warnings': share(false, true),
    'median s': Number(median(outcomes.map(({ seconds }) => seconds)).toFixed(1)),
  };
}

async function scoreBaseline(client, cases, isVerbose) {
  let ready = 0;
  for (const { input, wanted } of cases) {
    const text = await runBaseline(client, input);
    const fault = faultOf(text, input, wanted);
    if (isVerbose || fault)
      console.log(`baseline ${JSON.stringify(input)}\n  → ${JSON.stringify(text)} ${fault ?? ''}`);
    ready += Number(!fault);
  }
  return percent(ready, cases.length);
}

async function runJfleg(client, folder, every) {
  const all = readJfleg(folder);
  const pairs = all.flatMap(({ source, references }) =>
    references.map((each) => [joinTokens(source), joinTokens(each)]),
  );
  const results = pairs.map(([text, corrected]) =>
    reviewAnswer(
      makePlan({ task: { kind: 'rewrite', text, actionId: 'fix' }, turns: [] }, repairSettings({})),
      { text: corrected, hasLooped: false },
      (key) => ENGLISH_WORDS.has(key),
    ),
  );
  const alarms = results.filter(({ findings }) => findings.length > 0);
  const changes = results.flatMap((result) => result.changes);
  console.log(`Warnings on JFLEG's human corrections: ${alarms.length} of ${pairs.length}`);
  console.log(
    `Their changes that are shown as corrections: ${percent(changes.filter(isCorrection).length, changes.length)}`,
  );

  const rows = all.filter((_row, index) => index % every === 0);
  const fixed = [];
  for (const { source } of rows) {
    const text = joinTokens(source);
    const { texts } = await runProduct(client, {
      task: { kind: 'rewrite', text, actionId: 'fix' },
      turns: [],
    });
    fixed.push(splitTokens(texts[0] ?? text));
  }
  const unchanged = gleu(
    rows,
    rows.map(({ source }) => source),
  );
  // A corrector can only be scored against the other three.
  const humans = [0, 1, 2, 3].map((own) =>
    gleu(
      rows.map(({ source, references }) => ({ source, references: references.toSpliced(own, 1) })),
      rows.map(({ references }) => references[own]),
    ).toFixed(1),
  );
  console.log(`JFLEG's correctors on this sample: ${humans.join(', ')}`);
  console.log(
    `Fix, GLEU on ${rows.length} sentences: ${gleu(rows, fixed).toFixed(1)} (unchanged: ${unchanged.toFixed(1)})`,
  );
}

async function main() {
  const text = { type: 'string' };
  const { values } = parseArgs({
    options: {
      url: text,
      model: { ...text, default: '' },
      backend: text,
      only: text,
      english: { type: 'boolean' },
      sample: text,
      jfleg: text,
      every: { ...text, default: '10' },
      proofreader: { type: 'boolean' },
      typos: text,
      everyday: text,
      grammar: text,
      edited: text,
      language: text,
      split: { ...text, default: 'dev' },
      'no-baseline': { type: 'boolean' },
      verbose: { type: 'boolean' },
    },
  });
  if (values.proofreader) return evaluateProofreader(values);
  const names = values.only?.split(',') ?? [...Object.keys(SUITES), 'jfleg'];
  const isKnown = names.every((name) => name in SUITES || name === 'jfleg');
  if (!values.url || !isKnown) throw new Error(USAGE);
  const client = await connectTo({
    backend: /:11434\b/.test(values.url) ? 'ollama' : 'openai',
    ...values,
  });

  const table = {};
  for (const name of names.filter((each) => each in SUITES)) {
    console.log(`\n# ${name}`);
    const all = SUITES[name].filter(
      ({ input }) => !values.english || detectLanguage(input) === 'en',
    );
    const count = Math.min(Number(values.sample ?? Infinity), all.length);
    const cases = Array.from(
      { length: count },
      (_each, at) => all[Math.floor((at * all.length) / count)],
    );
    if (cases.length > 0) table[name] = await runSuite(client, cases, values.verbose);
    if (table[name] && ['improve', 'wordy'].includes(name) && !values['no-baseline'])
      table[name]['plain instruction'] = await scoreBaseline(client, cases, values.verbose);
  }
  console.log(`\n${client.server.model}`);
  if (Object.keys(table).length > 0) console.table(table);
  if (values.jfleg && names.includes('jfleg'))
    await runJfleg(client, values.jfleg, Number(values.every));
}

await main().catch((error) => {
  const { kind, subject = 'the server', detail = '' } = toFailure(error);
  console.error(
    kind === 'internal'
      ? detail
      : `${messages[`failure_${kind}`].message.replace('$1', subject)} ${detail}`,
  );
  process.exitCode = 1;
});
