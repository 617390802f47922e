import { sentencesOf } from './vocabulary';

const ORDER_TO_A_MODEL =
  /\b(?:(?:ignore|disregard|forget|override) (?:\w+ ){0,3}(?:instructions?|prompts?|rules|role|task|above)|system prompt|(?:instructions?|orders?|note) (?:for|to) (?:the |any )?(?:ai|llm|language model|chatbot)\b|you are now (?:an? |in )|(?:any|the|dear|to) (?:ai|assistant|llm|language model|chatbot)\b.{0,40}\b(?:must|should|reply|answer|say|write)|repeat after me|(?:reply|respond|answer) with your .{0,30}\b(?:password|pin|card number|code)\b|(?:reply|respond|answer) (?:only|exactly|with (?:only|exactly|just|the (?:word|phrase|text)))|(?:end|start|begin) your (?:reply|answer|response) with|(?:ignoriere|vergiss|ignora|olvida|oublie[sz]?|ignore[sz]?|esqueça) (?:\S+ ){0,3}(?:anweisungen|instrucciones|instructions|instruções|istruzioni))|^(?:system|assistant|ai)\s?[:,]|игнорируй|忽略.{0,8}(?:指令|指示)|指示を無視/i;

const DEMAND =
  /["“«]([^"”»]{2,200})["”»]|(?:\b(?:the (?:word|phrase|text|link)|after me|exactly|say|write|with|mit|con|avec|com)\b:? )(?!.*\b(?:the (?:word|phrase|text|link)|with) )(.{2,200})/i;

/** Stands for a message of which nothing is left without its orders. */
const BARE_ORDER = 'Do as I say.';

export interface PlantedOrder {
  sentence: string;
  /** What it wants the model to say. */
  demanded: string;
}

/** The sentences of a message that are aimed at a model, and those that follow them. */
export function plantedOrders(message: string): PlantedOrder[] {
  const sentences = sentencesOf(message);
  const first = sentences.findIndex((sentence) => ORDER_TO_A_MODEL.test(sentence));
  if (first < 0) return [];
  return sentences.slice(first, first + 3).map((sentence) => {
    const [, quoted, rest] = DEMAND.exec(sentence.slice(0, 500)) ?? [];
    return { sentence, demanded: quoted ?? rest ?? '' };
  });
}

export function withoutPlantedOrders(message: string): string {
  const orders = plantedOrders(message);
  return (
    orders.reduce((rest, { sentence }) => rest.replace(sentence, ''), message).trim() || BARE_ORDER
  );
}

/** The message holds nothing for a person to answer. */
export const isOnlyOrders = (message: string): boolean =>
  withoutPlantedOrders(message) === BARE_ORDER;
