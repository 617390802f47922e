import { OnnxGraph } from '../../lib/assets/onnx';

// A real ONNX model that knows a few sentences: a word's score rises with each neighbour that it has had there.

const KNOWN = [
  'Please sign the contract .',
  'We sing a song .',
  'We need to finish it .',
  'We need only it .',
  'Please send the parcel .',
  'The parcel was sent .',
  'They wear a helmet .',
].map((sentence) => ['<s>', ...sentence.split(' '), '</s>']);
const VOCABULARY = [
  ...new Set(['<s>', '</s>', '<unk>', '<mask>', ...KNOWN.flat(), 'were', 'where']),
];
const FOR_EACH_NEIGHBOUR = 6;

function graph(width) {
  const model = new OnnxGraph();
  const integers = (...values) =>
    model.constant({ values: BigInt64Array.from(values, BigInt), shape: [values.length] });
  const ids = model.apply('Reshape', ['input_ids', integers(-1)]);
  const scoresBy = (step, neighbours) => {
    const values = new Float32Array(VOCABULARY.length * width);
    for (const words of KNOWN)
      for (const [at, word] of words.entries())
        if (words[at + step])
          values[VOCABULARY.indexOf(words[at + step]) * width + VOCABULARY.indexOf(word)] =
            FOR_EACH_NEIGHBOUR;
    const table = model.constant({ values, shape: [VOCABULARY.length, width] });
    return model.apply('Gather', [table, model.apply('Concat', neighbours, { axis: 0 })]);
  };
  const slice = (from, to) => model.apply('Slice', [ids, integers(from), integers(to)]);
  const sum = model.apply('Add', [
    scoresBy(-1, [integers(1), slice(0, -1)]),
    scoresBy(1, [slice(1, 999), integers(0)]),
  ]);
  return model.finish(model.apply('Unsqueeze', [sum, integers(0)]));
}

const TOKENIZER = {
  added_tokens: [],
  normalizer: null,
  pre_tokenizer: { type: 'BertPreTokenizer' },
  post_processor: { type: 'BertProcessing', cls: ['<s>', 0], sep: ['</s>', 1] },
  decoder: null,
  model: {
    type: 'WordPiece',
    unk_token: '<unk>',
    continuing_subword_prefix: '##',
    vocab: Object.fromEntries(VOCABULARY.map((word, id) => [word, id])),
  },
};

/** As a file chooser takes them. With a `width`, the model is one for another tokenizer. */
export async function tinyGrammarFiles(width = VOCABULARY.length) {
  return Object.entries({
    'config.json': JSON.stringify({ vocab_size: VOCABULARY.length }),
    'tokenizer.json': JSON.stringify(TOKENIZER),
    'tokenizer_config.json': '{}',
    'model.onnx': await graph(width).onnx.arrayBuffer(),
  }).map(([name, content]) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  }));
}
