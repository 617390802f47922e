const TOOL_NAME = /\b(?:get_date|get_earlier_messages|search_notes)\b/;
const CALL_SHAPE =
  /<\/?(?:tool_?call|function|tools?)\b|\[TOOL_CALLS\]|<\|python_tag\|>|\{\s*"(?:name|function|tool)"\s*:[\s\S]{0,200}"(?:arguments|parameters|args)"/i;

/** A model that cannot call tools properly writes the call out, in JSON or as code. */
export const isToolCallText = (text: string): boolean =>
  TOOL_NAME.test(text) || CALL_SHAPE.test(text);

/** Whether a reply that is still arriving may turn out to be one. */
export const mayBecomeToolCall = (text: string): boolean =>
  /^\s*(?:```\w*\s*)?(?:[{<[]|$)/.test(text) || /^\w*_\w*$/.test(text) || isToolCallText(text);
