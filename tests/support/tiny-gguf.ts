const WIDTH = 32;
const PIECES = ['▁Tiny', '▁words', '▁here', '▁again'];
const SPECIAL = ['<unk>', '<s>', '</s>'];
const BYTES = Array.from(
  { length: 256 },
  (_, byte) => `<0x${byte.toString(16).toUpperCase().padStart(2, '0')}>`,
);
const TOKENS = [...SPECIAL, ...BYTES, ...PIECES];

const LAYER_TENSORS =
  'attn_norm attn_q attn_k attn_v attn_output ffn_norm ffn_gate ffn_up ffn_down'.split(' ');

const u32 = (value) => Buffer.from(Uint32Array.of(value).buffer);
const u64 = (value) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer);
const f32 = (value) => Buffer.from(Float32Array.of(value).buffer);
const bool = (value) => Buffer.of(Number(value));
const string = (text) => Buffer.concat([u64(Buffer.byteLength(text)), Buffer.from(text)]);
const padded = (buffer) => Buffer.concat([buffer, Buffer.alloc((32 - (buffer.length % 32)) % 32)]);
const TYPES = new Map([
  [u32, 4],
  [f32, 6],
  [bool, 7],
  [string, 8],
]);

/**
 * A tiny Llama whose weights are a table from each token to the next. It says
 * "Tiny words here" and stops or, if `endless`, goes on with "again" until it is stopped.
 */
export function tinyGguf({ endless = false, layers = 1, window = 131_072 } = {}) {
  const stateOf = (token) => PIECES.indexOf(token) + 1;
  const next = ['▁Tiny', '▁words', '▁here', endless ? '▁again' : '</s>', '▁again'];
  const table = (weight) =>
    Float32Array.from(
      TOKENS.flatMap((token) => Array.from({ length: WIDTH }, (_, state) => weight(token, state))),
    );
  const ones = [[WIDTH], new Float32Array(WIDTH).fill(1)];
  const zeros = [[WIDTH, WIDTH], new Float32Array(WIDTH * WIDTH)];
  const tensors = Object.entries({
    token_embd: [[WIDTH, TOKENS.length], table((token, state) => Number(state === stateOf(token)))],
    output: [[WIDTH, TOKENS.length], table((token, state) => 10 * Number(next[state] === token))],
    output_norm: ones,
    ...Object.fromEntries(
      Array.from({ length: layers }, (_, layer) =>
        LAYER_TENSORS.map((name) => [`blk.${layer}.${name}`, name.endsWith('norm') ? ones : zeros]),
      ).flat(),
    ),
  });

  const metadata = [
    ['general.architecture', string, 'llama'],
    ['llama.context_length', u32, window],
    ['llama.embedding_length', u32, WIDTH],
    ['llama.feed_forward_length', u32, WIDTH],
    ['llama.block_count', u32, layers],
    ['llama.attention.head_count', u32, 1],
    ['llama.attention.layer_norm_rms_epsilon', f32, 1e-5],
    ['tokenizer.ggml.model', string, 'llama'],
    ['tokenizer.ggml.add_space_prefix', bool, false],
    ['tokenizer.ggml.tokens', string, TOKENS],
    ['tokenizer.ggml.scores', f32, TOKENS.map(() => 0)],
    [
      'tokenizer.chat_template',
      string,
      '{% for m in messages %}{{ m.role }}: {{ m.content }}\n{% endfor %}{% if add_generation_prompt %}assistant:{% endif %}',
    ],
  ].map(([key, encode, value]) =>
    Buffer.concat(
      Array.isArray(value)
        ? [string(key), u32(9), u32(TYPES.get(encode)), u64(value.length), ...value.map(encode)]
        : [string(key), u32(TYPES.get(encode)), encode(value)],
    ),
  );
  const tokenTypes = [2, 3, 3, ...BYTES.map(() => 6), ...PIECES.map(() => 1)];
  metadata.push(
    Buffer.concat([
      string('tokenizer.ggml.token_type'),
      u32(9),
      u32(5),
      u64(tokenTypes.length),
      ...tokenTypes.map(u32),
    ]),
  );

  const weights = tensors.map(([, [, values]]) => padded(Buffer.from(values.buffer)));
  const infos = tensors.map(([name, [shape]], index) => {
    const offset = weights.slice(0, index).reduce((sum, { length }) => sum + length, 0);
    return Buffer.concat([
      string(`${name}.weight`),
      u32(shape.length),
      ...shape.map(u64),
      u32(0),
      u64(offset),
    ]);
  });
  const header = Buffer.concat([
    Buffer.from('GGUF'),
    u32(3),
    u64(tensors.length),
    u64(metadata.length),
    ...metadata,
    ...infos,
  ]);
  return Buffer.concat([padded(header), ...weights]);
}
