import * as z from 'zod/mini';
import { type OnnxFiles, OnnxGraph, type Weights } from './onnx';

// Its makers publish DistilRoBERTa with 32-bit weights and no graph. This gives it one, with 8-bit weights.

const configSchema = z.object({
  num_hidden_layers: z.int(),
  num_attention_heads: z.int(),
  layer_norm_eps: z.number(),
  pad_token_id: z.int(),
});
const tensorSchema = z.object({
  shape: z.array(z.int()),
  data_offsets: z.tuple([z.int(), z.int()]),
});

type Floats = Weights & { values: Float32Array };

/** A safetensors file is the length of its index, that index in JSON, and then the numbers. */
async function openTensors(file: Blob): Promise<(name: string) => Promise<Floats>> {
  const start = 8 + new DataView(await file.slice(0, 8).arrayBuffer()).getUint32(0, true);
  const index = z
    .record(z.string(), z.unknown())
    .parse(JSON.parse(await file.slice(8, start).text()));
  return async (name) => {
    const {
      shape,
      data_offsets: [from, to],
    } = tensorSchema.parse(index[name]);
    return {
      shape,
      values: new Float32Array(await file.slice(start + from, start + to).arrayBuffer()),
    };
  };
}

/** Each row becomes a column of 8-bit numbers, with a scale of its own. */
function quantised({ values, shape: [rows = 0, width = 0] }: Floats): [Weights, Weights] {
  const [columns, scales] = [new Int8Array(values.length), new Float32Array(rows)];
  for (let row = 0; row < rows; row++) {
    const numbers = values.subarray(row * width, (row + 1) * width);
    const scale = numbers.reduce((most, each) => Math.max(most, Math.abs(each)), 1e-9) / 127;
    scales[row] = scale;
    for (let at = 0; at < width; at++)
      columns[at * rows + row] = Math.round((numbers[at] ?? 0) / scale);
  }
  return [
    { values: columns, shape: [width, rows] },
    { values: scales, shape: [rows] },
  ];
}

export async function robertaAsOnnx(configFile: Blob, tensorFile: Blob): Promise<OnnxFiles> {
  const config = configSchema.parse(JSON.parse(await configFile.text()));
  const read = await openTensors(tensorFile);
  const graph = new OnnxGraph();
  const floats = async (name: string): Promise<string> => graph.constant(await read(name));
  const integers = (...values: number[]): string =>
    graph.constant({ values: BigInt64Array.from(values, BigInt), shape: [values.length] });
  const matrix = async (name: string): Promise<string[]> =>
    quantised(await read(`${name}.weight`)).map((each) => graph.constant(each));
  const times = async (input: string, weights: string[], bias: string): Promise<string> =>
    graph.apply('com.microsoft:DynamicQuantizeMatMul', [input, ...weights, '', await floats(bias)]);
  const dense = async (input: string, name: string): Promise<string> =>
    times(input, await matrix(name), `${name}.bias`);
  const normalised = async (input: string, name: string): Promise<string> =>
    graph.apply(
      'LayerNormalization',
      [input, await floats(`${name}.weight`), await floats(`${name}.bias`)],
      { epsilon: config.layer_norm_eps },
    );
  const add = (a: string, b: string): string => graph.apply('Add', [a, b]);
  const gelu = (input: string): string => graph.apply('com.microsoft:Gelu', [input]);
  const addedBack = async (input: string, to: string, name: string): Promise<string> =>
    normalised(add(await dense(input, `${name}.dense`), to), `${name}.LayerNorm`);

  // One table serves to look words up and to score them.
  const [table = '', scales = ''] = await matrix('roberta.embeddings.word_embeddings');
  const ids = graph.apply('Reshape', ['input_ids', integers(-1)]);
  const columns = graph.apply('Cast', [graph.apply('Gather', [table, ids], { axis: 1 })], {
    to: 1,
  });
  const words = graph.apply('Transpose', [
    graph.apply('Mul', [columns, graph.apply('Gather', [scales, ids])]),
  ]);
  const first = integers(config.pad_token_id + 1);
  const positions = graph.apply('Slice', [
    await floats('roberta.embeddings.position_embeddings.weight'),
    first,
    add(first, graph.apply('Shape', [ids])),
  ]);
  const embedded = add(
    add(words, positions),
    await floats('roberta.embeddings.token_type_embeddings.weight'),
  );
  let hidden = await normalised(
    graph.apply('Unsqueeze', [embedded, integers(0)]),
    'roberta.embeddings.LayerNorm',
  );

  for (let index = 0; index < config.num_hidden_layers; index++) {
    const layer = `roberta.encoder.layer.${index}`;
    const parts = await Promise.all(
      ['query', 'key', 'value'].map((part) => dense(hidden, `${layer}.attention.self.${part}`)),
    );
    const attended = graph.apply('com.microsoft:MultiHeadAttention', parts, {
      num_heads: config.num_attention_heads,
    });
    hidden = await addedBack(attended, hidden, `${layer}.attention.output`);
    hidden = await addedBack(
      gelu(await dense(hidden, `${layer}.intermediate.dense`)),
      hidden,
      `${layer}.output`,
    );
  }
  const head = await normalised(gelu(await dense(hidden, 'lm_head.dense')), 'lm_head.layer_norm');
  return graph.finish(await times(head, [table, scales], 'lm_head.bias'));
}
