import { once } from 'es-toolkit';
import * as onnx from 'onnxruntime-web';
import { expect, test } from 'vitest';
import { EXTERNAL_PATH } from '../../lib/assets/onnx';
import { robertaAsOnnx } from '../../lib/assets/roberta';
import { textAt } from '../../lib/text/core/edits';
import { SortedLines } from '../../lib/text/core/sorted-lines';
import { candidatesFor } from '../../lib/text/proofread/context/candidates';
import { clozeOf } from '../../lib/text/proofread/context/cloze';
import { insertion } from '../../lib/text/proofread/context/insert';
import { correctionOf } from '../../lib/text/proofread/correction';
import { sentencesIn } from '../../lib/text/proofread/prose';
import { candidateTable } from '../../scripts/candidates.js';
import { counts, openGrammarModel } from '../support/proofreader';
import { tinyGrammarFiles } from '../support/tiny-grammar';

const tiny = once(async () =>
  openGrammarModel(...(await tinyGrammarFiles()).slice(1).map(({ buffer }) => buffer)),
);
const marksIn = async (text, ...rest) =>
  (await (await tiny())(text, ...rest)).map(
    (each) => `${textAt(text, each)}>${each.options[0].text}`,
  );

test.each([
  ['Please sing the contract.', ['sing>sign']],
  ['The parcel was send.', ['send>sent']],
  ['We need finish it.', ['finish>to finish']],
  ['We sing a song. Please sent the parcel.', ['sent>send']],
  ['Please sign the contract.', []],
  ['Please Sing the contract.', []],
  ['Please "sing" the contract.', []],
  ['Please `sing` the contract.', []],
])('%j has the marks %j', async (text, marks) => expect(await marksIn(text)).toEqual(marks));

test('a word of the personal dictionary is left alone', async () => {
  expect(await marksIn('Please sing the contract.', [], ['sing'])).toEqual([]);
});

test('it reads the sentence as corrected, and marks it as typed', async () => {
  const typo = correctionOf({ start: 0, end: 4 }, 'Please', 'spelling', 'Spelling');
  expect(await marksIn('Plse sing the contract.', [typo])).toEqual(['sing>sign']);
  const sure = correctionOf({ start: 7, end: 11 }, 'song', 'spelling', 'Spelling');
  expect(await marksIn('Please sing the contract.', [sure])).toEqual([]);
});

test('a fix that the proofreader doubts is confirmed or dropped', async () => {
  const doubt = (start, end, text) => [
    correctionOf({ start, end }, text, 'confused', 'Confused', true),
  ];
  expect(await marksIn('They finish a helmet.')).toEqual([]);
  expect(await marksIn('They finish a helmet.', doubt(5, 11, 'wear'))).toEqual(['finish>wear']);
  expect(await marksIn('They wear a helmet.', doubt(5, 9, 'were'))).toEqual([]);
});

test.each([
  ['no word', undefined, 'to the'],
  ['the word before the pair', 'find', undefined],
  ['the word before that', 'Please', undefined],
])(
  'where a filler suits a gap and unsettles %s, that decides the mark',
  async (_, unsettled, fix) => {
    const text = 'Please find attached the contract.';
    // A token is its own word here, and only the pair at the gap is helped by "to".
    const fitOf = (word, isFilled) => {
      if (word === 'attached' || word === 'the') return isFilled ? 0 : -8;
      return word === unsettled && isFilled ? -2 : 0;
    };
    const model = {
      mask: '',
      tokensOf: (words) => words.match(/\S+/g) ?? [],
      read: async (words) => () => (word) =>
        word === 'to' || text.includes(`${word} `) ? fitOf(word, words.includes('to')) : -20,
    };
    const cloze = clozeOf(model, text, sentencesIn(text)[0]);
    const proposal = await insertion(model, counts(), cloze, cloze.words.slice(3, 4));
    expect(proposal?.options[0].text).toBe(fix);
  },
);

const table = once(() => new SortedLines(candidateTable()));

test.each([
  ['took', 'taken', 'form'],
  ['children', 'child', 'form'],
  ['waist', 'waste', 'sound'],
  ['trail', 'trial', 'slip'],
  ['of', 'on', 'preposition', 'rely'],
  ['by', 'on', undefined, 'written'],
  ['colour', 'color', undefined],
  ['now', 'not', undefined],
  ['he', 'she', undefined],
])('from %s to %s is a change of the kind %s', (typed, meant, relation, previous) => {
  expect(
    candidatesFor(table(), counts(), { key: typed, previous }).find(({ text }) => text === meant)
      ?.relation,
  ).toBe(relation);
});

