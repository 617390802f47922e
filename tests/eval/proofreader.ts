import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { countBy, escapeRegExp, median } from 'es-toolkit';
import { robertaAsOnnx } from '../../lib/assets/roberta';
import { applyEdits, textAt } from '../../lib/text/core/edits';
import { editOf } from '../../lib/text/proofread/correction';
import { stretchesToCheck, worthMarking } from '../../lib/text/proofread/marks';
import { openGrammarModel, runProofreader } from '../support/proofreader';
import IN_CONTEXT from './cases/in-context.json';
import { CORRECT, TYPOS } from './cases/proofreading';
import { gleu, joinTokens, readJfleg, splitTokens } from './jfleg';

const MISTAKE = /\{(.*?)>(.*?)\}/g;

const OWN_TYPOS = TYPOS.map((line) => ({
  draft: line.replace(MISTAKE, '$1'),
  fixes: Object.fromEntries([...line.matchAll(MISTAKE)].map(([, typed, meant]) => [typed, meant])),
}));

let grammar;

const holds = (text, words) =>
  new RegExp(`(?<![\\w'])${escapeRegExp(words)}(?![\\w'])`, 'i').test(text);

async function scoreTypos(title, cases) {
  const outcomes = [];
  for (const { draft, fixes } of cases) {
    const { text } = await runProofreader(draft, { grammar });
    for (const [typed, meant] of Object.entries(fixes)) {
      const isFixed = holds(text, meant) && !holds(text, typed);
      if (!isFixed) console.log(`NOT FIXED ${typed}: ${JSON.stringify(text)}`);
      outcomes.push(isFixed);
    }
  }
  console.log(`${title} fixed: ${outcomes.filter(Boolean).length} of ${outcomes.length}`);
}

async function scoreCorrect() {
  let changed = 0;
  for (const draft of CORRECT) {
    const { text } = await runProofreader(draft, { grammar });
    if (text === draft) continue;
    changed++;
    console.log(`CHANGED ${JSON.stringify(draft)} → ${JSON.stringify(text)}`);
  }
  console.log(`Correct sentences changed: ${changed} of ${CORRECT.length}`);
}

const pairsIn = (tokens) =>
  ['', ...tokens.split(' ')].map((word, at, all) => `${word} ${all[at + 1] ?? ''}`);

/** Whether some corrector has at least half of the pairs of words that the correction makes. */
function isBorneOut(text, { start, end, options }, references) {
  const before = new Set(pairsIn(splitTokens(text)));
  const corrected = text.slice(0, start) + options[0].text + text.slice(end);
  const made = pairsIn(splitTokens(corrected)).filter((pair) => !before.has(pair));
  return references.some(
    (each) => made.filter((pair) => pairsIn(each).includes(pair)).length >= made.length / 2,
  );
}

async function scoreJfleg(folder, split) {
  const rows = readJfleg(folder, split);
  const results = [];
  const rules = {};
  for (const { source, references } of rows) {
    const draft = joinTokens(source);
    const { text, corrections } = await runProofreader(draft, { grammar });
    results.push(splitTokens(text));
    for (const correction of corrections) {
      const name = correction.rule + (correction.isDoubtful ? ', switched off' : '');
      rules[name] ??= { found: 0, 'a corrector agrees': 0 };
      rules[name].found++;
      if (isBorneOut(draft, correction, references)) rules[name]['a corrector agrees']++;
    }
  }
  console.table(
    Object.fromEntries(Object.entries(rules).sort(([, a], [, b]) => b.found - a.found)),
  );
  const unchanged = gleu(
    rows,
    rows.map(({ source }) => source),
  );
  console.log(
    `GLEU on ${rows.length} sentences: ${gleu(rows, results).toFixed(1)} (unchanged: ${unchanged.toFixed(1)})`,
  );
}

/** In text that an editor has read, a mark is more often a fault than a find. */
async function scoreEdited(file, language, isVerbose) {
  const edited = readFileSync(file, 'utf8');
  const options = { grammar, languages: language ? [language] : [] };
  const [rules, times] = [[], []];
  for (const span of stretchesToCheck(edited)) {
    const draft = textAt(edited, span);
    const start = performance.now();
    const { corrections } = await runProofreader(draft, options);
    times.push(performance.now() - start);
    for (const mark of worthMarking(draft, corrections)) {
      rules.push(mark.rule);
      const change = `[${textAt(draft, mark)} → ${mark.options[0].text}]`;
      const around =
        draft.slice(0, mark.start).slice(-30) + change + draft.slice(mark.end, mark.end + 30);
      if (isVerbose) console.log(mark.rule, JSON.stringify(around));
    }
  }
  const counts = Object.entries(countBy(rules, (rule) => rule));
  console.table(Object.fromEntries(counts.sort(([, a], [, b]) => b - a)));
  const words = edited.match(/\S*\p{L}\S*/gu).length;
  console.log(`Marks in ${words} words of edited text: ${rules.length}`);
  console.log(`Median time for a paragraph: ${median(times).toFixed(1)} ms`);
}

async function scoreEveryday(title, { mistakes, correct }) {
  const marksIn = async (text) =>
    worthMarking(text, (await runProofreader(text, { grammar })).corrections);
  let [fixed, marked] = [0, 0];
  for (const { text, fix } of mistakes) {
    const mended = applyEdits(
      text,
      (await marksIn(text)).map((mark) => editOf(mark)),
    );
    if (mended === fix) fixed++;
    else console.log(`NOT FIXED ${JSON.stringify(mended)}`);
  }
  for (const text of correct) {
    const [mark] = await marksIn(text);
    if (!mark) continue;
    marked++;
    console.log(`MARKED ${textAt(text, mark)} → ${mark.options[0].text}: ${JSON.stringify(text)}`);
  }
  console.log(
    `${title}: ${fixed} of ${mistakes.length} fixed by the marks, ${marked} of ${correct.length} correct sentences marked`,
  );
}

/** The folder has the model's JSON files, and an .onnx file or the download's model.safetensors. */
async function grammarIn(folder) {
  const read = (name) => readFileSync(join(folder, name));
  const ready = readdirSync(folder, { recursive: true }).find((name) => name.endsWith('.onnx'));
  const { onnx, external } = ready
    ? { onnx: read(ready) }
    : await robertaAsOnnx(new Blob([read('config.json')]), new Blob([read('model.safetensors')]));
  return openGrammarModel(read('tokenizer.json'), read('tokenizer_config.json'), onnx, external);
}

export async function evaluateProofreader(values) {
  const { typos, jfleg, split, edited, everyday, language, verbose } = values;
  grammar = values.grammar && (await grammarIn(values.grammar));
  if (edited) return scoreEdited(edited, language, verbose);
  await scoreTypos('Typos', OWN_TYPOS);
  if (typos) await scoreTypos(`Typos of ${typos}`, JSON.parse(readFileSync(typos, 'utf8')));
  await scoreCorrect();
  await scoreEveryday('Mistakes in context', IN_CONTEXT);
  if (everyday) await scoreEveryday(everyday, JSON.parse(readFileSync(everyday, 'utf8')));
  if (jfleg) await scoreJfleg(jfleg, split);
}
