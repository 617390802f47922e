import { mayGrowInto } from './phrases';

export function withoutReasoning(answer: string, source: string, ended: boolean): string {
  if (/<\/?think(?:ing)?>/.test(source)) {
    // The draft talks about these tags, so only a leading block can be the model's.
    return /^\s*<think/.test(source)
      ? answer
      : answer.replace(/^\s*<(think(?:ing)?)>[\s\S]*?(?:<\/\1>|$)/, '');
  }
  const text = answer.replace(/<(think(?:ing)?)>[\s\S]*?(?:<\/\1>|$)/g, '');
  // Some templates open the block in the prompt, so that only its end arrives.
  const spoken = text.split(/<\/think(?:ing)?>/).at(-1) ?? '';
  const tagStart = spoken.lastIndexOf('<');
  const endsInTag =
    tagStart >= 0 && mayGrowInto(spoken.slice(tagStart), ['<thinking>', '</thinking>']);
  return endsInTag && !ended ? spoken.slice(0, tagStart) : spoken;
}
