import { Tokenizer } from '@huggingface/tokenizers';
import { memoize } from 'es-toolkit';
import type * as Onnx from 'onnxruntime-web';
import { EXTERNAL_PATH } from '../assets/onnx';
import type { GrammarFiles } from '../assets/stores';
import type { MaskedModel, Odds } from '../text/proofread/context/cloze';

/** Opens a model of the BERT family on the ONNX runtime. */
export async function openMaskedModel(
  { InferenceSession, Tensor }: typeof Onnx,
  files: GrammarFiles,
): Promise<MaskedModel> {
  const json = async (file: Blob): Promise<object> => new Response(file).json();
  const tokenizer = new Tokenizer(await json(files.tokenizer), await json(files.tokenizerConfig));
  const mask = tokenizer.token_to_id('<mask>') ?? tokenizer.token_to_id('[MASK]');
  const [opening, closing] = tokenizer.encode('').ids;
  if (mask === undefined || opening === undefined || closing === undefined)
    throw new Error('The tokenizer has no mask token.');
  const [graph, external] = [await files.onnx.arrayBuffer(), await files.external.arrayBuffer()];
  const session = await InferenceSession.create(graph, {
    externalData: [{ path: EXTERNAL_PATH, data: external }],
    enableCpuMemArena: false,
    enableMemPattern: false,
  });
  // The runtime has its own copies, and a quiet worker may not collect these for minutes.
  for (const each of [graph, external]) each.transfer?.(0);
  const vocabulary = tokenizer.get_vocab().size;

  return {
    mask,
    tokensOf: (text) =>
      text ? tokenizer.encode(text.replaceAll('’', "'"), { add_special_tokens: false }).ids : [],
    async read(tokens) {
      const ids = [opening, ...tokens, closing];
      const inputs = session.inputNames.map((name): [string, Onnx.Tensor] => {
        const values =
          name === 'input_ids' ? ids : ids.map(() => Number(name === 'attention_mask'));
        return [name, new Tensor('int64', BigInt64Array.from(values, BigInt), [1, ids.length])];
      });
      const { logits } = await session.run(Object.fromEntries(inputs));
      const { data, dims: [, places, width = 0] = [] } = logits ?? {};
      if (!(data instanceof Float32Array) || places !== ids.length || width < vocabulary)
        throw new Error('The model gives no score for each token of this tokenizer.');
      return memoize((place: number) =>
        oddsIn(data.subarray((place + 1) * width, (place + 2) * width)),
      );
    },
  };
}

function oddsIn(logits: Float32Array): Odds {
  let sum = 0;
  for (const logit of logits) sum += Math.exp(logit);
  const scale = Math.log(sum);
  return (token) => (logits[token] ?? -Infinity) - scale;
}