test('the graph that a download gets scores as plain arithmetic on its weights does', async () => {
  const [width, ids] = [8, [0, 5, 3, 2]];
  const weights = {};
  let seed = 1;
  const add = (name, rows, columns) => {
    const row = () => Array.from({ length: columns ?? rows }, () => Math.sin((seed++) ** 2));
    weights[name] = columns ? Array.from({ length: rows }, row) : row();
    return weights[name];
  };
  const dot = (a, b) => a.reduce((sum, each, at) => sum + each * b[at], 0);
  const plus = (a, b) => a.map((row, at) => row.map((each, column) => each + b[at][column]));
  const dense = (rows, name) => {
    const [matrix, bias] = [add(`${name}.weight`, width, width), add(`${name}.bias`, width)];
    return rows.map((row) => matrix.map((each, at) => dot(row, each) + bias[at]));
  };
  const normalised = (rows, name) => {
    const [scale, bias] = [add(`${name}.weight`, width), add(`${name}.bias`, width)];
    return rows.map((row) => {
      const centred = row.map((each) => each - row.reduce((a, b) => a + b) / width);
      return centred.map(
        (each, at) => (each / Math.sqrt(dot(centred, centred) / width)) * scale[at] + bias[at],
      );
    });
  };
  const gelu = (rows) =>
    rows.map((row) => row.map((x) => (x / 2) * (1 + Math.tanh(0.79788 * (x + 0.044715 * x ** 3)))));

  const words = add('roberta.embeddings.word_embeddings.weight', 6, width);
  // Large enough to lie beside the graph.
  const places = add('roberta.embeddings.position_embeddings.weight', 4000, width).slice(2);
  const [type] = add('roberta.embeddings.token_type_embeddings.weight', 1, width);
  let hidden = normalised(
    plus(
      plus(
        ids.map((id) => words[id]),
        places,
      ),
      ids.map(() => type),
    ),
    'roberta.embeddings.LayerNorm',
  );
  const layer = 'roberta.encoder.layer.0';
  const [queries, keys, values] = ['query', 'key', 'value'].map((part) =>
    dense(hidden, `${layer}.attention.self.${part}`),
  );
  const attended = queries.map((query) => {
    const shares = keys.map((key) => Math.exp(dot(query, key) / Math.sqrt(width)));
    return query.map(
      (_, at) =>
        dot(
          shares,
          values.map((value) => value[at]),
        ) / shares.reduce((a, b) => a + b),
    );
  });
  const addedBack = (rows, name) =>
    normalised(plus(dense(rows, `${name}.dense`), hidden), `${name}.LayerNorm`);
  hidden = addedBack(attended, `${layer}.attention.output`);
  hidden = addedBack(gelu(dense(hidden, `${layer}.intermediate.dense`)), `${layer}.output`);
  const bias = add('lm_head.bias', 6);
  const expected = normalised(gelu(dense(hidden, 'lm_head.dense')), 'lm_head.layer_norm').flatMap(
    (row) => words.map((word, at) => dot(row, word) + bias[at]),
  );

  const [index, numbers] = [{}, []];
  for (const [name, rows] of Object.entries(weights))
    index[name] = {
      shape: Array.isArray(rows[0]) ? [rows.length, width] : [rows.length],
      data_offsets: [4 * numbers.length, 4 * numbers.push(...rows.flat())],
    };
  const header = JSON.stringify(index);
  const config = {
    num_hidden_layers: 1,
    num_attention_heads: 1,
    layer_norm_eps: 1e-5,
    pad_token_id: 1,
  };
  const model = await robertaAsOnnx(
    new Blob([JSON.stringify(config)]),
    new Blob([BigUint64Array.of(BigInt(header.length)), header, Float32Array.from(numbers)]),
  );
  onnx.env.wasm.numThreads = 1;
  const session = await onnx.InferenceSession.create(await model.onnx.bytes(), {
    externalData: [{ path: EXTERNAL_PATH, data: await model.external.bytes() }],
  });
  const { logits } = await session.run({
    input_ids: new onnx.Tensor('int64', BigInt64Array.from(ids, BigInt), [1, ids.length]),
  });
  expect(logits.dims).toEqual([1, 4, 6]);
  // What is left is the rounding to 8 bits.
  expect(Math.max(...expected.map((each, at) => Math.abs(each - logits.data[at])))).toBeLessThan(
    0.15,
  );
});
